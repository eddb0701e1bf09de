package org.ztutor.engine.internal.derivation.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** What the verifier makes of some blocks: a word for each relation and cell, or "false" if it withholds them. */
final class Judged {
    private Judged() {}

    static Expr read(String text) {
        return switch (text) {
            case "inf" -> Expr.Constant.INFINITY;
            case "-inf" -> Exprs.negate(Expr.Constant.INFINITY);
            default -> Parser.expression(text, Reading.VALUE);
        };
    }

    static String of(Block... blocks) {
        return of(new Verifier(Set.of("n", "k"), List.of()), blocks);
    }

    static String of(Verifier verifier, Block... blocks) {
        List<String> words = new ArrayList<>();
        try {
            verifier.verify(
                    Step.of("rule").show(List.of(blocks)).build(),
                    outcome -> words.add(
                            switch (outcome.status()) {
                                case EVALUATED -> "true";
                                case NAMING -> "naming";
                                case PASSED_OVER -> "open";
                            }));
        } catch (SelfCheckException withheld) {
            return "false";
        }
        return String.join(" ", words);
    }

    static Line equation(Expr left, Expr right) {
        return Line.of(left).then(Relation.EQUAL, right);
    }

    static String equal(Expr left, String right) {
        return of(equation(left, read(right)));
    }

    /** A chain of inequalities, such as {@code -1 < K <= 2}, that is not asserted. */
    static Line condition(String text) {
        Map<String, Relation> signs = Map.of(
                "<",
                Relation.LESS,
                "<=",
                Relation.LESS_OR_EQUAL,
                ">",
                Relation.GREATER,
                ">=",
                Relation.GREATER_OR_EQUAL,
                "=",
                Relation.EQUAL);
        String[] words = text.split(" ", -1);
        Line line = Line.condition(read(words[0]));
        for (int i = 1; i < words.length; i += 2) {
            line = line.then(Objects.requireNonNull(signs.get(words[i])), read(words[i + 1]));
        }
        return line;
    }
}
