package org.ztutor.engine.internal.judging;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Value;

/** Reads inequalities that hold together. A chain is taken apart. */
record InequalityReader(EntryReader entries) {
    private static final String ADVICE = "type inequalities with commas between them, as in b < 1, 1 + a + b > 0";
    private static final Pattern SIGN = Pattern.compile("<=|>=|[<>]");
    private static final Pattern BARS = Pattern.compile("\\|([^|]+)\\|");

    Value.Inequalities read(Given given) {
        String text = AnswerReader.joined(given, "; ");
        if (Words.isNone(text)) {
            return new Value.Inequalities(List.of());
        }
        String plain = text.replaceAll("≤|\\\\leq?\\b", "<=")
                .replaceAll("≥|\\\\geq?\\b", ">=")
                .replace("\\lt", "<")
                .replace("\\gt", ">")
                .replaceFirst("(?s)^\\s*[\\[{](.*)[\\]}]\\s*$", "$1");
        return new Value.Inequalities(Stream.of(plain.split("(?i)\\band\\b|&&?|[;\\n∧]|,(?!\\d)|(?<!\\d),", -1))
                .filter(part -> !part.isBlank())
                .flatMap(this::chain)
                .toList());
    }

    private Stream<Line> chain(String text) {
        List<String> signs =
                SIGN.matcher(text).results().map(MatchResult::group).toList();
        List<String> typed = List.of(SIGN.split(text, -1));
        if (signs.isEmpty()
                || text.matches("(?is).*\\bor\\b.*")
                || typed.stream().anyMatch(side -> side.isBlank() || side.contains("="))) {
            throw new InputException(ADVICE);
        }
        List<Expr> sides = typed.stream()
                .map(side -> entries.formula(BARS.matcher(side).replaceAll("abs($1)")))
                .toList();
        return IntStream.range(0, signs.size())
                .mapToObj(i -> Line.condition(sides.get(i)).then(relation(signs.get(i)), sides.get(i + 1)));
    }

    private static Relation relation(String sign) {
        return switch (sign) {
            case "<" -> Relation.LESS;
            case "<=" -> Relation.LESS_OR_EQUAL;
            case ">" -> Relation.GREATER;
            default -> Relation.GREATER_OR_EQUAL;
        };
    }
}
