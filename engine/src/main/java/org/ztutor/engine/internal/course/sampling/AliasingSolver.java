package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.list;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.derivation.givens.Statement;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code aliasing}. */
final class AliasingSolver {
    private final Givens givens;
    private final boolean fromPeriod;
    private final Tones tones;
    private final List<Step> steps = new ArrayList<>();

    private AliasingSolver(Givens givens) {
        this.givens = givens;
        fromPeriod = givens.has("T") && !givens.goesWith(Tones.RATE, "T");
        tones = Tones.read(givens, fromPeriod);
    }

    static Derivation solve(Givens givens) {
        return new AliasingSolver(givens).derive();
    }

    private Derivation derive() {
        boolean sampled =
                givens.has("T") || givens.has(Tones.RATE) || givens.asked().wants("nyquist", "alias");
        givens.statement()
                .facts()
                .fact("fromPeriod", fromPeriod)
                .fact("angular", tones.isAngular())
                .fact("several", tones.areSeveral())
                .fact("sampled", sampled);
        if (!sampled) {
            Answer least = leastRate(false);
            return new Derivation(steps, List.of(least));
        }
        Scalar rate = fromPeriod ? rateFromPeriod() : typedRate();
        Answer nyquist = nyquist(rate);
        List<Scalar> aliases = new ArrayList<>();
        List<Expr> names = new ArrayList<>();
        List<Line> sameSamples = new ArrayList<>();
        for (int i = 0; i < tones.frequencies().size(); i++) {
            aliases.add(fold(i, rate));
            names.add(tones.label("a" + tones.number(i), aliases.get(i)));
            if (!aliases.get(i).sameAs(tones.frequencies().get(i))) {
                sameSamples.add(Line.equal(sampled(tones.frequencies().get(i), rate), sampled(aliases.get(i), rate)));
            }
        }
        boolean aliased = !sameSamples.isEmpty();
        AliasingPlots.spectrum(tones, aliases, rate)
                .ifPresent(figure -> steps.add(SamplingRules.SAMPLED_SPECTRUM
                        .step()
                        .fact("angular", tones.isAngular())
                        .fact("aliased", aliased)
                        .show(figure)
                        .build()));
        Answer least = leastRate(aliased);
        if (aliased) {
            steps.add(SamplingRules.CHECK_SAME_SAMPLES.step().show(sameSamples).build());
        }
        List<Expr> seen = aliases.stream().map(tones::measured).toList();
        return new Derivation(
                steps,
                List.of(
                        nyquist,
                        tones.areSeveral()
                                ? Answer.of("alias", list(names), Value.Ordered.of(seen))
                                : Answer.of("alias", names.get(0), seen.get(0)),
                        least));
    }

    private Scalar cycle() {
        return tones.isAngular() ? Scalar.pi().times(2) : Rational.ONE;
    }

    private Scalar typedRate() {
        Scalar rate = new NumberReader(givens).number(Tones.RATE, tones.scale());
        // A period that a part only inherits may be meant for the other parts.
        if (givens.goesWith("T", Tones.RATE)) {
            Scalar perPeriod = rate.times(Sampling.numericPeriod(givens));
            if (!perPeriod.sameAs(cycle())
                    && !(tones.unit().isEmpty() && perPeriod.sameAs(Scalar.pi().times(2)))) {
                throw givens.refusal("T", "T and sampling-frequency give different sampling rates; keep one");
            }
        }
        givens.statement()
                .show(
                        WrittenValues.decimal(rate).equals(rate)
                                        || carried(rate).equals(rate)
                                ? Line.equal(tones.label("s", rate), tones.measured(rate))
                                : Line.equal(tones.label("s", rate), rate.toExpr(), tones.measured(carried(rate))),
                        Tones.RATE);
        return carried(rate);
    }

    /** A multiple of π stays one only if every tone is one too. */
    private Scalar carried(Scalar rate) {
        if (tones.frequencies().stream().allMatch(frequency -> frequency.over(rate) instanceof Rational)) {
            return rate;
        }
        givens.preferDecimals();
        return rate.approximate();
    }

