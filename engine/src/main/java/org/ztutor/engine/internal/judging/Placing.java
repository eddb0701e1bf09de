package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Traces a wrong answer to a step of the working, where no known slip says at which it is made. */
final class Placing {
    /** Findings that no step is to blame for. */
    private static final Set<String> NOWHERE = Set.of(
            Finding.FOLLOWS,
            Finding.UNEXPLAINED,
            "false-link",
            "too-few-digits",
            "missing-brackets",
            "foreign-symbol",
            "close",
            "drifts",
            "wrong-size");
    /** Evidence that says less than that one result is wrong. */
    private static final Set<String> VAGUE = Set.of(
            "not-right",
            "number-differs",
            "samples-differ",
            "series-differs",
            "fraction-differs",
            "set-differs",
            "entries-differ");

    private static final int ROUNDS = 12;

    private final Trial trial;
    private final Trail trail;
    private final Value key;

    private Placing(Trial trial) {
        this.trial = trial;
        trail = new Trail(trial.problem().solution(), trial.problem().solution());
        key = trial.key();
    }

    /** The finding with its step, or a better one that the working gives. */
    static Finding placed(Finding finding, Trial trial, Script script) {
        if (finding.verdict() != Judgement.Verdict.INCORRECT
                || NOWHERE.contains(finding.name())
                || Shapes.exprs(trial.key()).isEmpty()
                || trial.problem().solution().steps().stream()
                        .filter(step -> !step.isCheck())
                        .flatMap(Step::flatten)
                        .anyMatch(step -> finding.rules().stream().anyMatch(rule -> rule.isRuleOf(step)))) {
            return finding;
        }
        return DeadEnds.tried(() -> Optional.of(traced(finding, trial, script))).orElse(finding);
    }

    private static Finding traced(Finding finding, Trial trial, Script script) {
        Placing placing = new Placing(trial);
        Optional<Finding> traced = placing.oneResult()
                .filter(found -> !script.isKnownRight(found.result()))
                .map(Culprit::finding);
        if (traced.isEmpty() && !finding.recognised() && !script.isGuessable(trial.target())) {
            traced = new Suspects(trial, placing.trail, script).find();
        }
        if (traced.isPresent()) {
            return VAGUE.contains(finding.name())
                    ? traced.get()
                    : finding.at(traced.get().step());
        }
        int step = placing.ofWrongEntries();
        step = step > 0 ? step : placing.ofOneEdit();
        return step > 0 ? finding.at(step) : finding.at(placing.ofAnswer()).with("traced", false);
    }

    private record Culprit(Answer result, Finding finding) {}

    /** The finding for a sequence that one wrong constant explains. */
    static Optional<Finding> oneConstant(Trial trial) {
        Placing placing = new Placing(trial);
        return Shapes.expr(trial.key()).stream()
                .flatMap(key -> Stream.concat(
                        Stream.of(product(Sites.HOLE, key))
                                .filter(whole -> Trees.terms(key).size() == 1),
                        Edits.ofTerms(key, term -> product(Sites.HOLE, term)).map(Edits.Edit::whole)))
                .flatMap(opened ->
                        placing.solved(opened, Complex.ONE).map(own -> placing.wrongConstant(opened, own)).stream())
                .findFirst();
    }

