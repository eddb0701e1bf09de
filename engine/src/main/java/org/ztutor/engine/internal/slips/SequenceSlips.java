package org.ztutor.engine.internal.slips;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Value;

/** Mistakes on the way from a transform or a difference equation to a sequence. */
final class SequenceSlips {
    private static final String[] TABLE = {"read-table", "match-table-entries", "invert-transform"};
    private static final String[] RESIDUES = {
        "residue-limit", "constants-by-matching", "constants-by-substitution", "fit-initial-values"
    };

    static final List<Slip> ALL = List.of(
            Slip.of(
                            "initial-values-dropped",
                            SequenceSlips::atRest,
                            "transform-shifts",
                            "fit-initial-values",
                            "run-recursion",
                            "natural-response")
                    .in("difference-equation", "state-response"),
            Slip.of(
                            "input-left-out",
                            trial -> trial.with(problem -> problem.with("input", "impulse")),
                            "output-transform")
                    .in("response", "sampled-loop")
                    .asking("y", "samples"),
            Slip.of("multiplied-not-convolved", SequenceSlips::multiplied, "convolution-sum", "convolution-theorem")
                    .in("convolution"),
            Slip.of("delay-without-step", trial -> ofSequence(trial, SequenceSlips::ungated), TABLE)
                    .when(SequenceSlips::isTypedWithDelays),
            Slip.of(
                    "impulse-dropped",
                    trial -> ofSequence(trial, (x, n) -> Edits.ofNodes(
                                    x, node -> Edits.isCall(node, Expr.Function.IMPULSE), node -> Exprs.ZERO)
                            .map(Edits.Edit::whole)),
                    TABLE),
            Slip.located("residue-sign", SequenceSlips::residueSigns, RESIDUES),
            Slip.of("one-sample-early", trial -> shiftedBy(trial, 1), TABLE),
            Slip.of("one-sample-late", trial -> shiftedBy(trial, -1), TABLE),
            Slip.of("delay-without-step", trial -> ofSequence(trial, SequenceSlips::ungated), TABLE),
            Slip.of("step-without-delay", trial -> ofSequence(trial, SequenceSlips::undelayed), TABLE),
            Slip.located("residue-sign", SequenceSlips::fractionSigns, RESIDUES).asking("expansion"),
            Slip.of("pole-sign", SequenceSlips::poleSigns, "factor-denominator", "read-table", "expansion-form"),
            Slip.of(
                    "radius-squared",
                    trial -> ofSequence(trial, SequenceSlips::radiiSquared),
                    "split-complex-pair",
                    "read-table"),
            Slip.of("repeated-pole-as-simple", trial -> ofSequence(trial, SequenceSlips::withoutRamp), TABLE),
            Slip.of("ramp-without-pole", trial -> ofSequence(trial, SequenceSlips::rampsUnscaled), TABLE));

    private SequenceSlips() {}

    private static Stream<Value> ofSequence(Trial trial, BiFunction<Expr, Expr.Symbol, Stream<Expr>> change) {
        return trial.key() instanceof Value.Sequence key
                ? change.apply(key.expr(), key.index()).map(expr -> new Value.Sequence(expr, key.index()))
                : Stream.empty();
    }

    private static Stream<Value> atRest(Trial trial) {
        if (trial.problem().solution().given().get("initial") instanceof Given.Fields initial) {
            Map<String, Given> zeros = new LinkedHashMap<>();
            initial.fields().keySet().forEach(name -> zeros.put(name, Given.of("0")));
            return Stream.concat(
                    trial.with(problem -> problem.with("initial", new Given.Fields(zeros, 0))),
                    trial.with(problem -> Variations.without(problem, "initial")));
        }
        return trial.problem().matrix("x0").stream().flatMap(state -> trial.with("x0", state.times(Rational.ZERO)));
    }

    private static Stream<Value> multiplied(Trial trial) {
        Map<String, Given> given = trial.problem().solution().given();
        List<Value> factors = Stream.of("x", "h")
                .flatMap(kept -> trial.with(problem -> problem.with("x", given.getOrDefault(kept, Given.of("0")))
                        .with(
                                "h",
                                "delta("
                                        + Shapes.index(trial.key())
                                                .map(Expr.Symbol::name)
                                                .orElse("n") + ")")))
                .toList();
        if (factors.size() < 2) {
            return Stream.empty();
        }
        Iterator<Expr> other = Shapes.exprs(factors.get(1)).iterator();
        return Stream.of(
                Shapes.map(factors.get(0), expr -> product(expr, other.hasNext() ? other.next() : Exprs.ZERO)));
    }

