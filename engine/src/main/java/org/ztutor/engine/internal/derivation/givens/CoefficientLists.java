package org.ztutor.engine.internal.derivation.givens;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.syntax.parsing.ProgramCall;

/** Rational functions that are given by the coefficients of their numerator and denominator. */
final class CoefficientLists {
    private static final String LIST = "\\[[-+\\d\\s.,]*+]";
    private static final Pattern SINGLE = Pattern.compile("\\[[-+\\d.]*+[\\s,][-+\\d\\s.,]*+]");
    private static final Pattern PAIR =
            Pattern.compile("[(\\[]?\\s*+(" + LIST + ")\\s*+[,/]\\s*+(" + LIST + ")\\s*+[)\\]]?");
    private static final Set<String> PRODUCTS = Set.of("conv", "convolve", "polymul");
    private static final List<String> VARIABLE_FIELDS = List.of("in", "variable");

    private CoefficientLists() {}

    /** Empty if the given is an expression. */
    static Optional<Expr> read(Given given, String usualVariable) {
        if (given instanceof Given.Fields fields) {
            Optional<Given> variable = field(fields, VARIABLE_FIELDS);
            Optional<Given> above = field(fields, List.of("num", "numerator"));
            Optional<Given> below = field(fields, List.of("den", "denominator"));
            if (above.isEmpty() || below.isEmpty() || fields.fields().size() != (variable.isPresent() ? 3 : 2)) {
                throw new InputException(
                        "coefficients are given as num and den, highest power first, and may name their variable: {num: [10, 5], den: [1, 1, -2], in: s}");
            }
            return Optional.of(ratio(
                    above.get(),
                    below.get(),
                    variable.map(name -> name instanceof Given.Text text ? text.text() : "")
                            .orElse(usualVariable)));
        } else if (given instanceof Given.Items list && list.items().stream().anyMatch(Given.Items.class::isInstance)) {
            if (list.items().size() != 2) {
                throw new InputException(
                        "a function is expected here, not a matrix; give an expression, or {num: [10, 5], den: [1, 1, -2]}");
            }
            return Optional.of(ratio(list.items().get(0), list.items().get(1), usualVariable));
        } else if (given instanceof Given.Text text
                && !SINGLE.matcher(text.text().strip().replaceFirst("^\\[\\s+", "["))
                        .matches()) {
            Matcher pair = PAIR.matcher(text.text().strip());
            return pair.matches()
                    ? Optional.of(ratio(Given.of(pair.group(1)), Given.of(pair.group(2)), usualVariable))
                    : Optional.empty();
        }
        return Optional.of(polynomial(given, Exprs.symbol(usualVariable), false));
    }

    static boolean namesItsVariable(Given given) {
        return given instanceof Given.Fields fields
                && field(fields, VARIABLE_FIELDS).isPresent();
    }

    private static Optional<Given> field(Given.Fields fields, List<String> names) {
        return fields.fields().entrySet().stream()
                .filter(field -> names.contains(Spelling.normal(field.getKey())))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Coefficients in z^-1 start with the constant term, and all others with the highest power. */
    static Expr ratio(Given above, Given below, String variable) {
        String name = variable.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s(){}]", "")
                .replace("⁻¹", "^-1")
                .replace("**", "^");
        if (!name.matches("s|[zq](\\^-1)?")) {
            throw new InputException("coefficients are in s, z or z^-1, not in '" + variable + "'");
        }
        Expr letter = Exprs.symbol(name.equals("s") ? "s" : "z");
        return Exprs.over(polynomial(above, letter, name.length() > 1), polynomial(below, letter, name.length() > 1));
    }

    private static Expr polynomial(Given coefficients, Expr variable, boolean delays) {
        Optional<ProgramCall> product = coefficients instanceof Given.Text text
                ? ProgramCall.whole(text.text().strip(), PRODUCTS)
                : Optional.empty();
        if (product.isPresent()) {
            product.get().require(2, 2, product.get().name() + "([1, 1], [1, 2])");
            return Exprs.product(product.get().arguments().stream()
                    .map(factor -> polynomial(Given.of(factor), variable, delays))
                    .toList());
        }
        List<Expr> items = ListReader.entries(coefficients);
        List<Expr> terms = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Scalar value = constant(items.get(i));
            if (!value.isZero()) {
                terms.add(Exprs.term(
                        value.pow(2).isOne() ? value.toExpr() : items.get(i),
                        Exprs.power(variable, delays ? -i : items.size() - 1 - i)));
            }
        }
        return Exprs.sum(terms);
    }

    static Scalar constant(Expr entry) {
        if (Trees.mentions(entry, "z") || Trees.mentions(entry, "s")) {
            throw new InputException(
                    "the entries of these lists are constants, free of z and s; give the function as one expression instead");
        }
        return NumberReader.value(entry);
    }
}
