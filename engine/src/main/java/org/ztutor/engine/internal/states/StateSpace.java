package org.ztutor.engine.internal.states;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.algebra.Matrix;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.inverse.Samples;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.ListReader;
import org.ztutor.engine.internal.verify.Verifier;
import org.ztutor.engine.internal.working.Tidy;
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

    /** Whether G is the state matrix, as some books write it, and not a transfer function. */
    public static boolean isMatrix(Givens givens, String key) {
        if (!key.equals("G") || !givens.has(key) || givens.known(key).isPresent()) {
            return false;
        }
        Given given = givens.raw(key);
        return given instanceof Given.Text text
                ? text.text().matches("(?s)\\s*\\[[^z]*[;\\[][^z]*")
                : given instanceof Given.Items list
                        && (givens.goesWith("B", key) || list.items().stream().anyMatch(Given.Items.class::isInstance));
    }

    /** Reads the matrices and shows them in the statement. */
    public static StateSpace read(Givens givens, Needs needs) {
        ListReader reader = new ListReader(givens);
        String key = !givens.has("A") && isMatrix(givens, "G") ? "G" : "A";
        Matrix a = reader.matrix(key);
        int order = a.height();
        if (a.width() != order) {
            throw givens.refusal(
                    key, key + " must be square, but it has " + order + " rows and " + a.width() + " columns");
        }
        show(givens, "A", key, a);
        Matrix b = Matrix.zero(order, 1);
        Matrix c = Matrix.zero(1, order);
        if (needs.hasInput()) {
            b = reader.matrix("B");
            b = b.height() == 1 && b.width() == order ? b.transpose() : b;
            if (b.height() != order) {
                throw givens.refusal(
                        "B", "B must have as many rows as A, which is " + order + ", but it has " + b.height());
            }
            show(givens, "B", "B", b);
        }
        if (needs.hasOutput()) {
            c = reader.matrix("C");
            c = c.width() == 1 && c.height() == order ? c.transpose() : c;
            if (c.width() != order) {
                throw givens.refusal(
                        "C",
                        "C must have as many columns as A has rows, which is " + order + ", but it has " + c.width());
            }
            show(givens, "C", "C", c);
        }
        Matrix none = Matrix.zero(c.height(), b.width());
        Matrix d = needs == Needs.ALL && givens.has("D") ? reader.matrix("D") : none;
        if (!d.isZero() && (d.height() != c.height() || d.width() != b.width())) {
            throw givens.refusal(
                    "D",
                    "D must have the rows of C and the columns of B, so it must be " + c.height() + " by " + b.width());
        } else if (needs == Needs.ALL && givens.has("D")) {
            show(givens, "D", "D", d.isZero() ? none : d);
        }
        return new StateSpace(a, b, c, d.isZero() ? none : d);
    }

    /** The same for a kind that works on the matrices themselves, with constants such as e^-1 in decimals. */
    public static StateSpace readModel(Givens givens, Needs needs) {
        if (givens.has("A")
                && givens.raw("A") instanceof Given.Text text
                && text.text().matches("[^\\[]*z[^\\[]*")) {
            throw givens.refusal(
                    "A",
                    "this kind needs matrices, and not a transfer function; get them from a part of the kind realize, and name that part under use");
        }
        StateSpace typed = read(givens, needs);
        givens.statement()
                .facts()
                .fact("hasB", needs.hasInput())
                .fact("hasC", needs.hasOutput())
                .fact("hasD", needs == Needs.ALL && givens.has("D"));
        return new StateSpace(
                inDecimals(givens, typed.a),
                inDecimals(givens, typed.b),
                inDecimals(givens, typed.c),
                inDecimals(givens, typed.d));
    }

    /** Reads a further square matrix, which goes with an A of this order. */
    public static Matrix square(Givens givens, String key, int order) {
        Matrix matrix = new ListReader(givens).matrix(key);
        if (matrix.height() != order || matrix.width() != order) {
            throw givens.refusal(
                    key,
                    key + " must have " + order + " rows and " + order + " columns, as A has, but it is "
                            + matrix.height() + " by " + matrix.width());
        }
        show(givens, key, key, matrix);
        return inDecimals(givens, matrix);
    }

    private static Matrix inDecimals(Givens givens, Matrix matrix) {
        Matrix decimal = matrix.map(Tidy::decimal);
        if (!decimal.equals(matrix)) {
            givens.preferDecimals();
        }
        return decimal;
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

    private static void show(Givens givens, String letter, String key, Matrix matrix) {
        givens.statement().show(Line.condition(symbol(letter)).eq(plain(matrix)), key);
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
