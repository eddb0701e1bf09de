package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.list;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.zTransform;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.inverse.Lookalikes;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Combining;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** Transforms a {@link GeneralSignal} from the definition, in terms of the transforms of the signals that it names. */
final class GeneralTransform {
    private final GeneralSignal signal;
    private final Expr.Symbol index;
    private final Expr.Symbol dummy;
    /** Terms that start from one source share its step. */
    private final Set<Step> steps = new LinkedHashSet<>();

    private final List<Expr> sequences = new ArrayList<>();
    private final List<Expr> transforms = new ArrayList<>();
    /** The terms with a cosine or a sine, whose complex factors are not multiplied out. */
    private final List<Expr> modulated = new ArrayList<>();

    private TransformSum collected = TransformSum.ZERO;

    private GeneralTransform(GeneralSignal signal) {
        this.signal = signal;
        index = signal.index();
        dummy = signal.dummy();
    }

    static InputException noResidues(Givens givens) {
        return givens.refusal(
                "method",
                "the method residues starts from a Laplace transform; give x as a function of s, or choose the method table or definition");
    }

    static Derivation derive(Givens givens, GeneralSignal signal) {
        if (givens.choice("method").equals("residues")) {
            throw noResidues(givens);
        }
        boolean timed = Trees.mentions(signal.typed(), "t");
        Expr name = apply(signal.letter(), timed ? TIME : signal.index());
        givens.statement()
                .show(Line.condition(name).eq(signal.typed()), "x")
                .facts()
                .fact("signal", name)
                .fact("domain", timed ? "t" : "n")
                .fact(
                        "symbolicPeriod",
                        Trees.mentions(signal.typed(), "T") || timed
                                ? givens.period().isEmpty()
                                : false)
                .fact(
                        "general",
                        list(signal.names().stream()
                                .map(TransformSum::transformOf)
                                .toList()))
                .fact(
                        "named",
                        list(signal.names().stream()
                                .map(each -> apply(each, signal.index()))
                                .toList()))
                .fact("several", signal.names().size() > 1)
                .fact("index", signal.index());
        Optional<Expr.Symbol> letter = signal.terms().get(0).source().letter();
        letter.ifPresent(count -> givens.statement().facts().fact("count", count));
        return letter.map(count -> LetterShift.derive(signal, count))
                .orElseGet(() -> new GeneralTransform(signal).work());
    }

    private Derivation work() {
        signal.terms().forEach(this::add);
        if (!signal.known().equals(Exprs.ZERO)) {
            addKnown(signal.known());
        }
        Expr sequence = sum(sequences);
        Expr result = sum(Stream.concat(
                        Stream.of(collected.toExpr()).filter(part -> modulated.isEmpty() || !part.equals(Exprs.ZERO)),
                        modulated.stream())
                .toList());
        Expr label = apply(GeneralSignal.capital(signal.letter()), Z);
        Expr named = Witness.of(label, StandIns.GENERIC.put(zTransform(sequence)));
        List<Step> working = new ArrayList<>(steps);
        if (transforms.size() > 1
                || !signal.terms().get(0).weight().coefficient().isOne()) {
            working.add(TransformRules.GENERAL_LINEARITY
                    .step()
                    .fact("terms", transforms.size())
                    .show(Line.equal(
                            named,
                            zTransform(sequence),
                            Lookalikes.are(sum(transforms), result) ? result : sum(transforms),
                            result))
                    .build());
        } else if (working.isEmpty()) {
            working.add(TransformRules.GENERAL_DEFINITION
                    .step()
                    .show(definition(sequence).eq(result))
                    .build());
        }
        Steps.conclude(working, Line.equal(named, result).box());
        List<Step> bound = new ArrayList<>(StandIns.GENERIC.meanings().bind(working));
        // A delayed stand-in is written with the step, which would be a second u.
        if (!signal.names().contains("u")) {
            bound.add(check(sequence, result));
        }
        return new Derivation(bound, List.of(Answer.of("X", label, result)));
    }

