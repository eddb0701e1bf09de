package org.ztutor.engine.internal.mathematics.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;

/**
 * A polynomial in one variable, which it does not name.
 *
 * @param coefficients from the constant term up, with no zero at the end
 */
public record Poly(List<Scalar> coefficients) {
    public static final Poly ZERO = new Poly(List.of());
    public static final Poly ONE = of(Rational.ONE);
    public static final Poly X = monomial(Rational.ONE, 1);

    public Poly {
        int size = coefficients.size();
        while (size > 0 && coefficients.get(size - 1).isZero()) {
            size--;
        }
        coefficients = List.copyOf(Mixing.ofOneKind(coefficients.subList(0, size)));
    }

    /** A quotient and a remainder. */
    public record Division(Poly quotient, Poly remainder) {}

    /** From its coefficients as they are written, highest power first. */
    public static Poly of(Scalar... falling) {
        return falling(List.of(falling));
    }

    public static Poly rising(List<? extends Scalar> coefficients) {
        return new Poly(List.copyOf(coefficients));
    }

    public static Poly falling(List<? extends Scalar> coefficients) {
        List<Scalar> rising = new ArrayList<>(coefficients);
        Collections.reverse(rising);
        return new Poly(rising);
    }

    public static Poly monomial(Scalar coefficient, int power) {
        List<Scalar> rising = new ArrayList<>(Collections.nCopies(power, Rational.ZERO));
        rising.add(coefficient);
        return new Poly(rising);
    }

    /** The real monic polynomial of least degree that has this root. */
    public static Poly withRootAndConjugate(Scalar root) {
        return root.isReal() ? withRoot(root) : of(Rational.ONE, root.re().times(-2), root.absSquared());
    }

    /** x - root. */
    public static Poly withRoot(Scalar root) {
        return of(Rational.ONE, root.negate());
    }

    /** The degree; -1 for zero. */
    public int degree() {
        return coefficients.size() - 1;
    }

    /** The lowest power that occurs; 0 for zero. */
    public int lowestPower() {
        int power = 0;
        while (power < degree() && coefficient(power).isZero()) {
            power++;
        }
        return power;
    }

    public Scalar coefficient(int power) {
        return power >= 0 && power < coefficients.size() ? coefficients.get(power) : Rational.ZERO;
    }

    public Scalar lead() {
        return coefficient(degree());
    }

    /** The coefficient of the lowest power. */
    public Scalar lowest() {
        return coefficient(lowestPower());
    }

    /** The coefficients from this power down to the constant. */
    public List<Scalar> fallingFrom(int power) {
        return IntStream.rangeClosed(0, power)
                .mapToObj(i -> coefficient(power - i))
                .toList();
    }

    /** Of a quadratic. */
    public Scalar discriminant() {
        return coefficient(1).pow(2).minus(coefficient(2).times(coefficient(0)).times(4));
    }

    /** Without its roots at the origin. */
    public Poly withoutOrigin() {
        return shift(-lowestPower());
    }

    public boolean isZero() {
        return coefficients.isEmpty();
    }

    public boolean sameAs(Poly other) {
        return degree() == other.degree() && (equals(other) || minus(other).isZero());
    }

    public boolean isRational() {
        return coefficients.stream().allMatch(Rational.class::isInstance);
    }

    public boolean isExact() {
        return coefficients.stream().allMatch(Scalar::isExact);
    }

    public boolean isReal() {
        return coefficients.stream().allMatch(Scalar::isReal);
    }

    /** The free symbols of the coefficients. */
    public Set<String> symbols() {
        Set<String> names = new TreeSet<>();
        coefficients.forEach(coefficient -> names.addAll(coefficient.symbols()));
        return names;
    }

    public Poly map(UnaryOperator<Scalar> change) {
        List<Scalar> changed = new ArrayList<>(coefficients);
        changed.replaceAll(change);
        return new Poly(changed);
    }

    public Poly plus(Poly other) {
        List<Scalar> sum = new ArrayList<>();
        for (int power = 0; power <= Math.max(degree(), other.degree()); power++) {
            sum.add(coefficient(power).plus(other.coefficient(power)));
        }
        return new Poly(sum);
    }

    public Poly minus(Poly other) {
        return plus(other.negate());
    }

    public Poly negate() {
        return map(Scalar::negate);
    }

    public Poly times(Scalar factor) {
        return map(factor::times);
    }

    public Poly times(Poly other) {
        Effort.spend((long) coefficients.size() * other.coefficients.size());
        List<Scalar> product =
                new ArrayList<>(Collections.nCopies(Math.max(0, degree() + other.degree() + 1), Rational.ZERO));
        for (int i = 0; i <= degree(); i++) {
            for (int j = 0; j <= other.degree() && !coefficient(i).isZero(); j++) {
                product.set(i + j, product.get(i + j).plus(coefficient(i).times(other.coefficient(j))));
            }
        }
        return new Poly(product);
    }

