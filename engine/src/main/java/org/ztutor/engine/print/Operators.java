package org.ztutor.engine.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.print.Dialect.Sign;
import org.ztutor.engine.print.Written.Binding;
import org.ztutor.engine.print.Written.Edge;

/** Writes functions, limits, transforms, matrices and labels. */
record Operators(Layout layout) {
    static final Expr E = Exprs.symbol("e");

    private Dialect dialect() {
        return layout.dialect();
    }

    private String small(Expr expr) {
        return layout.smaller().write(expr).text();
    }

    static boolean isCircular(Expr.Call call) {
        return List.of(Expr.Function.SIN, Expr.Function.COS, Expr.Function.TAN).contains(call.function());
    }

    Written write(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return Written.atom(dialect().constant(constant), Edge.LETTER);
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        } else if (expr instanceof Expr.Apply apply) {
            return apply.name() instanceof Expr.Symbol name
                    ? applied(layout.notation().function(name.name()), apply.argument())
                    : applied(
                            layout.write(apply.name()).text(),
                            layout.bracket(layout.smaller().write(apply.argument())));
        } else if (expr instanceof Expr.Subscript subscript) {
            String base = layout.write(subscript.base()).text();
            boolean lowered = dialect().isStacked() && base.contains("_");
            return Written.atom(
                    (lowered ? "{" + base + "}" : base) + dialect().subscript(small(subscript.index())), Edge.LETTER);
        } else if (expr instanceof Expr.Matrix matrix) {
            return matrix.rows().size() == 1 && matrix.rows().get(0).size() == 1
                    ? layout.write(matrix.rows().get(0).get(0))
                    : matrix(matrix, false);
        } else if (expr instanceof Expr.Tuple tuple) {
            return tuple(tuple);
        } else if (expr instanceof Expr.Word word) {
            return Written.atom(dialect().text(layout.words().apply(word.key())), Edge.NAME);
        } else if (expr instanceof Expr.Verbatim verbatim) {
            return Written.atom(dialect().text(verbatim.text()), Edge.NAME);
        } else if (expr instanceof Expr.Measure measure) {
            Written value = layout.bracketBelow(layout.reading(measure).write(measure.value()), Binding.NEGATIVE);
            String unit = measure.unit().equals("°")
                    ? dialect().sign(Sign.DEGREE)
                    : dialect().text(" " + layout.words().apply(measure.unit()));
            return new Written(
                    value.text() + unit,
                    value.isLooserThan(Binding.PRODUCT) ? value.binding() : Binding.PRODUCT,
                    value.start(),
                    Edge.OPEN,
                    value.tall());
        }
        return calculus(expr);
    }

    private Written calculus(Expr expr) {
        if (expr instanceof Expr.Limit limit) {
            return reaching(dialect().limit(small(limit.variable()), small(limit.point())), limit.body(), "");
        } else if (expr instanceof Expr.Series series) {
            return reaching(
                    dialect()
                            .bigOperator(
                                    false,
                                    small(series.index()) + "=" + small(series.from()),
                                    small(series.to()),
                                    layout.words().apply("to")),
                    series.body(),
                    "");
        } else if (expr instanceof Expr.Integral area) {
            String differential = dialect().sign(Sign.THIN_SPACE) + "d" + small(area.variable());
            return reaching(
                    dialect()
                            .bigOperator(
                                    true,
                                    small(area.from()),
                                    small(area.to()),
                                    layout.words().apply("to")),
                    area.body(),
                    differential);
        } else if (expr instanceof Expr.Derivative slope) {
            String order = slope.order() == 1 ? "" : dialect().superscript(String.valueOf(slope.order()));
            Written body = layout.bracket("[", layout.write(slope.body()), "]");
            String sign = dialect().fraction("d" + order, "d" + small(slope.variable()) + order);
            return new Written(sign + body.text(), Binding.OPERATOR, Edge.NAME, Edge.BRACKET, true);
        } else if (expr instanceof Expr.At at) {
            Written body = layout.bracket("", layout.bracketBelow(layout.write(at.body()), Binding.SLASHED), "|");
            String place = dialect().subscript(small(at.variable()) + "=" + small(at.value()));
            return new Written(body.text() + place, Binding.OPERATOR, Edge.NAME, Edge.OPEN, body.tall());
        }
        Expr.Transform transform = (Expr.Transform) expr;
        return applied(
                dialect().transform(transform.operator()), layout.bracket("{", layout.write(transform.body()), "}"));
    }

    private Written reaching(String sign, Expr body, String tail) {
        Written operand = layout.bracketBelow(layout.write(body), Binding.SLASHED);
        return new Written(sign + operand.text() + tail, Binding.OPERATOR, Edge.NAME, Edge.OPEN, true);
    }

    private Written applied(String name, Expr argument) {
        return applied(
                name.equals("GH") ? renamed("G") + renamed("H") : layout.name(name),
                layout.bracket(layout.smaller().write(argument)));
    }

    /** One letter of GH(z), the plant and the sensor sampled together. */
    private String renamed(String block) {
        return layout.name(layout.notation().function(block));
    }

    private static Written applied(String name, Written argument) {
        return new Written(name + argument.text(), Binding.ATOM, Edge.NAME, Edge.BRACKET, argument.tall());
    }

    private Written call(Expr.Call call) {
        Expr argument = call.argument();
        return switch (call.function()) {
            case EXP -> layout.write(Exprs.power(E, argument));
            case SQRT -> {
                Written inner = layout.smaller().write(argument);
                yield new Written(dialect().root(inner.text()), Binding.ATOM, Edge.LETTER, Edge.OPEN, inner.tall());
            }
            case ABS -> layout.bracket("|", layout.write(argument), "|");
            case FLOOR -> layout.bracket("⌊", layout.write(argument), "⌋");
            case STEP -> applied("u", argument);
            case IMPULSE -> applied("delta", argument);
            case FACTORIAL -> suffixed(argument, "!");
            case TRANSPOSE -> suffixed(argument, dialect().isStacked() ? "^{\\mathsf{T}}" : "ᵀ");
            case ARG ->
                layout.signed(Sign.ANGLE, layout.bracketBelow(layout.write(argument), Binding.POWER))
                        .bound(Binding.OPERATOR);
            case DET -> argument instanceof Expr.Matrix matrix ? matrix(matrix, true) : function(call, "");
            default -> function(call, "");
        };
    }

    private Written suffixed(Expr operand, String suffix) {
        Written base = layout.bracketBelow(layout.write(operand), Binding.ATOM);
        return new Written(base.text() + suffix, Binding.POWER, base.start(), Edge.LETTER, base.tall());
    }

    Written function(Expr.Call call, String exponent) {
        String name =
                switch (call.function()) {
                    case ATAN -> dialect().operator("arctan");
                    case ACOS -> dialect().operator("arccos");
                    case LOG10 -> dialect().operator("log") + dialect().subscript("10");
                    case RANK -> dialect().operator(layout.words().apply("rank"));
                    case RE -> dialect().operator("Re");
                    case IM -> dialect().operator("Im");
                    default -> dialect().operator(call.function().name().toLowerCase(Locale.ROOT));
                };
        Written argument = layout.write(call.argument());
        Expr shown = call.argument() instanceof Expr.Named named ? named.label() : call.argument();
        if (shown instanceof Expr.Symbol || shown instanceof Expr.Matrix) {
            String gap = dialect().isStacked() ? "" : " ";
            return new Written(
                    name + exponent + gap + argument.text(),
                    Binding.PRODUCT,
                    Edge.NAME,
                    Edge.ARGUMENT,
                    argument.tall());
        }
        return applied(name + exponent, layout.bracket(argument))
                .bound(exponent.isEmpty() ? Binding.ATOM : Binding.POWER);
    }

    private Written matrix(Expr.Matrix matrix, boolean determinant) {
        List<List<String>> rows = matrix.rows().stream()
                .map(row -> row.stream().map(this::small).toList())
                .toList();
        return new Written(dialect().matrix(rows, determinant), Binding.ATOM, Edge.BRACKET, Edge.BRACKET, true);
    }

    /** The items of a tuple, each but the last with its comma. */
    List<Written> items(Expr.Tuple tuple) {
        List<Written> items = new ArrayList<>();
        for (Expr item : tuple.items()) {
            Written written = layout.write(item);
            String comma = items.size() < tuple.items().size() - 1 ? dialect().sign(Sign.COMMA) : "";
            String text = item == Expr.Constant.ELLIPSIS ? written.text().replace("cdots", "ldots") : written.text();
            items.add(new Written(text + comma, written.binding(), written.start(), written.end(), written.tall()));
        }
        return items;
    }

    private Written tuple(Expr.Tuple tuple) {
        Written inner =
                tuple.items().isEmpty() ? Written.atom("", Edge.LETTER) : Layout.join(items(tuple), Binding.SUM);
        return switch (tuple.brackets()) {
            case NONE -> inner;
            case ROUND -> layout.bracket(inner);
            case SQUARE -> layout.bracket("[", inner, "]");
            case CURLY -> layout.bracket("{", inner, "}");
        };
    }
}