    private void addKnown(Expr known) {
        Worked<RationalFunction> worked =
                new SequenceTransform(index, false, false).of(known, known, zTransform(known));
        steps.add(TransformRules.TRANSFORM_TERM
                .step()
                .fact("term", known)
                .substeps(worked.steps())
                .build());
        sequences.add(known);
        transforms.add(worked.value().toExpr(Z));
        collected = collected.plus(TransformSum.of(worked.value(), List.of()));
    }

    private void add(GeneralSignal.Term term) {
        Mode weight = term.weight();
        Expr source = term.source().toExpr(index, dummy);
        TransformSum transform = transformOf(term.source(), source);
        for (int power = 1; power <= weight.power(); power++) {
            transform = timesIndex(term(power(index, power - 1), source), term(power(index, power), source), transform);
        }
        Expr before = term(power(index, weight.power()), source);
        Expr after = term(weight.withCoefficient(Rational.ONE).toExpr(index), source);
        Expr coefficient = weight.coefficient().toExpr();
        sequences.add(term(coefficient, after));
        if (weight.wave() != Mode.Wave.NONE) {
            modulated.add(term(coefficient, timesWave(before, after, weight, transform.toExpr())));
            transforms.add(modulated.get(modulated.size() - 1));
            return;
        }
        TransformSum whole = weight.base().isOne() ? transform : timesPower(before, after, weight.base(), transform);
        transforms.add(term(coefficient, whole.toExpr()));
        collected = collected.plus(whole.times(RationalFunction.of(weight.coefficient())));
    }

    private static Expr series(Expr.Symbol over, Expr from, Expr body) {
        return new Expr.Series(over, from, Expr.Constant.INFINITY, body);
    }

    /** The defining sum of a sequence, with something else in the place of z. */
    private Expr sumAt(Expr sequence, Expr at) {
        return series(index, Exprs.ZERO, product(sequence, power(at, negate(index))));
    }

    private Line definition(Expr sequence) {
        return Line.equal(zTransform(sequence), sumAt(sequence, Z));
    }

    /** The defining sum of a named signal over the dummy index, from some sample on. */
    private Expr tail(String name, int from) {
        return series(dummy, integer(from), product(apply(name, dummy), power(Z, negate(dummy))));
    }

    private void record(Step.Builder step, Line line) {
        steps.add(step.fact("index", index)
                .show(line)
                .result(Answer.of("term", line.first(), line.last()))
                .build());
    }

    private TransformSum transformOf(GeneralSignal.Source source, Expr sequence) {
        String name = source.names().get(0);
        int shift = source.shift();
        TransformSum plain = TransformSum.of(
                RationalFunction.ONE,
                source.names().stream().map(TransformSum::transformOf).toList());
        RationalFunction moved = RationalFunction.ONE.shift(shift);
        Line line = definition(sequence);
        if (source.operation() == GeneralSignal.Operation.RUNNING_SUM) {
            TransformSum summed = plain.times(
                    RationalFunction.of(Poly.X, Poly.withRoot(Rational.ONE)).times(moved));
            Expr later = series(index, shifted(dummy, -shift), power(Z, negate(index)));
            record(
                    TransformRules.GENERAL_RUNNING_SUM
                            .step()
                            .fact("dummy", dummy)
                            .fact("late", -shift),
                    line.eq(series(dummy, Exprs.ZERO, product(apply(name, dummy), later)))
                            .eq(product(over(power(Z, shift), minus(Exprs.ONE, power(Z, -1))), tail(name, 0)))
                            .eq(summed.toExpr()));
            return summed;
        } else if (source.operation() == GeneralSignal.Operation.CONVOLUTION) {
            Expr lag = minus(index, dummy);
            Expr inner = series(index, dummy, product(apply(source.names().get(1), lag), power(Z, negate(lag))));
            record(
                    TransformRules.GENERAL_CONVOLUTION.step().fact("dummy", dummy),
                    line.eq(term(
                                    power(Z, shift),
                                    series(
                                            dummy,
                                            Exprs.ZERO,
                                            product(apply(name, dummy), power(Z, negate(dummy)), inner))))
                            .eq(plain.times(moved).toExpr()));
            return plain.times(moved);
        }
        TransformSum kept = plain;
        for (int n = 0; n < shift; n++) {
            kept = kept.plus(TransformSum.of(
                    RationalFunction.ONE.negate().shift(-n), List.of(new Expr.Apply(symbol(name), integer(n)))));
        }
        if (shift != 0) {
            record(
                    TransformRules.GENERAL_SHIFT.step().fact("dummy", dummy).fact("shift", shift),
                    line.eq(product(power(Z, shift), tail(name, Math.max(0, shift))))
                            .eq(product(power(Z, shift), kept.toExpr()))
                            .eq(kept.times(moved).toExpr()));
        }
        return kept.times(moved);
    }

