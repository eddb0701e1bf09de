package org.ztutor.engine.internal.states;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.algebra.Matrix;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.inverse.Samples;
import org.ztutor.engine.internal.verify.Verifier;
import org.ztutor.engine.internal.working.Worked;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** A model in state space. Matrices that a kind does not need, and a missing D, are zero. */
public record StateSpace(Matrix a, Matrix b, Matrix c, Matrix d) {
    public static final String MODEL_TOPIC = "state-space";
    public static final String DESIGN_TOPIC = "state-design";

    private static final int CHECKED_SAMPLES = 3;

    /** Which matrices a kind reads besides A. */
    public enum Needs {
        STATES,
        INPUT,
        OUTPUT,
        ALL;

        public static Needs of(boolean input, boolean output) {
            return input ? (output ? ALL : INPUT) : output ? OUTPUT : STATES;
        }

        public boolean hasInput() {
            return this == INPUT || this == ALL;
        }

        public boolean hasOutput() {
            return this == OUTPUT || this == ALL;
        }
    }

    /** The matrices that a kind needs, in the order A, B, C, D, each under its letter and the suffix. */
    public List<NamedMatrix> named(String suffix, Needs needs) {
        List<NamedMatrix> matrices = new ArrayList<>(List.of(NamedMatrix.of("A" + suffix, a)));
        if (needs.hasInput()) {
            matrices.add(NamedMatrix.of("B" + suffix, b));
        }
        if (needs.hasOutput()) {
            matrices.add(NamedMatrix.of("C" + suffix, c));
        }
        if (needs == Needs.ALL) {
            matrices.add(NamedMatrix.of("D" + suffix, d));
        }
        return matrices;
    }

    /** Each of those as an answer under its bare letter. */
    public static List<Answer> answers(List<NamedMatrix> matrices) {
        return matrices.stream()
                .map(matrix ->
                        matrix.answer(((Expr.Symbol) matrix.label()).name().substring(0, 1)))
                .toList();
    }

    public static Block boxed(List<NamedMatrix> matrices) {
        return new Block.Row(matrices.stream()
                .map(matrix -> Line.equal(matrix.expr(), plain(matrix.value())).box())
                .toList());
    }

    /** A matrix as it is written: one of a single entry without its brackets. */
    public static Expr plain(Matrix matrix) {
        return matrix.height() == 1 && matrix.width() == 1 ? matrix.get(0, 0).toExpr() : matrix.toExpr();
    }

    public int order() {
        return a.height();
    }

    /** Whether there is one input and one output. */
    public boolean isSingle() {
        return b.width() == 1 && c.height() == 1;
    }

    /** The transfer function from each input to each output, over the characteristic polynomial. */
    public List<List<RationalFunction>> transfers() {
        return TransferMatrix.of(this).entries();
    }

    /** The transfer function with nothing cancelled, and its working. */
    public Worked<RationalFunction> singleTransfer() {
        if (!isSingle()) {
            throw new InputException("this needs one input and one output, but B has " + b.width()
                    + " columns and C has " + c.height() + " rows; keep one of each");
        }
        TransferMatrix transfer = TransferMatrix.of(this);
        return new Worked<>(transfer.entries().get(0).get(0), transfer.steps());
    }

    /** The step that compares D, CB and CAB with the start of the transfer functions' series. */
    public Step checkMarkov(List<List<RationalFunction>> transfers) {
        Step.Builder step = Step.of("check-markov");
        Expr left = Exprs.named("C", c.toExpr());
        Expr right = Exprs.named("B", b.toExpr());
        for (int n = 0; n < CHECKED_SAMPLES + order(); n++) {
            int at = n;
            Matrix series = Matrix.of(
                    d.height(),
                    d.width(),
                    (i, j) -> transfers.get(i).get(j).samples(at + 1).get(at));
            Verifier.confirm(series.sameAs(n == 0 ? d : c.times(a.pow(n - 1)).times(b)), "the pulse response");
            if (n < CHECKED_SAMPLES) {
                Expr formula = n == 0
                        ? Exprs.named("D", d.toExpr())
                        : term(left, power(Exprs.named("A", a.toExpr()), n - 1), right);
                step.show(Line.equal(apply("g", integer(n)), formula, plain(series)));
            }
        }
        if (isSingle()) {
            step.show(Line.equal(
                    apply("G", Z),
                    Samples.of("g", symbol("k"), transfers.get(0).get(0), CHECKED_SAMPLES)
                            .series()));
        }
        return step.build();
    }
}
