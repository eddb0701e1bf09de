package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Numeric;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.LoopDiagram;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code quantizer}. */
final class QuantizerSolver {
    private static final int MOST_ROWS = 16;
    private static final int ROWS_OF_AN_EXCERPT = 7;

    private QuantizerSolver() {}

    static Derivation solve(Givens givens) {
        int bits = new NumberReader(givens).count("bits");
        List<Scalar> ends = new ArrayList<>(new ListReader(givens).list("range"));
        if (ends.size() != 2
                || !ends.stream().allMatch(end -> end.isConstant() && end.isReal())
                || ends.get(0).sameAs(ends.get(1))) {
            throw givens.refusal("range", "the range is two different numbers, such as [-10, 10] or ±10");
        }
        ends.sort(Scalar::compare);
        Quantizer quantizer = new Quantizer(bits, ends.get(0), ends.get(1), givens.choice("coding"));
        Optional<Scalar> input =
                givens.has("input") ? Optional.of(new NumberReader(givens).number("input")) : Optional.empty();
        boolean diagrams = givens.has("diagrams") && givens.flag("diagrams");
        givens.preferDecimals();
        givens.statement().facts().fact("converts", input.isPresent()).fact("diagrams", diagrams);
        givens.statement()
                .show(
                        Line.condition(symbol("b")).eq(new Expr.Measure(integer(bits), bits == 1 ? "bit" : "bits")),
                        "bits")
                .show(Line.condition(symbol("V_min")).eq(volts(ends.get(0))), "range")
                .show(Line.condition(symbol("V_max")).eq(volts(ends.get(1))), "range");
        input.ifPresent(x -> givens.statement().show(Line.condition(symbol("v")).eq(volts(x)), "input"));
        List<Step> steps = new ArrayList<>();
        if (diagrams) {
            steps.add(SamplingRules.DRAW_CONTROL_LOOP
                    .step()
                    .show(new Block.Picture("digital-loop-diagram", LoopDiagram.digitalControlLoop()))
                    .build());
            steps.add(SamplingRules.DRAW_CONVERTER
                    .step()
                    .show(new Block.Picture("converter-diagram", LoopDiagram.converter()))
                    .build());
        }
        List<Answer> answers = new ArrayList<>(resolution(quantizer, steps));
        long centre = input.map(quantizer::numberOf).orElse(quantizer.count() / 2);
        boolean whole = quantizer.count() <= MOST_ROWS;
        long from = whole
                ? 0
                : Math.max(0, Math.min(centre - ROWS_OF_AN_EXCERPT / 2, quantizer.count() - ROWS_OF_AN_EXCERPT));
        long to = whole ? quantizer.count() - 1 : from + ROWS_OF_AN_EXCERPT - 1;
        steps.add(SamplingRules.CONVERSION_TABLE
                .step()
                .fact("coding", quantizer.coding())
                .fact("whole", whole)
                .fact("converts", input.isPresent())
                .show(quantizer.table(from, to))
                .show(new Block.Picture("staircase", quantizer.staircase(from, to, input)))
                .build());
        input.ifPresent(x -> answers.addAll(conversion(quantizer, x, steps)));
        return new Derivation(steps, answers, Math.max(0, (int) Math.ceil(bits * Math.log10(2)) - 2));
    }

    private static Expr volts(Scalar value) {
        return new Expr.Measure(value.toExpr(), "V");
    }

