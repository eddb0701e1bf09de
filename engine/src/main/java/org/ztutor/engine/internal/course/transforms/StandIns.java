package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.signals.SignalParser;

/** Particular sequences in the place of general signals, by which a formula in X(z) and x(0) gets a value. */
record StandIns(Function<String, Signal> sequenceOf) {
    private static final Expr.Symbol AT = symbol("m'");

    /** Each name gets a sequence of its own, whose samples obey no simple relation by chance. */
    static final StandIns GENERIC = new StandIns(name -> {
        long seed = Math.floorMod(name.hashCode(), 61);
        return Signal.of(Mode.geometric(Scalar.of(7, 5), Scalar.of(40 + seed, 211), 0))
                .plus(Signal.of(Mode.geometric(Scalar.of(30 + seed, 47), Scalar.of(-5, 13), 0)));
    });

    /** The powers of 1/2, of 1/3 and so on, in the order of the names. */
    static StandIns simple(List<String> names) {
        return new StandIns(name ->
                Signal.of(Mode.geometric(Rational.ONE, Scalar.of(1, 2L + Math.max(0, names.indexOf(name))), 0)));
    }

    Expr put(Expr expr) {
        return Trees.rewrite(expr, node -> node instanceof Expr.Apply unknown ? valueOf(unknown) : node);
    }

    /** So that every line about the general signals is tested on these. */
    Meanings meanings() {
        return Meanings.NONE.where(node -> node instanceof Expr.Apply ? Optional.of(put(node)) : Optional.empty());
    }

    private Expr valueOf(Expr.Apply unknown) {
        String name = GeneralSignal.nameOf(unknown);
        Signal sequence = sequenceOf.apply(GeneralSignal.small(name.replace("'", "")));
        Expr at = unknown.argument();
        if (!TransformSum.isTransform(unknown)) {
            if (Trees.symbols(at).isEmpty()
                    && Evaluate.exactly(at) instanceof Rational index
                    && index.isInteger()
                    && Math.abs(index.toDouble()) <= SignalParser.LONGEST_DELAY) {
                return sequence.at(index.numerator().intValueExact()).toExpr();
            }
            boolean delayed = Trees.any(at, Expr.Negation.class::isInstance);
            return term(
                    Trees.substitute(sequence.toExpr(AT), AT.name(), at),
                    delayed ? call(Expr.Function.STEP, at) : Exprs.ONE);
        }
        RationalFunction transform = Stream.iterate(sequence.transform(), RationalFunction::derivative)
                .skip(name.chars().filter(sign -> sign == '\'').count())
                .findFirst()
                .orElseThrow();
        return Trees.substitute(transform.toExpr(Z), Z.name(), at);
    }
}