    private static boolean isTypedWithDelays(Trial trial) {
        return trial.typed() instanceof Value.Sequence typed
                && Trees.any(
                        typed.expr(),
                        node -> node instanceof Expr.Power power
                                && power.exponent() instanceof Expr.Sum
                                && Trees.mentions(
                                        power.exponent(), typed.index().name()));
    }

    /** The formula of the late samples, used for the early ones too. */
    private static Stream<Expr> ungated(Expr x, Expr.Symbol n) {
        return Stream.concat(
                Edits.ofNodes(x, node -> Edits.isCall(node, Expr.Function.STEP), node -> Exprs.ONE)
                        .map(Edits.Edit::whole),
                Stream.of(Edits.replace(
                        x, Shapes::isGate, gate -> Edits.isCall(gate, Expr.Function.STEP) ? Exprs.ONE : Exprs.ZERO)));
    }

    /** The step is delayed, and what it multiplies is not. */
    private static Stream<Expr> undelayed(Expr x, Expr.Symbol n) {
        int delay = (int) IntStream.range(0, 40)
                .takeWhile(i -> Points.value(x, Points.at(n.name(), i)).abs() < 1e-12)
                .count();
        return IntStream.rangeClosed(1, delay < 40 ? delay : 0)
                .mapToObj(by -> product(
                        call(Expr.Function.STEP, shifted(n, -by)), Trees.substitute(x, n.name(), shifted(n, by))));
    }

    private static Stream<Value> shiftedBy(Trial trial, int by) {
        if (trial.asks("samples")) {
            List<Value> samples = Shapes.items(trial.key());
            Stream<Value> moved = by > 0
                    ? trial.with(problem -> problem.with("terms", String.valueOf(samples.size() + 1)))
                            .flatMap(more -> Shapes.items(more).stream().skip(1))
                    : Stream.concat(Stream.of(new Value.Formula(Exprs.ZERO)), samples.stream())
                            .limit(samples.size());
            return Stream.of(new Value.Ordered(moved.toList()));
        }
        return ofSequence(trial, (x, n) -> {
            Expr moved = Trees.substitute(x, n.name(), shifted(n, by));
            return by > 0
                    ? Stream.of(moved)
                    : Stream.of(product(call(Expr.Function.STEP, shifted(n, by)), moved), moved);
        });
    }

    private static boolean isMode(Expr node, Expr.Symbol n) {
        return node instanceof Expr.Power power && Trees.mentions(power.exponent(), n.name());
    }

    private static Stream<Slip.Outcome> residueSigns(Trial trial) {
        if (!(trial.key() instanceof Value.Sequence key)) {
            return Stream.empty();
        }
        Expr.Symbol n = key.index();
        // Expanding X itself, not X/z, delays the terms, and a wrong sign then leaves the first sample alone.
        Expr fromOne = minus(Exprs.ONE, product(integer(2), call(Expr.Function.STEP, shifted(n, -1))));
        return Stream.concat(
                        Edits.ofTerms(key.expr(), Exprs::negate),
                        Edits.ofTerms(key.expr(), term -> product(fromOne, term)))
                .map(edit -> new Slip.Outcome(new Value.Sequence(edit.whole(), n), origin(edit.term(), n)));
    }

    /** Where a term of a sequence comes from. */
    private static Map<String, Fact> origin(Expr term, Expr.Symbol n) {
        for (Expr.Function function : List.of(Expr.Function.IMPULSE, Expr.Function.COS, Expr.Function.SIN)) {
            if (Trees.any(term, node -> Edits.isCall(node, function) && Trees.mentions(node, n.name()))) {
                boolean both =
                        Trees.any(term, node -> Edits.isCall(node, Expr.Function.SIN) && Trees.mentions(node, n.name()))
                                && function == Expr.Function.COS;
                return Map.of(
                        "term", new Fact.Keyword(both ? "pair" : function.name().toLowerCase(Locale.ROOT)));
            }
        }
        List<Expr> poles = Trees.nodes(term)
                .filter(node -> isMode(node, n))
                .map(mode -> ((Expr.Power) mode).base())
                .distinct()
                .toList();
        if (poles.size() > 1
                || Trees.any(term, node -> Edits.isCall(node, Expr.Function.EXP) && Trees.mentions(node, n.name()))) {
            return Map.of("term", new Fact.Keyword("other"));
        }
        Expr pole = poles.isEmpty() ? Exprs.ONE : poles.get(0);
        return Map.of(
                "term",
                new Fact.Keyword("pole"),
                "pole",
                new Fact.Formula(pole instanceof Expr.Group group ? group.inner() : pole));
    }

