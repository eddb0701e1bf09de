package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.zTransform;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** The shift theorems, for a number of samples that is a letter: x(n - N) and x(n + N). */
final class LetterShift {
    /** The number of samples at which a formula in the letter is tested. */
    private static final Expr TRIED = integer(3);

    private LetterShift() {}

    static Derivation derive(GeneralSignal signal, Expr.Symbol count) {
        GeneralSignal.Source source = signal.terms().get(0).source();
        Expr.Symbol index = signal.index();
        Expr.Symbol dummy = signal.dummy();
        boolean advance = source.shift() > 0;
        Expr sequence = source.toExpr(index, dummy);
        Expr summed = product(apply(source.names().get(0), dummy), power(Z, negate(dummy)));
        Expr factor = power(Z, advance ? count : negate(count));
        Expr transform = TransformSum.transformOf(source.names().get(0));
        Expr result = product(
                factor,
                advance
                        ? minus(transform, new Expr.Series(dummy, Exprs.ZERO, minus(count, Exprs.ONE), summed))
                        : transform);
        Expr label = apply(GeneralSignal.capital(signal.letter()), Z);
        Step step = TransformRules.GENERAL_SHIFT_BY_LETTER
                .step()
                .fact("dummy", dummy)
                .fact("index", index)
                .fact("count", count)
                .fact("advance", advance)
                .show(Line.equal(
                        tried(zTransform(sequence), count),
                        tried(
                                new Expr.Series(
                                        index,
                                        Exprs.ZERO,
                                        Expr.Constant.INFINITY,
                                        product(sequence, power(Z, negate(index)))),
                                count),
                        tried(
                                product(
                                        factor,
                                        new Expr.Series(
                                                dummy, advance ? count : Exprs.ZERO, Expr.Constant.INFINITY, summed)),
                                count),
                        tried(result, count)))
                .show(Line.equal(Witness.of(label, valueOf(zTransform(sequence), count)), tried(result, count))
                        .box())
                .build();
        return new Derivation(List.of(step), List.of(Answer.of("X", label, result)));
    }

    private static Expr tried(Expr side, Expr.Symbol count) {
        return Witness.of(side, valueOf(side, count));
    }

    private static Expr valueOf(Expr side, Expr.Symbol count) {
        return StandIns.GENERIC.put(Trees.substitute(side, count.name(), TRIED));
    }

    /** Values to try for the letter that counts samples in a transform, which stands in an exponent of z; or one empty trial. */
    static List<Map<String, Expr>> trials(Value transform) {
        return Shapes.exprs(transform).stream()
                .flatMap(Trees::nodes)
                .flatMap(
                        node -> node instanceof Expr.Power power && power.base().equals(Z)
                                ? Trees.symbols(power.exponent()).stream()
                                : Stream.empty())
                .findFirst()
                .map(count -> List.of(Map.of(count, TRIED), Map.<String, Expr>of(count, integer(2))))
                .orElse(List.of(Map.of()));
    }
}
