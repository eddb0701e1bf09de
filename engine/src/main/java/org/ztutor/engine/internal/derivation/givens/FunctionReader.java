package org.ztutor.engine.internal.derivation.givens;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Value;

/** Reads rational functions, typed as an expression or as lists of coefficients. */
public record FunctionReader(Givens givens) {
    public static final int HIGHEST_DEGREE = 20;

    private static final List<String> RESERVED = List.of("z", "s", "n", "t");

    public TypedFunction read(String key) {
        GivenType.RationalIn type = givens.typeOf(key, GivenType.RationalIn.class);
        Parser.Labelled labelled = expression(key);
        return typed(
                key,
                labelled.letter().isEmpty() ? type.letter() : labelled.letter(),
                givens.withPeriod(labelled.expr()),
                type.variables().toArray(String[]::new));
    }

    public Parser.Labelled expression(String key) {
        String[] variables =
                givens.typeOf(key, GivenType.RationalIn.class).variables().toArray(String[]::new);
        Given given = givens.raw(key);
        boolean list =
                given instanceof Given.Text text && text.text().matches("\\s*\\[[-+\\d\\s.,]*[\\s,][-+\\d\\s.,]*]\\s*");
        if (given instanceof Given.Text && !list) {
            return givens.labelled(key, Reading.of(variables));
        }
        Expr.Symbol variable = Exprs.symbol(variables[0]);
        Expr expr = givens.reading(
                key,
                () -> given instanceof Given.Fields fields
                        ? Exprs.over(
                                polynomial(field(fields, "numerator"), variable),
                                polynomial(field(fields, "denominator"), variable))
                        : polynomial(given, variable));
        givens.note(key, new Value.Formula(expr), List.of(expr));
        return new Parser.Labelled("", expr);
    }

    private static Given field(Given.Fields fields, String name) {
        Optional<Given> found = fields.fields().entrySet().stream()
                .filter(field -> List.of(name, name.substring(0, 3)).contains(Spelling.normal(field.getKey())))
                .map(Map.Entry::getValue)
                .findFirst();
        return found.filter(any -> fields.fields().size() == 2)
                .orElseThrow(() -> new InputException(
                        "coefficients are given as num and den, highest power first: {num: [10, 5], den: [1, 1, -2]}"));
    }

    private static Expr polynomial(Given coefficients, Expr variable) {
        List<Expr> items = ListReader.entries(coefficients);
        List<Expr> terms = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            var value = Givens.value(items.get(i));
            if (!value.isZero()) {
                terms.add(Exprs.term(
                        value.pow(2).isOne() ? value.toExpr() : items.get(i),
                        Exprs.power(variable, items.size() - 1 - i)));
            }
        }
        return Exprs.sum(terms);
    }

    public TypedFunction typed(String key, String letter, Expr expr, String... variables) {
        String variable = List.of(variables).stream()
                .filter(name -> Trees.mentions(expr, name))
                .findFirst()
                .orElse(variables[0]);
        for (String other : Trees.symbols(expr)) {
            if (RESERVED.contains(other) && !other.equals(variable)) {
                throw givens.refusal(
                        key,
                        key + " must be a function of " + String.join(" or of ", variables) + " here, but it holds "
                                + other
                                + (other.equals("s")
                                        ? "; the kinds discretize and sampled-loop take a plant in s"
                                        : ""));
            }
        }
        givens.noteConstants(expr);
        RationalFunction value =
                givens.reading(key, () -> Effort.onGiven(() -> Evaluate.rational(expr, variable, Map.of())));
        if (Math.max(value.numerator().degree(), value.denominator().degree()) > HIGHEST_DEGREE) {
            throw givens.refusal(key, "the degree is past the limit of " + HIGHEST_DEGREE + "; check the exponents");
        }
        RationalFunction real = new RationalFunction(real(key, value.numerator()), real(key, value.denominator()));
        return new TypedFunction(letter, Exprs.symbol(variable), expr, real);
    }

    /** With factors such as z - j multiplied by their conjugates. */
    private Factored real(String key, Factored product) {
        List<Factor> left = new ArrayList<>(product.factors());
        Factored result = Factored.ONE;
        Poly unpaired = Poly.of(product.gain());
        while (!left.isEmpty()) {
            Factor factor = left.remove(0);
            Factor twin = new Factor(factor.base().map(c -> c.conjugate()), factor.power());
            if (factor.base().isReal()) {
                result = result.times(new Factored(Rational.ONE, List.of(factor)));
            } else if (left.remove(twin)) {
                result = result.times(Factored.of(factor.base().times(twin.base()), factor.power()));
            } else {
                unpaired = unpaired.times(factor.expand());
            }
        }
        if (!unpaired.isReal()) {
            throw givens.refusal(key, "the coefficients must be real; give each complex factor its conjugate");
        }
        return result.times(Factored.of(unpaired));
    }
}
