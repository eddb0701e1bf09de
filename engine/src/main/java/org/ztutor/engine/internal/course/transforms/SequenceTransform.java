package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.inverse.Lookalikes;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.moves.Combining;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.signals.SignalParser;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Transforms a sequence term by term. */
record SequenceTransform(Expr.Symbol index, boolean byDefinition, boolean timed) {
    /** A term of the sequence, its transform, and the working. */
    private record Part(Expr sequence, RationalFunction transform, List<Step> steps) {}

    /** @param name the sequence's label, carrying its value */
    Worked<RationalFunction> of(Expr name, Expr sequence, Expr label) {
        SignalParser parser = new SignalParser(index);
        List<Part> parts = new ArrayList<>();
        Signal plain = Signal.ZERO;
        List<Expr> typedTerms = Trees.terms(sequence);
        for (Expr typed : typedTerms) {
            int lead = byDefinition ? 0 : lead(typed);
            if (lead > 0) {
                parts.add(advanced(typed, lead));
            } else {
                plain = plain.plus(parser.read(typed));
            }
        }
        if (parts.isEmpty() && plain.isFinite() && plain.modes().size() > 1) {
            return finiteSum(name, plain, label);
        }
        plain.modes().forEach(mode -> parts.add(part(mode)));
        List<Step> steps = new ArrayList<>();
        Expr standard = sum(parts.stream().map(Part::sequence).toList());
        if (!Lookalikes.are(sequence, standard)) {
            steps.add(TransformRules.STANDARD_FORM
                    .step()
                    .fact("index", index)
                    .fact("delayed", plain.modes().stream().anyMatch(mode -> mode.delay() > 0 && !mode.isImpulse()))
                    .fact("waves", plain.modes().stream().anyMatch(mode -> mode.wave() != Mode.Wave.NONE))
                    .show(Line.equal(name, standard))
                    .build());
        }
        List<RationalFunction> transforms = parts.stream().map(Part::transform).toList();
        for (Part part : parts) {
            if (parts.size() == 1) {
                steps.addAll(part.steps());
            } else {
                Step.Builder step = TransformRules.TRANSFORM_TERM
                        .step()
                        .fact("term", part.sequence())
                        .substeps(part.steps());
                Line result = Line.equal(
                        Exprs.zTransform(part.sequence()), part.transform().toExpr(Z));
                steps.add(Steps.concluded(
                        step.result(Answer.of("term", result.first(), result.last()))
                                .build(),
                        result));
            }
        }
        if (parts.size() != 1
                || plain.modes().stream().anyMatch(mode -> !mode.coefficient().isOne())) {
            steps.add(TransformRules.LINEARITY
                    .step()
                    .fact("terms", parts.size())
                    .show(Combining.continued(Line.equal(label, Combining.side(transforms, Z)), transforms, Z))
                    .build());
        }
        return new Worked<>(Combining.total(transforms), steps);
    }

    private Worked<RationalFunction> finiteSum(Expr name, Signal signal, Expr label) {
        int count = signal.settlesAt();
        Expr series = new Expr.Series(index, Exprs.ZERO, integer(count - 1L), product(name, power(Z, negate(index))));
        Line line = Line.equal(
                label,
                series,
                Poly.falling(signal.samples(count)).toExpr(Z, 1 - count),
                signal.transform().toExpr(Z));
        return new Worked<>(
                signal.transform(),
                List.of(TransformRules.FINITE_SUM
                        .step()
                        .fact("index", index)
                        .show(line)
                        .build()));
    }

    private Part part(Mode mode) {
        return new Part(
                mode.toExpr(index), mode.transform(), new ModeTransform(mode, index, byDefinition, timed).steps());
    }

    /** The m of a factor u(n + m), which marks the term as an advanced sequence; otherwise 0. */
    private int lead(Expr typed) {
        Expr size = Trees.unsigned(typed);
        for (Expr factor : Trees.factors(size)) {
            if (factor instanceof Expr.Call gate
                    && gate.function() == Expr.Function.STEP
                    && Evaluate.exactly(minus(gate.argument(), index)) instanceof Rational shift
                    && shift.isInteger()
                    && Math.abs(shift.toDouble()) <= FunctionReader.HIGHEST_DEGREE) {
                return Math.max(0, shift.numerator().intValueExact());
            }
        }
        return 0;
    }

    private Part advanced(Expr typed, int lead) {
        Signal original = new SignalParser(index).read(Trees.substitute(typed, index.name(), shifted(index, -lead)));
        List<Step> steps = new ArrayList<>();
        original.modes().forEach(mode -> steps.addAll(part(mode).steps()));
        List<Expr> inside = new ArrayList<>(List.of(original.transform().toExpr(Z)));
        for (int n = 0; n < lead; n++) {
            if (!original.at(n).isZero()) {
                inside.add(negate(term(original.at(n).toExpr(), power(Z, -n))));
            }
        }
        RationalFunction transform = original.advanced(lead).transform();
        steps.add(TransformRules.ADVANCE
                .step()
                .fact("lead", lead)
                .fact("original", original.toExpr(index))
                .show(Line.equal(Exprs.zTransform(typed), product(power(Z, lead), sum(inside)), transform.toExpr(Z)))
                .build());
        return new Part(typed, transform, steps);
    }
}
