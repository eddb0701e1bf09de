package org.ztutor.engine.internal.models.systems;

import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.List;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.givens.Signature;
import org.ztutor.engine.internal.derivation.moves.Letters;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.models.systems.StateSpace.Needs;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Value;

/** Reads the matrices of a model from the givens. */
public final class StateSpaceReader {
    /** The matrices of a model in continuous time. */
    public static final List<GivenSpec> GIVENS = List.of(
            GivenSpec.of("A", "state matrix", GivenType.SQUARE_MATRIX).written("F"),
            GivenSpec.of("B", "input matrix", GivenType.MATRIX).alsoCalled("H"),
            GivenSpec.of("C", "output matrix", GivenType.MATRIX),
            GivenSpec.of("D", "feedthrough", GivenType.MATRIX).written("J").byDefault("0"),
            CommonGivens.PERIOD);

    /** Those of a model in discrete time. */
    static final List<GivenSpec> DISCRETE = GIVENS.stream()
            .map(given -> switch (given.key()) {
                case "A" -> given.written("Phi", "Φ");
                case "B" -> given.written("Gamma", "Γ");
                default -> given;
            })
            .toList();

    /** The same for a kind in which G cannot be a transfer function. */
    public static final List<GivenSpec> GIVENS_WITH_G = GivenSpec.alsoCalled(DISCRETE, "A", "G");

    /** Says whether typed matrices are those of x(k + 1) or of dx/dt. */
    public static final GivenSpec TIME_BASE =
            GivenSpec.choice("time", Keyword.of("discrete"), Keyword.of("continuous"));

    private StateSpaceReader() {}

    /** Whether the kind's matrices are those of a model in discrete time. */
    public static boolean isDiscrete(Signature kind) {
        return kind.takes("A") && kind.given("A").symbols().contains("Phi");
    }

    /** Reads the matrices and shows them in the statement. */
    public static StateSpace read(Givens givens, Needs needs) {
        requireSampled(givens);
        return readInEitherTime(givens, needs);
    }

    /** A matrix of a continuous model, whose label tells a later part so. It prints as before. */
    public static Answer continuous(Answer matrix) {
        return Answer.of(matrix.name(), Exprs.named(matrix.label(), Letters.TIME), matrix.value());
    }

    static boolean usesContinuous(Givens givens) {
        return givens.has("A")
                && givens.known("A")
                        .filter(a -> a.label() instanceof Expr.Named label
                                && label.value().equals(Letters.TIME))
                        .isPresent();
    }

    /** Whether the matrices are continuous, by {@code time} or as an earlier part's. It becomes a fact of the statement. */
    public static boolean readTime(Givens givens) {
        boolean continuous = givens.has("A") && givens.goesWith("time", "A")
                ? givens.choice("time").equals("continuous")
                : usesContinuous(givens);
        givens.statement().facts().fact("continuous", continuous);
        if (continuous) {
            givens.noteMeaning("time", new Value.Keyword("continuous"));
        }
        return continuous;
    }

    /** Refuses an earlier part's continuous model where a discrete one is needed. */
    private static void requireSampled(Givens givens) {
        if (usesContinuous(givens) && isDiscrete(givens.signature())) {
            throw givens.refusal(
                    "use",
                    "the earlier part's model is continuous, and this part needs a discrete one; sample it in between, with the kind discretize-state-space");
        }
    }

    static StateSpace readInEitherTime(Givens givens, Needs needs) {
        ListReader reader = new ListReader(givens);
        Matrix a = reader.matrix("A");
        int order = a.height();
        if (a.width() != order) {
            throw givens.refusal(
                    "A",
                    givens.name("A") + " must be square, but it has " + order + " rows and " + a.width() + " columns");
        }
        show(givens, "A", a);
        Matrix b = Matrix.zero(order, 1);
        Matrix c = Matrix.zero(1, order);
        if (needs.hasInput()) {
            b = reader.matrix("B");
            b = b.height() == 1 && b.width() == order ? b.transpose() : b;
            if (b.height() != order) {
                throw givens.refusal(
                        "B", "B must have as many rows as A, which is " + order + ", but it has " + b.height());
            }
            show(givens, "B", b);
        }
        if (needs.hasOutput()) {
            c = reader.matrix("C");
            c = c.width() == 1 && c.height() == order ? c.transpose() : c;
            if (c.width() != order) {
                throw givens.refusal(
                        "C",
                        "C must have as many columns as A has rows, which is " + order + ", but it has " + c.width());
            }
            show(givens, "C", c);
        }
        Matrix none = Matrix.zero(c.height(), b.width());
        Matrix d = needs == Needs.ALL && givens.has("D") ? reader.matrix("D") : none;
        if (!d.isZero() && (d.height() != c.height() || d.width() != b.width())) {
            throw givens.refusal(
                    "D",
                    "D must have the rows of C and the columns of B, so it must be " + c.height() + " by " + b.width());
        } else if (needs == Needs.ALL && givens.has("D")) {
            show(givens, "D", d.isZero() ? none : d);
        }
        return new StateSpace(a, b, c, d.isZero() ? none : d);
    }

    /** The same for a kind that works on the matrices themselves, with constants such as e^-1 in decimals. */
    public static StateSpace readModel(Givens givens, Needs needs) {
        requireSampled(givens);
        return readAlgebra(givens, needs);
    }

    /** The same for working that is alike in continuous and in discrete time. */
    public static StateSpace readAlgebra(Givens givens, Needs needs) {
        if (givens.has("A")
                && givens.raw("A") instanceof Given.Text text
                && text.text().matches("[^\\[]*z[^\\[]*")) {
            throw givens.refusal(
                    "A",
                    "this kind needs matrices, and not a transfer function; get them from a part of the kind realize, and name that part under use");
        }
        StateSpace typed = readInEitherTime(givens, needs);
        givens.statement()
                .facts()
                .fact("hasB", needs.hasInput())
                .fact("hasC", needs.hasOutput())
                .fact("hasD", needs == Needs.ALL && givens.has("D"));
        return new StateSpace(
                inDecimals(givens, typed.a()),
                inDecimals(givens, typed.b()),
                inDecimals(givens, typed.c()),
                inDecimals(givens, typed.d()));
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
        show(givens, key, matrix);
        return inDecimals(givens, matrix);
    }

    private static Matrix inDecimals(Givens givens, Matrix matrix) {
        Matrix decimal = matrix.map(WrittenValues::decimal);
        if (!decimal.equals(matrix)) {
            givens.preferDecimals();
        }
        return decimal;
    }

    private static void show(Givens givens, String key, Matrix matrix) {
        givens.noteMeaning(key, Value.Matrix.of(matrix.toExpr()));
        echoShape(givens, key, matrix);
        givens.statement().show(Line.condition(symbol(key)).eq(StateSpace.plain(matrix)), key);
    }

    /** Echoes a vector in the shape that it was taken in, a flat list for B being a column. */
    public static void echoShape(Givens givens, String key, Matrix taken) {
        if (givens.typed().get(key) instanceof Value.Matrix vector
                && vector.rows().size() == taken.width()
                && vector.rows().get(0).size() == taken.height()
                && taken.width() != taken.height()) {
            givens.note(key, Answers.plain(Shapes.transposed(vector), Notation.DECIMALS));
        }
    }
}
