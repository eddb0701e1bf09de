package org.ztutor.engine.print;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Value;

/** Answers in the forms that people and programs read. */
public final class Answers {
    private static final Pattern BINARY = Pattern.compile("[01]+");

    private Answers() {}

    /** The answer as it is written on the page: one line, or one for each interval of a range. */
    public static List<Line> lines(Answer answer) {
        Value value = answer.value();
        if (value instanceof Value.Equation equation) {
            return List.of(Line.condition(equation.left()).then(Relation.EQUAL, equation.right()));
        } else if (value instanceof Value.Inequalities region && !region.lines().isEmpty()) {
            return region.lines();
        } else if (value instanceof Value.Range range && !range.intervals().isEmpty()) {
            List<Line> lines = new ArrayList<>();
            for (Value.Interval interval : range.intervals()) {
                Line line = within(range.variable(), interval);
                lines.add(lines.size() < range.intervals().size() - 1 ? line.noting(Exprs.word("or")) : line);
            }
            return lines;
        }
        Expr shown = toExpr(value);
        if (shown instanceof Expr.Word || shown instanceof Expr.Verbatim) {
            return List.of(Line.condition(Exprs.product(answer.label(), Exprs.COLON, shown)));
        }
        return WideMatrices.fitted(Line.condition(answer.label()).then(Relation.EQUAL, shown));
    }

    /** Final answers for a page. Formulas go side by side as far as they fit, and what is said in words has its own line. */
    public static List<Block> blocks(List<Answer> answers) {
        List<Block> blocks = new ArrayList<>();
        List<Line> row = new ArrayList<>();
        for (Answer answer : answers) {
            if (answer.value() instanceof Value.Words words && !words.passages().isEmpty()) {
                blocks.addAll(words.passages());
            } else if (Trees.shown(answer.label()) instanceof Expr.Word && !(answer.value() instanceof Value.Range)) {
                close(row, blocks);
                blocks.addAll(lines(answer));
            } else {
                row.addAll(lines(answer));
            }
        }
        close(row, blocks);
        return blocks;
    }

    private static void close(List<Line> row, List<Block> blocks) {
        blocks.addAll(row.size() > 1 ? List.of(new Block.Row(row)) : row);
        row.clear();
    }

    /** An open interval as an inequality. */
    public static Line within(Expr variable, Value.Interval interval) {
        boolean fromBelow = Exprs.negate(interval.low()) == Expr.Constant.INFINITY;
        boolean toAbove = interval.high() == Expr.Constant.INFINITY;
        if (fromBelow != toAbove) {
            return Line.condition(variable)
                    .then(fromBelow ? Relation.LESS : Relation.GREATER, fromBelow ? interval.high() : interval.low());
        }
        return Line.condition(interval.low()).then(Relation.LESS, variable).then(Relation.LESS, interval.high());
    }

    private static Expr toExpr(Value value) {
        if (value instanceof Value.Formula formula) {
            return formula.expr();
        } else if (value instanceof Value.Sequence sequence) {
            return sequence.expr();
        } else if (value instanceof Value.Matrix matrix) {
            return new Expr.Matrix(matrix.rows().stream()
                    .map(row -> row.stream().map(Answers::toExpr).toList())
                    .toList());
        } else if (value instanceof Value.Keyword keyword) {
            return BINARY.matcher(keyword.word()).matches()
                    ? new Expr.Verbatim(keyword.word())
                    : Exprs.word(keyword.word());
        } else if (value instanceof Value.Truth truth) {
            return Exprs.word(truth.value() ? "yes" : "no");
        } else if (value instanceof Value.Words words) {
            return words.passages().isEmpty()
                    ? Exprs.word("marked-by-a-person")
                    : new Expr.Verbatim(words.brief().replace('\n', ' '));
        }
        List<Value> items = items(value);
        List<Expr> written = items.stream()
                .map(item -> item instanceof Value.Ordered ? Exprs.group(toExpr(item)) : toExpr(item))
                .toList();
        return items.isEmpty()
                ? Exprs.word("none")
                : Exprs.list(value instanceof Value.Unordered ? paired(written) : written);
    }

    /** With each pair a + jb and a - jb as a ± jb. */
    private static List<Expr> paired(List<Expr> values) {
        List<Expr> left = new ArrayList<>(values);
        List<Expr> paired = new ArrayList<>();
        while (!left.isEmpty()) {
            Expr value = left.remove(0);
            List<Expr> terms = Trees.terms(value);
            List<Expr> real = terms.subList(0, terms.size() - 1);
            Expr last = terms.get(terms.size() - 1);
            Expr twin = real.isEmpty() ? Exprs.negate(last) : Exprs.sum(Exprs.sum(real), Exprs.negate(last));
            boolean pair = Trees.any(last, Expr.Constant.J::equals) && left.remove(twin);
            Expr offset = Trees.unsigned(last);
            paired.add(pair ? new Expr.PlusMinus(real.isEmpty() ? Exprs.BLANK : Exprs.sum(real), offset) : value);
        }
        return paired;
    }

    private static List<Value> items(Value value) {
        if (value instanceof Value.Inequalities) {
            return List.of();
        } else if (value instanceof Value.Range range) {
            return range.intervals().stream()
                    .<Value>map(span -> Value.Ordered.of(List.of(span.low(), span.high())))
                    .toList();
        } else if (value instanceof Value.Matrix matrix) {
            return matrix.rows().stream().<Value>map(Value.Ordered::new).toList();
        }
        return value instanceof Value.Ordered ordered ? ordered.items() : ((Value.Unordered) value).items();
    }

    /** The value in plain syntax, as text or as lists of text, the way a user could give it. */
    public static Given plain(Value value, Notation notation) {
        if (value instanceof Value.Formula || value instanceof Value.Sequence) {
            return Given.of(PlainSyntax.of(toExpr(value), notation));
        } else if (value instanceof Value.Equation equation) {
            return Given.of(
                    PlainSyntax.of(equation.left(), notation) + " = " + PlainSyntax.of(equation.right(), notation));
        } else if (value instanceof Value.Inequalities region) {
            return new Given.Items(
                    region.lines().stream().map(line -> plain(line, notation)).toList(), 0);
        } else if (value instanceof Value.Keyword keyword) {
            return Given.of(keyword.word());
        } else if (value instanceof Value.Truth truth) {
            return Given.of(String.valueOf(truth.value()));
        } else if (value instanceof Value.Words words) {
            return Given.of(words.brief());
        }
        return new Given.Items(
                items(value).stream().map(item -> plain(item, notation)).toList(), 0);
    }

    private static Given plain(Line inequality, Notation notation) {
        String sign =
                switch (inequality.links().get(0).relation()) {
                    case LESS -> " < ";
                    case LESS_OR_EQUAL -> " <= ";
                    case GREATER -> " > ";
                    default -> " >= ";
                };
        return Given.of(
                PlainSyntax.of(inequality.first(), notation) + sign + PlainSyntax.of(inequality.last(), notation));
    }
}