    private static Stream<Slip.Outcome> fractionSigns(Trial trial) {
        return trial.formula().stream()
                .flatMap(key -> Edits.ofTerms(key, Exprs::negate))
                .map(edit -> {
                    Poly bottom = Evaluate.rational(
                                    edit.term(), Trees.mentions(edit.whole(), "s") ? "s" : "z", Map.of())
                            .bottom();
                    List<Factor> factors = bottom.degree() == 0 ? List.of() : Factoring.squareFree(bottom.monic());
                    boolean real = factors.size() == 1 && factors.get(0).base().degree() == 1;
                    return new Slip.Outcome(
                            new Value.Formula(edit.whole()),
                            real
                                    ? Map.of(
                                            "term",
                                            new Fact.Keyword("pole"),
                                            "pole",
                                            new Fact.Formula(factors.get(0)
                                                    .base()
                                                    .coefficient(0)
                                                    .negate()
                                                    .toExpr()))
                                    : Map.of("term", new Fact.Keyword(factors.isEmpty() ? "other" : "pair")));
                });
    }

    /** The sign lost on reading the table, or earlier, so that the residues are those of the wrong poles. */
    private static Stream<Value> poleSigns(Trial trial) {
        Stream<Value> inTable = ofSequence(trial, (x, n) -> Edits.ofNodes(
                        x,
                        node -> isMode(node, n),
                        mode -> power(negate(((Expr.Power) mode).base()), ((Expr.Power) mode).exponent()))
                .map(Edits.Edit::whole));
        if (trial.key() instanceof Value.Unordered roots
                && Shapes.index(roots).isEmpty()
                && trial.asks("poles", "zeros", "roots", "eigenvalues")) {
            List<Value> items = roots.items();
            return Stream.concat(
                    Stream.of(Shapes.map(roots, Exprs::negate)),
                    IntStream.range(0, items.size())
                            .mapToObj(i -> new Value.Unordered(
                                    Shapes.replaced(items, i, Shapes.map(items.get(i), Exprs::negate)))));
        } else if (!trial.isKind("inverse-z", "partial-fractions") || !trial.asks("x", "expansion")) {
            return inTable;
        }
        Expr given = trial.problem().formula("X").orElseThrow();
        Expr.Symbol variable = Trees.mentions(given, "s") ? S : Z;
        RationalFunction x = Evaluate.rational(given, variable.name(), Map.of());
        List<Factor> real = Factoring.exactly(x.denominator()).factors().stream()
                .filter(factor -> factor.base().degree() == 1)
                .limit(4)
                .toList();
        List<List<Factor>> choices = Stream.concat(real.stream().map(List::of), Stream.of(real))
                .distinct()
                .toList();
        return Stream.concat(inTable, choices.stream().flatMap(chosen -> {
            Factored bottom = x.denominator();
            for (Factor factor : chosen) {
                bottom = bottom.over(factor.expand())
                        .times(Factored.of(Poly.withRoot(factor.base().coefficient(0)), factor.power()));
            }
            return trial.with("X", new RationalFunction(x.numerator(), bottom).toExpr(variable));
        }));
    }

    private static Stream<Expr> radiiSquared(Expr x, Expr.Symbol n) {
        return Edits.ofNodes(
                        x,
                        node -> node instanceof Expr.Product product
                                && product.factors().stream().anyMatch(factor -> isMode(factor, n))
                                && Trees.any(
                                        node,
                                        part -> Edits.isCall(part, Expr.Function.SIN)
                                                || Edits.isCall(part, Expr.Function.COS)),
                        term -> Trees.mapChildren(term, factor -> isMode(factor, n) ? power(factor, 2) : factor))
                .map(Edits.Edit::whole);
    }

    private static boolean isRamp(Expr node, Expr.Symbol n) {
        return node instanceof Expr.Product product
                && product.factors().contains(n)
                && product.factors().stream().anyMatch(factor -> isMode(factor, n));
    }

    private static Stream<Expr> withoutRamp(Expr x, Expr.Symbol n) {
        return Edits.ofNodes(
                        x,
                        node -> isRamp(node, n),
                        ramp -> product(Trees.children(ramp).stream()
                                .filter(factor -> !factor.equals(n))
                                .toList()))
                .map(Edits.Edit::whole);
    }

    /** z/(z - a)^2 is n a^(n-1); read as n a^n, the term is a times too large. */
    private static Stream<Expr> rampsUnscaled(Expr x, Expr.Symbol n) {
        return Edits.ofNodes(
                        x,
                        node -> isRamp(node, n),
                        ramp -> product(
                                ramp,
                                ((Expr.Power) Trees.children(ramp).stream()
                                                .filter(factor -> isMode(factor, n))
                                                .findFirst()
                                                .orElseThrow())
                                        .base()))
                .map(Edits.Edit::whole);
    }
}
