package org.ztutor.engine.internal.syntax.parsing;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Renames letters that stand for others. Only the whole of an expression tells, so this comes before the grammar. */
final class OtherLetters {
    private static final Pattern AT_THE_INDEX = Pattern.compile("[(\\[][nk](-\\d++)?[)\\]](?!\\^)");
    private static final Pattern LOWERED = Pattern.compile("([/_]$)|((/[(\\[{]|}\\{)[^)\\]}]*+$)");

    private OtherLetters() {}

    /** Some books call the unit step s(k). It is that only if every s is at the index, and none is a subscript or stands below a bar. */
    static List<Token> withStepAsU(List<Token> tokens) {
        boolean step = IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).names("s"))
                .allMatch(i -> AT_THE_INDEX
                                .matcher(Token.spelling(tokens.subList(i + 1, Math.min(tokens.size(), i + 7))))
                                .lookingAt()
                        && !LOWERED.matcher(Token.spelling(tokens.subList(0, i)))
                                .find());
        return step
                ? tokens.stream()
                        .map(token -> token.names("s") ? token.renamed("u") : token)
                        .toList()
                : tokens;
    }

    /** A capital stands for the variable when none of the usual variables is there to say otherwise. T never does. */
    static List<Token> inLowerCase(List<Token> tokens, Reading reading) {
        if (tokens.stream()
                .anyMatch(token -> token.type() == Token.Type.NAME
                        && (reading.variables().contains(token.text())
                                || (reading.keepsSignals() && token.names("t"))))) {
            return tokens;
        }
        // K alone, as in 2K, is a gain; in 0.5^K or y(K) it is the index.
        boolean gain = tokens.stream().noneMatch(token -> token.is("^") || token.opens());
        return tokens.stream()
                .map(token -> {
                    String lower = token.text().toLowerCase(Locale.ROOT);
                    boolean variable = token.type() == Token.Type.NAME
                            && reading.variables().contains(lower)
                            && !lower.equals("t")
                            && !(gain && lower.equals("k"));
                    return variable ? token.renamed(lower) : token;
                })
                .toList();
    }
}