    /** The first constant of the working that gives the typed formula when it alone is changed. */
    private Optional<Culprit> oneResult() {
        if (Shapes.expr(key).isEmpty() || Shapes.symbols(key).isEmpty() || hasWrongPoles()) {
            return Optional.empty();
        }
        List<Answer> constants = trail.before(trial.target()).stream()
                .filter(result -> Replay.isNumber(result)
                        && !trail.isFinal(result)
                        && !(Trees.shown(result.label()) instanceof Expr.Apply || result.label() instanceof Expr.Word))
                .toList();
        Expr formula = Shapes.expr(key).orElseThrow();
        for (Answer result : constants) {
            Expr number = Shapes.exprs(result.value()).get(0);
            Complex right = Points.value(number, Fingerprint::at);
            List<Answer> twins = constants.stream()
                    .filter(other -> Math.abs(Fingerprint.of(other.value())
                                            .values()
                                            .get(0)
                                            .abs()
                                    - right.abs())
                            < 1e-9)
                    .toList();
            // Only as the weight of a term is a constant told from the equal numbers round it.
            boolean distinct = twins.size() == 1 && right.abs() != Math.rint(right.abs());
            if (twins.stream().allMatch(twin -> trail.stepOf(twin) == trail.stepOf(result))
                    && (distinct || formula instanceof Expr.Sum)) {
                for (Expr opened : distinct ? Sites.of(formula, number) : Sites.asWeight(formula, number)) {
                    Optional<Finding> found = solved(opened, right)
                            .map(own -> wrongConstant(opened, own).at(trail.stepOf(result)));
                    if (found.isPresent()) {
                        return Optional.of(new Culprit(
                                result,
                                twins.size() == 1
                                        ? found.get().with("result", Trees.shown(result.label()))
                                        : found.get()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean hasWrongPoles() {
        return key instanceof Value.Sequence sequence
                && Shapes.expr(trial.typed())
                        .filter(own ->
                                Modes.compared(Shapes.bare(own), sequence).equals("wrong"))
                        .isPresent();
    }

    /** It names the term's pole only if the student has it too. */
    private Finding wrongConstant(Expr opened, Complex own) {
        Finding finding = Finding.wrong("one-result").with("dropped", own.abs() == 0);
        List<Complex> poles = key instanceof Value.Sequence sequence && own.abs() > 0
                ? Trees.terms(opened).stream()
                        .filter(term -> Trees.mentions(term, Sites.HOLE.name()))
                        .flatMap(term -> Modes.of(term, sequence.index().name()).stream())
                        .toList()
                : List.of();
        if (poles.size() != 1 || Math.abs(poles.get(0).getImaginary()) > 1e-9) {
            return finding;
        }
        Expr size = new Expr.Literal(BigDecimal.valueOf(poles.get(0).abs())
                .round(new MathContext(Rounding.DIGITS))
                .stripTrailingZeros());
        return finding.with("pole", poles.get(0).getReal() < 0 ? negate(size) : size);
    }

    /** The number that makes a formula with a hole the typed one, found by secants at one point and then tried at all. */
    private Optional<Complex> solved(Expr opened, Complex start) {
        Optional<Expr> typed = Shapes.expr(trial.typed());
        for (int index : key instanceof Value.Sequence ? List.of(1, 0, 2, 4) : List.of(1)) {
            Points.Point point = Fingerprint.atIndex(index);
            Complex wanted = typed.map(expr -> Points.value(expr, point)).orElse(Complex.NaN);
            UnaryOperator<Complex> gap =
                    value -> Points.value(opened, name -> name.equals(Sites.HOLE.name()) ? value : point.apply(name))
                            .subtract(wanted);
            Complex before = start;
            Complex now = start.multiply(1.05).add(0.01);
            for (int round = 0; round < ROUNDS && gap.apply(now).abs() > 1e-12; round++) {
                Complex next = now.subtract(gap.apply(now)
                        .multiply(now.subtract(before))
                        .divide(gap.apply(now).subtract(gap.apply(before))));
                before = now;
                now = next;
            }
            if (Double.isFinite(now.abs())) {
                double real = Math.abs(now.getReal()) < 0.004 * start.abs() ? 0 : now.getReal();
                if (gives(
                        Sites.filled(opened, Approx.of(BigDecimal.valueOf(real)).toExpr()))) {
                    return Optional.of(new Complex(real));
                }
            }
        }
        return Optional.empty();
    }

    private boolean gives(Expr formula) {
        return Replay.shaped(formula, key).filter(trial.roughly()::is).isPresent();
    }

    /** The first step whose formula for the answer gives the typed one with one term, or one number, changed. */
    private int ofOneEdit() {
        boolean number = Shapes.symbols(key).isEmpty();
        return trail.writtenFormsOf(trial.target()).stream()
                .filter(side -> !Trees.any(side.expr(), Expr.Matrix.class::isInstance))
                .filter(side -> {
                    Expr form = Shapes.bare(side.expr());
                    if (number) {
                        return Stream.<UnaryOperator<Expr>>of(Exprs::negate, term -> Exprs.ZERO)
                                        .flatMap(change -> Edits.ofTerms(form, change))
                                        .anyMatch(edit -> gives(edit.whole()))
                                || (form instanceof Expr.Quotient && gives(over(Exprs.ONE, form)));
                    }
                    return Shapes.expr(key).isPresent()
                            && (Edits.ofTerms(form, term -> product(Sites.HOLE, term))
                                            .anyMatch(edit -> solved(edit.whole(), Complex.ONE)
                                                    .isPresent())
                                    || solved(product(Sites.HOLE, form), Complex.ONE)
                                                    .isPresent()
                                            && !form.equals(Shapes.expr(key).orElseThrow())
                                            && form instanceof Expr.Product);
                })
                .mapToInt(Trail.Side::step)
                .findFirst()
                .orElse(0);
    }

    /** The first step that finds one of the poles or entries that the answer lacks. */
    private int ofWrongEntries() {
        List<Complex> lacking = lacking();
        Predicate<Expr> isLacking = expr -> {
            Complex value = Points.value(expr, Fingerprint::at);
            return lacking.stream().anyMatch(entry -> entry.subtract(value).abs() <= 1e-9 * entry.abs());
        };
        Predicate<Expr> showsOne = side -> Trees.any(
                Trees.unnamed(side),
                node -> Trees.symbols(node).isEmpty() && (isLacking.test(node) || isLacking.test(negate(node))));
        boolean poles = Shapes.expr(key).isPresent();
        return trail.before(trial.target()).stream()
                .filter(result -> (poles
                                ? result.value() instanceof Value.Unordered
                                : !trail.isFinal(result) || key instanceof Value.Range)
                        && Shapes.exprs(result.value()).stream().anyMatch(isLacking))
                .mapToInt(trail::stepOf)
                .findFirst()
                .orElseGet(() -> !poles
                                || lacking.isEmpty()
                                || trial.problem().solution().statement().lines().stream()
                                        .flatMap(line -> line.sides().stream())
                                        .anyMatch(showsOne)
                        ? 0
                        : trail.sides()
                                .filter(side -> side.step() <= Math.max(trail.stepOf(trial.target()), ofAnswer())
                                        && !Trees.any(side.expr(), Expr.Named.class::isInstance)
                                        && showsOne.test(side.expr()))
                                .mapToInt(Trail.Side::step)
                                .findFirst()
                                .orElse(0));
    }

    /** Without 0 and 1, which stand everywhere. */
    private List<Complex> lacking() {
        List<Complex> lacking = List.of();
        if (key instanceof Value.Sequence sequence) {
            lacking = Modes.lacking(trial.typed(), sequence);
        } else if (key instanceof Value.Formula && Shapes.symbols(key).equals(Set.of("z"))) {
            List<Complex> own = Modes.ofFunction(trial.typed());
            lacking = Modes.ofFunction(key).stream()
                    .filter(pole -> !Modes.holds(own, pole))
                    .toList();
        } else if (!(key instanceof Value.Formula
                || key instanceof Value.Equation
                || trial.isShaped(Prompt.Shape.SAMPLES))) {
            List<Value> own = Value.Ordered.of(Shapes.exprs(trial.typed())).items();
            lacking = Shapes.exprs(key).stream()
                    .filter(entry ->
                            own.stream().noneMatch(mine -> trial.match().same(mine, new Value.Formula(entry))))
                    .map(entry -> Points.value(entry, Fingerprint::at))
                    .toList();
        }
        return lacking.stream()
                .filter(entry -> entry.abs() > 0
                        && (key instanceof Value.Range
                                || Math.abs(entry.abs() - 1) + Math.abs(entry.getImaginary()) > 1e-9))
                .toList();
    }

    /** The step at which the answer is worked out. The slip is there or before. */
    private int ofAnswer() {
        List<Trail.Side> forms = trail.writtenFormsOf(trial.target());
        int step = trail.stepOf(trial.target());
        if (key instanceof Value.Sequence sequence && !hasWrongPoles()) {
            // With the poles right, it is the constants that are wrong.
            step = trail.before(trial.target()).stream()
                    .filter(result -> result.value() instanceof Value.Formula constant
                            && Trees.symbols(constant.expr()).isEmpty()
                            && !trail.isFinal(result)
                            && !Sites.of(sequence.expr(), constant.expr()).isEmpty())
                    .mapToInt(trail::stepOf)
                    .findFirst()
                    .orElse(step);
        }
        return step > 0
                ? step
                : forms.isEmpty()
                        ? trail.stepBoxing(trial.target())
                        : forms.get(Shapes.symbols(key).isEmpty() ? forms.size() - 1 : 0)
                                .step();
    }
}
