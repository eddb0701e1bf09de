package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.SampledTransform;
import org.ztutor.engine.internal.derivation.givens.Statement;
import org.ztutor.engine.internal.derivation.moves.Combining;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** Reads a zero-order hold equivalent from the table, for a problem that is about something else. */
final class HoldTable {
    private final Scalar period;
    private final int wholeDelay;
    private final HeldTerms held;
    private final Scalar advance;
    private final Set<String> taken;

    private HoldTable(Scalar delay, Scalar period, Set<String> taken) {
        this.period = period;
        this.taken = taken;
        wholeDelay = SampledTransform.wholeDelay(delay);
        held = new HeldTerms(period, wholeDelay);
        advance = Scalar.of(wholeDelay).minus(delay).times(period);
    }

    /** The steps, and the line that arrives at the result, which has yet to be given its last side. */
    static Optional<Worked<Line>> lookUp(
            Expr name, RationalFunction function, Scalar delay, Scalar period, Expr label) {
        HoldTable table = new HoldTable(delay, period, function.symbols());
        return StandardForm.of(function, !table.advance.isZero())
                .map(forms -> table.read(name, function, forms, label));
    }

    private Worked<Line> read(Expr name, RationalFunction function, List<StandardForm> forms, Expr label) {
        Scalar seconds = period.times(wholeDelay).minus(advance);
        Expr lag = seconds.isZero() ? Exprs.ONE : Exprs.exp(WrittenValues.phase(seconds.negate(), S));
        Expr split = sum(forms.stream().map(StandardForm::toExpr).toList());
        Step.Builder step = SampledDataRules.HOLD_FROM_TABLE
                .step()
                .fact("terms", forms.size())
                .fact("delay", wholeDelay)
                .fact("advanced", !advance.isZero())
                .fact("advance", letter("lambda", advance));
        Line plant = Line.of(Witness.of(name, term(function.toExpr(S), lag)));
        if (name instanceof Expr.Product) {
            plant = plant.eq(term(function.toExpr(S), lag));
        }
        if (name instanceof Expr.Product || !split.equals(function.toExpr(S))) {
            step.show(plant.eq(term(split, lag)));
        }
        if (!seconds.isZero()) {
            Expr periods = term(integer(wholeDelay), named(PERIOD, period.toExpr()));
            Line delay = Line.equal(letter("t_d", seconds), seconds.toExpr());
            step.show(
                    advance.isZero()
                            ? period.isConstant() ? delay.eq(periods) : delay
                            : new Block.Row(List.of(
                                    delay.eq(minus(periods, letter("lambda", advance))),
                                    Line.equal(letter("lambda", advance), advance.toExpr()))));
        }
        List<RationalFunction> terms = new ArrayList<>();
        Set<HoldEntry> quoted = EnumSet.of(HoldEntry.GAIN);
        List<Line> lastValues = new ArrayList<>();
        for (StandardForm form : forms) {
            RationalFunction unit = HoldEquivalent.of(
                            HoldEquivalent.Hold.ZOH,
                            name,
                            form.unit(),
                            advance.isZero() ? Rational.ZERO : Rational.ONE.minus(advance.over(period)),
                            period,
                            label)
                    .value()
                    .shift(advance.isZero() ? 0 : 1);
            if (quoted.add(form.entry())) {
                step.show(entry(form, unit));
            }
            List<Line> all = values(form);
            List<Line> values = new ArrayList<>(all);
            values.removeAll(lastValues);
            lastValues = all;
            step.show(Statement.inRows(List.copyOf(values)));
            terms.add(Combining.absorbed(unit.times(form.multiple()).monic()).map(held::written));
            if (forms.size() > 1 && form.entry() != HoldEntry.GAIN) {
                Expr value = terms.get(terms.size() - 1).toExpr(Z);
                step.show(Line.of(Witness.of(form.toExpr(), value))
                        .then(Relation.BECOMES, substituted(form))
                        .eq(value));
            }
        }
        Line line = forms.size() == 1
                ? Line.equal(label, held.delayed(substituted(forms.get(0))))
                : held.added(Line.equal(label, held.delayed(Combining.side(terms, Z))), terms);
        return new Worked<>(line, List.of(step.build()));
    }

    /** The usual letter, unless the plant has it for something else. */
    private Expr letter(String usual, Scalar value) {
        boolean free = !taken.contains(usual) || value.equals(Scalar.symbol(usual));
        return named(free ? usual : usual.replaceFirst("_.*", "") + "_p", value.toExpr());
    }

    /** What the letters of the formulas stand for, in the order in which they are worked out. */
    private Map<String, Expr> letters(StandardForm form) {
        Map<String, Expr> letters = new LinkedHashMap<>();
        Expr a = letter("a", form.decay());
        Expr w = letter("omega", form.frequency());
        Expr l = letter("lambda", advance);
        Expr t = named(PERIOD, period.toExpr());
        letters.put("a", a);
        letters.put("w", w);
        letters.put("l", l);
        letters.put("T", t);
        letters.put("p", Exprs.exp(negate(product(a, t))));
        letters.put("q", Exprs.exp(negate(product(a, l))));
        letters.put("C", call(Expr.Function.COS, product(w, t)));
        letters.put("S", call(Expr.Function.SIN, product(w, t)));
        return letters;
    }

    private Line entry(StandardForm form, RationalFunction unit) {
        Map<String, Expr> letters = letters(form);
        Expr squared = Exprs.exp(negate(product(
                integer(2), Trees.unsigned(((Expr.Call) Objects.requireNonNull(letters.get("p"))).argument()))));
        Expr inZ = Trees.replace(formula(form), Parser.template("p^2"), squared);
        return Line.of(Witness.of(Trees.shown(Trees.substitute(form.entry().inS(), letters)), unit.toExpr(Z)))
                .then(Relation.BECOMES, Trees.substitute(inZ, letters));
    }

    private Expr formula(StandardForm form) {
        return form.entry().inZ(!advance.isZero());
    }

    private List<Line> values(StandardForm form) {
        List<Line> lines = new ArrayList<>();
        letters(form).forEach((key, shown) -> {
            Scalar value = Evaluate.exactly(shown);
            boolean used = Trees.mentions(formula(form), key)
                    || Trees.mentions(form.entry().inS(), key);
            if (used
                    && !Set.of("T", "l").contains(key)
                    && (value.isConstant() || shown instanceof Expr.Named)
                    && !Trees.shown(shown).equals(value.toExpr())) {
                Line line = shown instanceof Expr.Named ? Line.of(shown) : Line.equal(shown, value.toExpr());
                lines.add(line.eq(held.written(value).toExpr()));
            }
        });
        return lines;
    }

    private Expr substituted(StandardForm form) {
        Map<String, Expr> numbers = new HashMap<>();
        letters(form)
                .forEach((key, shown) ->
                        numbers.put(key, held.written(Evaluate.exactly(shown)).toExpr()));
        return form.times(Trees.substitute(formula(form), numbers));
    }
}