    private static List<Answer> resolution(Quantizer quantizer, List<Step> steps) {
        Scalar step = quantizer.step();
        Expr q = named("q", step.toExpr());
        Expr formula = over(
                minus(
                        named("V_max", quantizer.high().toExpr()),
                        named("V_min", quantizer.low().toExpr())),
                power(integer(2), named("b", integer(quantizer.bits()))));
        Answer size = Answer.of("step", symbol("q"), volts(step));
        Answer error = Answer.of(
                "max-error", named("e_max", step.times(Rational.HALF).toExpr()), volts(step.times(Rational.HALF)));
        Answer largest = Answer.of("max-input", named("v_max", quantizer.high().toExpr()), volts(quantizer.high()));
        steps.add(SamplingRules.QUANTIZER_STEP
                .step()
                .show(Line.equal(q, formula, Trees.unnamed(formula), volts(step)))
                .result(size)
                .build());
        steps.add(SamplingRules.QUANTIZER_ERROR
                .step()
                .show(Line.equal(
                        error.label(),
                        over(q, integer(2)),
                        over(step.toExpr(), integer(2)),
                        volts(step.times(Rational.HALF))))
                .result(error)
                .build());
        Expr highest = quantizer.level(quantizer.count() - 1).toExpr();
        Expr top = sum(highest, step.times(Rational.HALF).toExpr());
        steps.add(SamplingRules.QUANTIZER_LARGEST_INPUT
                .step()
                .show(Line.equal(
                        named("v_top", highest),
                        sum(
                                named("V_min", quantizer.low().toExpr()),
                                product(
                                        minus(
                                                power(integer(2), named("b", integer(quantizer.bits()))),
                                                Rational.HALF.toExpr()),
                                        q)),
                        sum(
                                quantizer.low().toExpr(),
                                product(minus(integer(quantizer.count()), Rational.HALF.toExpr()), step.toExpr())),
                        volts(quantizer.level(quantizer.count() - 1))))
                .show(Line.equal(
                        largest.label(),
                        sum(named("v_top", highest), over(q, integer(2))),
                        top,
                        volts(quantizer.high())))
                .result(largest)
                .build());
        return List.of(size, error, largest);
    }

    private static List<Answer> conversion(Quantizer quantizer, Scalar input, List<Step> steps) {
        long number = quantizer.numberOf(input);
        Scalar level = quantizer.level(number);
        Scalar position = input.minus(quantizer.low()).over(quantizer.step());
        boolean saturated = input.compare(quantizer.low()) < 0 || input.compare(quantizer.high()) >= 0;
        Expr counted = over(
                minus(input.toExpr(), quantizer.low().toExpr()),
                quantizer.step().toExpr());
        Answer found = Answer.of("level", named("v_q", level.toExpr()), volts(level));
        Answer code = Answer.of("code", word("code"), new Value.Keyword(quantizer.code(number)));
        steps.add(SamplingRules.FIND_LEVEL
                .step()
                .fact("saturated", saturated)
                .fact("number", integer(number))
                .show(Line.equal(
                        over(
                                minus(
                                        named("v", input.toExpr()),
                                        named("V_min", quantizer.low().toExpr())),
                                named("q", quantizer.step().toExpr())),
                        counted,
                        Approx.of(((Numeric) position.approximate()).toBig()).toExpr()))
                .show(Line.equal(
                        found.label(),
                        sum(
                                quantizer.low().toExpr(),
                                product(
                                        sum(integer(number), Rational.HALF.toExpr()),
                                        quantizer.step().toExpr())),
                        volts(level)))
                .result(found)
                .build());
        steps.add(SamplingRules.ENCODE_LEVEL
                .step()
                .fact("coding", quantizer.coding())
                .fact("number", integer(number))
                .fact("negative", number < quantizer.count() / 2)
                .fact("bits", quantizer.bits())
                .show(quantizer.counting(number))
                .show(Steps.boxed(code))
                .result(code)
                .build());
        if (!saturated) {
            steps.add(SamplingRules.CHECK_QUANTIZATION_ERROR
                    .step()
                    .show(Line.equal(
                                    abs(minus(input.toExpr(), level.toExpr())),
                                    input.minus(level).abs().toExpr())
                            .then(
                                    Relation.LESS_OR_EQUAL,
                                    quantizer.step().times(Rational.HALF).toExpr()))
                    .build());
        }
        return List.of(found, code);
    }
}