    private TransformSum timesIndex(Expr before, Expr after, TransformSum transform) {
        TransformSum next = transform.derivative().times(RationalFunction.X.negate());
        UnaryOperator<Expr> rule = body -> term(negate(Z), new Expr.Derivative(Z, 1, body));
        record(
                TransformRules.GENERAL_TIMES_INDEX.step(),
                definition(after)
                        .eq(rule.apply(sumAt(before, Z)))
                        .eq(rule.apply(transform.toExpr()))
                        .eq(next.toExpr()));
        return next;
    }

    /** z over a constant, written as 2z or z e^(aT) where that is simpler. */
    private static Expr scaled(Scalar base) {
        boolean times = base.toExpr() instanceof Expr.Call
                || (base.inverse() instanceof Rational inverse && inverse.isInteger());
        return !times
                ? over(Z, base.toExpr())
                : base.toExpr() instanceof Expr.Call
                        ? term(Z, base.inverse().toExpr())
                        : term(base.inverse().toExpr(), Z);
    }

    private TransformSum timesPower(Expr before, Expr after, Scalar base, TransformSum transform) {
        TransformSum next = transform.scaled(base, scaled(base));
        Line line = definition(after).eq(sumAt(before, scaled(base)));
        Expr put = Trees.substitute(transform.toExpr(), Z.name(), scaled(base));
        record(
                TransformRules.GENERAL_TIMES_POWER.step().fact("wave", "none"),
                (Lookalikes.are(put, next.toExpr()) ? line : line.eq(put)).eq(next.toExpr()));
        return next;
    }

    private Expr timesWave(Expr before, Expr after, Mode weight, Expr transform) {
        boolean cosine = weight.wave() == Mode.Wave.COS;
        Expr turn = term(Expr.Constant.J, weight.angle().toExpr());
        Function<UnaryOperator<Expr>, Expr> halves = at -> {
            Expr second = at.apply(term(scaled(weight.base()), exp(turn)));
            return product(
                    over(Exprs.ONE, cosine ? integer(2) : product(integer(2), Expr.Constant.J)),
                    sum(at.apply(term(scaled(weight.base()), exp(negate(turn)))), cosine ? second : negate(second)));
        };
        Expr result = halves.apply(at -> Trees.substitute(transform, Z.name(), at));
        record(
                TransformRules.GENERAL_TIMES_POWER.step().fact("wave", cosine ? "cos" : "sin"),
                definition(after).eq(halves.apply(at -> sumAt(before, at))).eq(result));
        return result;
    }

    private Step check(Expr sequence, Expr result) {
        StandIns simple = StandIns.simple(signal.names());
        List<Line> chosen = signal.names().stream()
                .map(name -> Line.of(simple.put(apply(name, index)))
                        .then(Relation.TRANSFORMS_TO, simple.put(TransformSum.transformOf(name))))
                .toList();
        Line line = Line.equal(zTransform(simple.put(sequence)), simple.put(result));
        return TransformRules.CHECK_WITH_A_SEQUENCE
                .step()
                .fact("several", chosen.size() > 1)
                .show(chosen)
                .show(
                        modulated.isEmpty()
                                ? line.eq(Combining.total(List.of(Evaluate.rational(line.last(), Z.name(), Map.of())))
                                        .toExpr(Z))
                                : line)
                .build();
    }
}