    private Scalar rateFromPeriod() {
        Scalar period = Sampling.numericPeriod(givens);
        Scalar rate = carried(cycle().over(period));
        Expr formula = over(cycle().toExpr(), named(PERIOD, period.toExpr()));
        Answer found = Answer.of(Tones.RATE, tones.label("s", rate), tones.measured(rate));
        steps.add(SamplingRules.RATE_FROM_PERIOD
                .step()
                .fact("angular", tones.isAngular())
                .show(Line.equal(found.label(), formula, Trees.unnamed(formula), tones.measured(rate)))
                .result(found)
                .build());
        return rate;
    }

    private Answer nyquist(Scalar rate) {
        Scalar half = rate.times(Rational.HALF);
        Answer nyquist = Answer.of("nyquist", tones.label("N", half), tones.measured(half));
        List<Line> compared = new ArrayList<>();
        for (int i = 0; i < tones.frequencies().size(); i++) {
            int side = tones.frequencies().get(i).compare(half);
            compared.add(Line.equal(
                            tones.tone(i), tones.measured(tones.frequencies().get(i)))
                    .then(side > 0 ? Relation.GREATER : side < 0 ? Relation.LESS : Relation.EQUAL, nyquist.label()));
        }
        Expr formula = over(tones.label("s", rate), integer(2));
        steps.add(SamplingRules.NYQUIST_FREQUENCY
                .step()
                .fact("side", tones.highest().compare(half))
                .show(Line.equal(nyquist.label(), formula, Trees.unnamed(formula), tones.measured(half)))
                .show(Statement.inRows(List.copyOf(compared)))
                .result(nyquist)
                .build());
        return nyquist;
    }

    private Scalar fold(int i, Scalar rate) {
        Scalar frequency = tones.frequencies().get(i);
        Rational multiple = Functions.floor(frequency.over(rate).negate().plus(Rational.HALF))
                .negate();
        Scalar alias = frequency.minus(rate.times(multiple)).abs();
        int side = frequency.compare(rate.times(Rational.HALF));
        Expr label = tones.label("a" + tones.number(i), alias);
        Expr formula = abs(minus(tones.tone(i), term(multiple.toExpr(), tones.label("s", rate))));
        Step.Builder step = SamplingRules.FOLD_FREQUENCY
                .step()
                .fact("side", side)
                .fact("multiple", multiple.toExpr())
                .fact("angular", tones.isAngular())
                .fact("several", tones.areSeveral())
                .fact("tone", tones.letter(tones.number(i)))
                .show((side > 0 ? Line.equal(label, formula, Trees.unnamed(formula)) : Line.equal(label, tones.tone(i)))
                        .eq(tones.measured(alias))
                        .box());
        if (tones.areSeveral()) {
            step.result(Answer.of("folded", label, tones.measured(alias)));
        } else {
            AliasingPlots.inTime(
                            frequency.over(rate).toDouble(), alias.over(rate).toDouble())
                    .ifPresent(step::show);
        }
        steps.add(step.build());
        return alias;
    }

    /** For one tone it is asked for only by name, and is otherwise a remark on aliasing that has been found. */
    private Answer leastRate(boolean aliased) {
        Scalar least = tones.highest().times(2);
        Answer answer = Answer.of("least-rate", word("least-rate"), tones.measured(least));
        Expr formula = product(integer(2), tones.tone(tones.frequencies().indexOf(tones.highest())));
        Line line = Line.equal(formula, Trees.unnamed(formula), tones.measured(least));
        if (tones.areSeveral() || givens.asked().namesAny(answer.name())) {
            steps.add(SamplingRules.LEAST_RATE
                    .step()
                    .fact("several", tones.areSeveral())
                    .show(line.box())
                    .result(answer)
                    .build());
            return answer;
        } else if (aliased) {
            steps.add(SamplingRules.RATE_TO_AVOID_ALIASING.step().show(line).build());
        }
        return answer.aside();
    }

    private static Expr sampled(Scalar frequency, Scalar rate) {
        return call(
                Expr.Function.COS,
                product(integer(2), Expr.Constant.PI, over(frequency.toExpr(), rate.toExpr()), symbol("n")));
    }
}
