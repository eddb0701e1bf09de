package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.moves.Letters;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.Mode;

/** A sum of terms c t^m e^(rate t) cos or sin of (frequency t), as the Laplace table gives them. */
record TimeFunction(List<Term> terms) {
    static final TimeFunction ZERO = new TimeFunction(List.of());

    /** One term; that of a real pole is a cosine of frequency 0. */
    record Term(Scalar coefficient, int power, Scalar rate, Scalar frequency, boolean sine) {
        Term with(Scalar factor, int newPower, boolean newSine) {
            return new Term(coefficient.times(factor), newPower, rate, frequency, newSine);
        }

        boolean isLike(Term other) {
            return power == other.power
                    && sine == other.sine
                    && rate.sameAs(other.rate)
                    && frequency.sameAs(other.frequency);
        }

        Expr toExpr(Expr time) {
            Expr decay = rate.isZero() ? Exprs.ONE : Exprs.exp(WrittenValues.phase(rate, time));
            Expr wave = frequency.isZero()
                    ? Exprs.ONE
                    : call(sine ? Expr.Function.SIN : Expr.Function.COS, WrittenValues.phase(frequency, time));
            return term(coefficient.toExpr(), Exprs.power(time, power), decay, wave);
        }

        /** By Euler's formula, a wave is made of two complex exponentials. */
        Expr transform() {
            Expr turn = Exprs.product(Expr.Constant.J, frequency.toExpr());
            Expr centre = Exprs.minus(Letters.S, rate.toExpr());
            Expr forwards = Exprs.power(Exprs.minus(centre, turn), -power - 1);
            Expr backwards = Exprs.power(sum(centre, turn), -power - 1);
            Expr both = sine ? Exprs.over(Exprs.minus(forwards, backwards), Expr.Constant.J) : sum(forwards, backwards);
            return Exprs.product(
                    coefficient.times(Scalar.of(1, 2)).toExpr(),
                    call(Expr.Function.FACTORIAL, Exprs.integer(power)),
                    both);
        }

        Mode sampled(Scalar period) {
            Mode.Wave wave = frequency.isZero() ? Mode.Wave.NONE : sine ? Mode.Wave.SIN : Mode.Wave.COS;
            return new Mode(
                    coefficient.times(period.pow(power)),
                    power,
                    Functions.exp(rate.times(period)),
                    wave,
                    frequency.times(period),
                    0);
        }

        Scalar at(Scalar time) {
            Scalar angle = frequency.times(time);
            return coefficient
                    .times(time.pow(power))
                    .times(Functions.exp(rate.times(time)))
                    .times(sine ? Trigonometry.sin(angle) : Trigonometry.cos(angle));
        }
    }

    TimeFunction {
        List<Term> gathered = new ArrayList<>();
        for (Term term : terms) {
            int like = IntStream.range(0, gathered.size())
                    .filter(i -> gathered.get(i).isLike(term))
                    .findFirst()
                    .orElse(-1);
            if (like >= 0) {
                gathered.set(
                        like,
                        new Term(
                                term.coefficient().plus(gathered.get(like).coefficient()),
                                term.power(),
                                term.rate(),
                                term.frequency(),
                                term.sine()));
            } else {
                gathered.add(term);
            }
        }
        terms = gathered.stream().filter(term -> !term.coefficient().isZero()).toList();
    }

    /** Reads a function as {@link InverseLaplace} writes it. */
    static TimeFunction of(Expr expr) {
        if (!Trees.mentions(expr, TIME.name())) {
            return constant(Evaluate.exactly(expr));
        } else if (expr instanceof Expr.Sum || expr instanceof Expr.Product) {
            return Trees.children(expr).stream()
                    .map(TimeFunction::of)
                    .reduce(expr instanceof Expr.Sum ? TimeFunction::plus : TimeFunction::withFactor)
                    .orElseThrow();
        } else if (expr instanceof Expr.Negation negation) {
            return of(negation.operand()).times(Scalar.of(-1));
        } else if (expr instanceof Expr.Call call) {
            Scalar slope = Evaluate.exactly(call.argument(), Map.of(TIME.name(), Rational.ONE));
            boolean decay = call.function() == Expr.Function.EXP;
            return single(
                    Rational.ONE,
                    0,
                    decay ? slope : Rational.ZERO,
                    decay ? Rational.ZERO : slope,
                    call.function() == Expr.Function.SIN);
        }
        return single(
                Rational.ONE,
                Evaluate.rational(expr, TIME.name(), Map.of()).numerator().degree(),
                Rational.ZERO,
                Rational.ZERO,
                false);
    }

    private static TimeFunction single(Scalar coefficient, int power, Scalar rate, Scalar frequency, boolean sine) {
        return new TimeFunction(List.of(new Term(coefficient, power, rate, frequency, sine)));
    }

    /** The product with another factor of the same table entry, of which at most one oscillates. */
    private TimeFunction withFactor(TimeFunction factor) {
        Term other = factor.terms.get(0);
        return new TimeFunction(terms.stream()
                .map(t -> new Term(
                        t.coefficient().times(other.coefficient()),
                        t.power() + other.power(),
                        t.rate().plus(other.rate()),
                        t.frequency().plus(other.frequency()),
                        t.sine() || other.sine()))
                .toList());
    }

    /** The sum of the functions, each times its entry of a row or a column. */
    static TimeFunction weighted(Matrix weights, List<TimeFunction> functions) {
        List<Scalar> factors = weights.entries();
        return IntStream.range(0, functions.size())
                .mapToObj(i -> functions.get(i).times(factors.get(i)))
                .reduce(ZERO, TimeFunction::plus);
    }

    static TimeFunction constant(Scalar value) {
        return single(value, 0, Rational.ZERO, Rational.ZERO, false);
    }

    TimeFunction plus(TimeFunction other) {
        return new TimeFunction(
                Stream.concat(terms.stream(), other.terms.stream()).toList());
    }

    TimeFunction times(Scalar factor) {
        return new TimeFunction(terms.stream()
                .map(term -> term.with(factor, term.power(), term.sine()))
                .toList());
    }

    /** An antiderivative; by parts where there is a power of t. */
    TimeFunction integral() {
        return terms.stream().map(TimeFunction::integral).reduce(ZERO, TimeFunction::plus);
    }

    private static TimeFunction integral(Term term) {
        int power = term.power();
        Scalar size = term.rate().pow(2).plus(term.frequency().pow(2));
        if (size.isZero()) {
            return new TimeFunction(List.of(term.with(Scalar.of(1, power + 1L), power + 1, false)));
        }
        Scalar across = term.frequency().over(size).times(term.sine() ? -1 : 1);
        TimeFunction first = new TimeFunction(
                List.of(term.with(term.rate().over(size), power, term.sine()), term.with(across, power, !term.sine())));
        return power == 0
                ? first
                : first.plus(new TimeFunction(first.terms.stream()
                                .map(t -> t.with(Scalar.of(-power), power - 1, t.sine()))
                                .toList())
                        .integral());
    }

    Scalar at(Scalar time) {
        return terms.stream().map(term -> term.at(time)).reduce(Rational.ZERO, Scalar::plus);
    }

    Expr toExpr(Expr time) {
        return sum(terms.stream().map(term -> term.toExpr(time)).toList());
    }

    /** Its Laplace transform, term by term. */
    Expr transform() {
        return sum(terms.stream().map(Term::transform).toList());
    }
}
