package org.ztutor.engine.internal.working;

import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.print.PlainSyntax;

/**
 * Something that a name in the working may stand for.
 *
 * @param name its key; with its argument if it is one value of a function, as in y(0); or a few words
 * @param variable what it is a function of, with n for any index; empty if it is not written as a function
 * @param step the main step of the worked solution that finds it, from 1; 0 if none does
 */
record Quantity(String name, String variable, Expr value, Standing standing, int step) {

    /** Starts a name that is words, so that these are never taken for letters. */
    static final String WORDS = "~";

    /** The name of a variable stands as a word where a line gives its value. */
    static String nameOf(Expr.Word word) {
        return (word.key().matches(".|lambda") ? "" : WORDS) + word.key().replace('-', ' ');
    }

    /** The quantity that a label such as K, X(z) or y(0) names; empty if it is no label. */
    static Optional<Quantity> named(Expr label, Expr value, Standing standing, int step) {
        String name = label instanceof Expr.Word word ? nameOf(word) : Names.keyOf(label);
        if (name.isEmpty() || !(label instanceof Expr.Apply apply)) {
            return Optional.of(new Quantity(name, "", value, standing, step)).filter(any -> !name.isEmpty());
        } else if (Names.keyOf(apply.argument()).equals("lambda")) {
            return Optional.of(new Quantity(name, "z", value, standing, step));
        } else if (apply.argument() instanceof Expr.Symbol variable && Variables.ALL.contains(variable.name())) {
            boolean index = Variables.INDICES.contains(variable.name());
            return Optional.of(new Quantity(
                    name,
                    index ? "n" : variable.name(),
                    index ? Trees.substitute(value, "k", Exprs.symbol("n")) : value,
                    standing,
                    step));
        }
        return sampleName(apply).map(sample -> new Quantity(sample, "", value, standing, step));
    }

    /** Such as y(-1), if the argument is a whole number or infinity. */
    static Optional<String> sampleName(Expr.Apply label) {
        Expr size = Trees.unsigned(label.argument());
        return size == Expr.Constant.INFINITY || size instanceof Expr.Literal || size instanceof Expr.Exact
                ? Optional.of(Names.keyOf(label) + "(" + PlainSyntax.of(label.argument(), Notation.DECIMALS) + ")")
                : Optional.empty();
    }

    Quantity called(String other, Standing sure) {
        return new Quantity(other, variable, value, sure, step);
    }

    /** Whether it holds for any input, which the student may yet choose. */
    boolean isGeneric() {
        return Trees.any(value, Conventions.ANY_INPUT::equals)
                || (variable.equals("n") && Trees.any(value, Conventions.ANY_SEQUENCE::equals));
    }

    /** Whether the student cannot give the name another meaning. */
    boolean isFixed() {
        return standing == Standing.CERTAIN && !isGeneric();
    }
}