    public Poly pow(int exponent) {
        Poly result = exponent == 0 ? ONE : this;
        for (int i = 1; i < exponent; i++) {
            result = result.times(this);
        }
        return result;
    }

    /** Times x to a power; with a negative one, terms below the constant are dropped. */
    public Poly shift(int power) {
        return power >= 0
                ? monomial(Rational.ONE, power).times(this)
                : new Poly(coefficients.subList(Math.min(-power, coefficients.size()), coefficients.size()));
    }

    /** With the coefficients in the opposite order: x^degree times p(1/x). */
    public Poly reversed() {
        return falling(coefficients);
    }

    public Poly monic() {
        if (isZero() || lead().equals(Rational.ONE)) {
            return this;
        }
        List<Scalar> scaled = new ArrayList<>(times(lead().inverse()).coefficients);
        scaled.set(degree(), Rational.ONE);
        return new Poly(scaled);
    }

    public Division divide(Poly divisor) {
        Effort.spend((long) divisor.coefficients.size() * Math.max(0, degree() - divisor.degree() + 1));
        Scalar inverse = divisor.lead().inverse();
        List<Scalar> rest = new ArrayList<>(coefficients);
        List<Scalar> quotient = new ArrayList<>();
        for (int power = degree() - divisor.degree(); power >= 0; power--) {
            Scalar term = rest.remove(rest.size() - 1).times(inverse);
            quotient.add(term);
            for (int i = 0; i < divisor.degree(); i++) {
                rest.set(power + i, rest.get(power + i).minus(term.times(divisor.coefficient(i))));
            }
        }
        return new Division(falling(quotient), new Poly(rest));
    }

    /** The quotient by a known factor. */
    public Poly over(Poly factor) {
        return divide(factor).quotient();
    }

    public boolean isMultipleOf(Poly factor) {
        return divide(factor).remainder().isZero();
    }

    /** The monic greatest common divisor. */
    public Poly gcd(Poly other) {
        if (Coprimality.isCertain(this, other)) {
            return ONE;
        }
        Poly a = this;
        Poly b = other;
        while (!b.isZero()) {
            if (b.degree() == 0) {
                return ONE;
            }
            Poly rest = a.divide(b).remainder();
            a = b;
            b = rest.degree() == 0 ? rest : rest.monic();
        }
        return a.monic();
    }

    public Poly derivative() {
        List<Scalar> slope = new ArrayList<>();
        for (int power = 1; power <= degree(); power++) {
            slope.add(coefficient(power).times(power));
        }
        return new Poly(slope);
    }

    public Scalar at(Scalar x) {
        Scalar value = Rational.ZERO;
        for (int power = degree(); power >= 0; power--) {
            value = value.times(x).plus(coefficient(power));
        }
        return !value.isExact() && x instanceof Rational && x.absSquared().isOne()
                ? Noise.dropped(value, coefficients)
                : value;
    }

    /** p(inner(x)). */
    public Poly compose(Poly inner) {
        return compose(inner, ONE, degree());
    }

    /** p(top/bottom), multiplied by bottom to a {@code power} that is at least the degree. */
    public Poly compose(Poly top, Poly bottom, int power) {
        Poly value = ZERO;
        for (int i = 0; i <= degree(); i++) {
            value = value.plus(top.pow(i).times(bottom.pow(power - i)).times(coefficient(i)));
        }
        return value;
    }

    /** In falling powers of the variable. */
    public Expr toExpr(Expr variable) {
        return toExpr(variable, 0);
    }

    /** In falling powers, each raised by {@code shift}; minus the degree gives the form in z^-1. */
    public Expr toExpr(Expr variable, int shift) {
        return Exprs.sum(terms(variable, shift));
    }

    /** The terms that are not zero, in falling powers. */
    public List<Expr> terms(Expr variable, int shift) {
        List<Expr> terms = new ArrayList<>();
        for (int power = degree(); power >= 0; power--) {
            if (!coefficient(power).isZero()) {
                terms.add(scaled(signInFront(coefficient(power)), Exprs.power(variable, power + shift)));
            }
        }
        return terms;
    }

    /** A coefficient times a power, with cosines and sines last: 2z cos T, in which z cannot be read into the angle. */
    static Expr scaled(Expr coefficient, Expr power) {
        if (coefficient instanceof Expr.Negation negation) {
            return Exprs.negate(scaled(negation.operand(), power));
        }
        List<Expr> factors = new ArrayList<>(Trees.factors(coefficient));
        factors.add(power);
        factors.sort(Comparator.comparing(factor -> factor instanceof Expr.Call call
                && (call.function() == Expr.Function.COS || call.function() == Expr.Function.SIN)));
        return Exprs.term(factors);
    }

    /** So that a root stays visible in its factor: z - (1 - sqrt 2), not z - 1 + sqrt 2. */
    private static Expr signInFront(Scalar value) {
        boolean leadsNegative = value instanceof Surd surd
                && surd.isReal()
                && surd.terms().values().iterator().next().signum() < 0;
        return leadsNegative ? Exprs.negate(value.negate().toExpr()) : value.toExpr();
    }
}
