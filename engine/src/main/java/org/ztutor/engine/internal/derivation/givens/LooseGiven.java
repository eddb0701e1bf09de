package org.ztutor.engine.internal.derivation.givens;

import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Line;

/** States a given by its type alone, where no solver has read it. */
public final class LooseGiven {
    private LooseGiven() {}

    /** In the user's own words, where it cannot be read as its type. */
    public static List<Line> lines(Givens givens, GivenSpec spec) {
        Given given = givens.raw(spec.key());
        try {
            return spec.type() instanceof GivenType.InitialSamples ? samples(given) : List.of(line(givens, spec));
        } catch (InputException unread) {
            return List.of(Line.condition(name(spec.key())).eq(written(given)));
        }
    }

    private static Expr name(String key) {
        return key.length() > 2 ? Exprs.word(key) : Exprs.symbol(key.replaceFirst("(\\d)$", "_$1"));
    }

    private static List<Line> samples(Given given) {
        List<String> texts = given instanceof Given.Fields fields
                ? fields.fields().entrySet().stream()
                        .map(field -> field.getKey() + " = " + String.join(", ", ListReader.texts(field.getValue())))
                        .toList()
                : given instanceof Given.Text text ? List.of(text.text().split("[,;] ")) : ListReader.texts(given);
        return texts.stream()
                .map(text -> text.split(" *= *", 2))
                .map(sides -> Line.condition(sides.length == 2 ? new Expr.Verbatim(sides[0]) : name("initial"))
                        .eq(written(Given.of(sides[sides.length - 1]))))
                .toList();
    }

    private static Line line(Givens givens, GivenSpec spec) {
        String key = spec.key();
        GivenType type = spec.type();
        Line named = Line.condition(name(key));
        if (type instanceof GivenType.RationalIn function) {
            Expr typed = new FunctionReader(givens).expression(key).expr();
            String letter = key.length() == 1 ? key : function.letter();
            return Line.condition(Exprs.apply(letter, Exprs.symbol(Trees.mentions(typed, "s") ? "s" : "z")))
                    .eq(typed);
        } else if (type instanceof GivenType.Grid) {
            Matrix matrix = new ListReader(givens).matrix(key);
            return named.eq(
                    (matrix.height() == 1 && List.of("B", "x0").contains(key) ? matrix.transpose() : matrix).toExpr());
        } else if (type instanceof GivenType.Numbers list
                && list.unit() == Unit.NONE
                && !(givens.raw(key) instanceof Given.Text text && text.text().matches("[A-Za-z -]+"))) {
            return named.eq(Exprs.list(new ListReader(givens)
                    .list(key).stream().map(Scalar::toExpr).toList()));
        } else if (type instanceof GivenType.Equation) {
            Parser.Equation equation = Parser.equation(givens.text(key), Reading.SIGNALS);
            return Line.condition(equation.left()).eq(equation.right());
        } else if (key.equals(CommonGivens.PERIOD.key()) && !givens.isPeriodALetter()) {
            return named.eq(
                    new Expr.Measure(new NumberReader(givens).number(key).toExpr(), "s"));
        }
        return named.eq(written(givens.raw(key)));
    }

    /** As a formula where it is one, and otherwise in the user's own words. */
    private static Expr written(Given given) {
        if (given instanceof Given.Items list) {
            return Exprs.list(list.items().stream().map(LooseGiven::written).toList());
        } else if (given instanceof Given.Fields fields) {
            return Exprs.list(fields.fields().entrySet().stream()
                    .flatMap(field -> Stream.of(new Expr.Verbatim(field.getKey()), written(field.getValue())))
                    .toList());
        }
        String text = ((Given.Text) given).text();
        try {
            return text.matches(".*([A-Za-z]{4}|\\d +[A-Za-z/]+).*")
                    ? new Expr.Verbatim(text)
                    : Parser.expression(text, Reading.of("n", "k", "t", "z", "s"));
        } catch (InputException words) {
            return new Expr.Verbatim(text);
        }
    }
}
