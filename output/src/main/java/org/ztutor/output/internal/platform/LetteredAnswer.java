package org.ztutor.output.internal.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Value;

/**
 * An answer with its constants replaced by letters. It is the way to ask for an equation, and for a rewriting of what is
 * given, whose values a student could have without any work.
 */
final class LetteredAnswer {
    private final List<Expr> constants = new ArrayList<>();
    private final Set<String> variables;

    private final Line shape;

    /** @param variables the symbols that are no part of a constant */
    private LetteredAnswer(Set<String> variables, Function<LetteredAnswer, Line> blanking) {
        this.variables = variables;
        shape = blanking.apply(this);
    }

    static LetteredAnswer of(Expr label, Expr function) {
        return new LetteredAnswer(
                SymbolValues.VARIABLES, form -> Line.equal(label, form.blank(Trees.unnamed(function))));
    }

    /** The first term stays as it is, which fixes the scale and the shift. */
    static LetteredAnswer of(Value.Equation equation) {
        return new LetteredAnswer(Set.of(), form -> {
            List<Expr> left = new ArrayList<>();
            Trees.terms(equation.left()).forEach(term -> left.add(left.isEmpty() ? term : form.blank(term)));
            return Line.condition(Exprs.sum(left)).then(Relation.EQUAL, form.blank(equation.right()));
        });
    }

    Line shape() {
        return shape;
    }

    static Expr letter(int index) {
        return new Expr.Subscript(Exprs.symbol("c"), Exprs.integer(index + 1L));
    }

    /** The values of the letters. */
    List<Expr> constants() {
        return constants;
    }

    private Expr blank(Expr expr) {
        return blank(expr, Exprs.ONE);
    }

    private Expr blank(Expr expr, Expr factor) {
        if (!varies(expr)) {
            return constant(Exprs.product(factor, expr));
        } else if (expr instanceof Expr.Group group) {
            return blank(group.inner(), factor);
        } else if (expr instanceof Expr.Negation negation) {
            return blank(negation.operand(), Exprs.negate(factor));
        } else if (expr instanceof Expr.Sum sum) {
            return Exprs.sum(
                    sum.terms().stream().map(term -> blank(term, factor)).toList());
        } else if (expr instanceof Expr.Quotient quotient) {
            return varies(quotient.denominator())
                    ? Exprs.over(blank(quotient.numerator(), factor), quotient.denominator())
                    : blank(quotient.numerator(), Exprs.over(factor, quotient.denominator()));
        } else if (expr instanceof Expr.Product product) {
            List<Expr> varying = product.factors().stream().filter(this::varies).toList();
            Expr all = Exprs.product(
                    Stream.concat(Stream.of(factor), product.factors().stream().filter(each -> !varies(each)))
                            .toList());
            return varying.size() == 1
                    ? blank(varying.get(0), all)
                    : Exprs.product(constant(all), Exprs.product(varying));
        }
        return Exprs.product(constant(factor), expr);
    }

    private boolean varies(Expr expr) {
        return Trees.any(expr, node -> node instanceof Expr.Apply)
                || Trees.symbols(expr).stream().anyMatch(variables::contains);
    }

    private Expr constant(Expr value) {
        constants.add(value);
        return letter(constants.size() - 1);
    }
}
