package org.ztutor.engine.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.internal.syntax.parsing.Brackets;

/** Cuts a cleaned question into words, punctuation and whole formulas. */
final class Pieces {
    private static final String FUNCTIONS =
            "sinh?|cosh?|tanh?|exp|ln|sqrt|pi|delta|omega|zeta|alpha|beta|sigma|theta|tau|lambda|Phi|Gamma|eye|diag|zeros(?=\\()|ones(?=\\()|tf|zpk|conv|array|np";
    private static final String SHORT_WORDS =
            "(?![a-z][A-Z])(?i:an|as|at|be|by|do|if|in|is|it|me|my|no|of|on|or|so|to|up|us|we|ie|eg|hi|ok)";
    private static final Pattern WORD = Pattern.compile("(?<![\\w\\\\])(?!(?:" + FUNCTIONS
            + ")(?![a-z]))(?:[A-Za-zÀ-ž][a-zà-ž]{2,}|[A-Z]{3,}|" + SHORT_WORDS + ")(?![\\w(])");
    private static final Pattern LETTERS =
            Pattern.compile("[A-Za-zÀ-ž]+(?:'[a-z]{1,2})?|[A-Za-z]{2,}/[A-Za-z]{3,}|A/D|D/A|c2d");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)s|[mμu]s|m?secs?|(milli|micro)?seconds?|min(ute)?s?|hours?|[kM]?Hz|rad/s(ec(ond)?)?|m?V|volts?|dB|%|°");
    private static final Pattern ENDS_IN_NUMBER =
            Pattern.compile("(?:.*[=<>≤≥] ?)?[-+±]? ?(?:[\\d.,/*() ]|π|pi|e-?\\d)+|.*]");
    private static final String SIGNS = "=+-*/^<>≤≥±∠";

    /** A word or a mark of punctuation, or else a formula. */
    record Piece(String text, boolean isFormula) {}

    private final List<Piece> pieces = new ArrayList<>();
    private final List<String> chunks;
    private String formula = "";

    private Pieces(String text) {
        chunks = chunks(withoutAsides(text)
                .replaceAll(
                        "(?<=[A-Za-z]{3}|\\b[Oo]n)-(?=[A-Za-z]{2})|(?<=\\w)-(?=(?!sin|cos|exp|sqrt|delta|omega)[A-Za-z][a-z]{2})|(?<=-to|-a|-by|-of| to| of)-(?=[A-Za-z]{2})",
                        " ")
                .replaceAll("(?<=[a-z]{4})=", " = "));
    }

    static List<Piece> of(String text) {
        Pieces reader = new Pieces(text);
        for (int at = 0; at < reader.chunks.size(); at++) {
            reader.take(at);
        }
        reader.endFormula();
        return reader.pieces;
    }

    /** Brackets round words or round an equation are punctuation. */
    private static String withoutAsides(String text) {
        StringBuilder plain = new StringBuilder(text);
        for (int at = 0; at < text.length(); at++) {
            if (Brackets.change(text.charAt(at)) <= 0) {
                continue;
            }
            int end = Brackets.closing(text, at);
            if (end < 0) {
                throw new InputException("a bracket of the question is never closed, in '"
                        + text.substring(at, Math.min(text.length(), at + 30)).strip() + "'");
            }
            String inside = text.substring(at + 1, end);
            boolean apart = text.substring(0, at).matches("(?s)(.*[^-+*/^=\\s]\\s+)?")
                    && text.substring(end + 1).matches("(?s)([,.;:?!].*|\\s+(?![-+*/^]).*)?");
            if (apart
                    && (WORD.matcher(inside)
                                    .results()
                                    .anyMatch(word ->
                                            word.group().length() > 2 || inside.matches(word.group() + " [^-+*/].*"))
                            || inside.matches("[^Σ]*=.*|[\\d.]+ ?(%|ms|k?Hz)"))) {
                plain.setCharAt(at, ' ');
                plain.setCharAt(end, inside.contains("=") ? ',' : ' ');
            }
        }
        return plain.toString();
    }

    /** What spaces part outside brackets, with line ends and punctuation apart. */
    private static List<String> chunks(String text) {
        List<String> chunks = new ArrayList<>();
        for (String cut : Brackets.cutBefore(text, " \n")) {
            if (cut.startsWith("\n")) {
                chunks.add("\n");
            }
            String spaced = cut.strip().replace('\n', ' ');
            // A comma between digits may be a decimal one, and is left to the reader of numbers.
            for (String chunk : Brackets.cutBefore(
                    spaced, spaced.matches("[^,]*\\d,\\d[^,]*") && !spaced.contains(".") ? ";:?" : ",;:?")) {
                Matcher marks = Pattern.compile("([,;:?]?)(.*?)((?<!\\.\\.)\\.|(?<=[a-z]{3})!+)?")
                        .matcher(chunk);
                if (marks.matches()) {
                    Stream.of(marks.group(1), marks.group(2), marks.group(3))
                            .filter(piece -> piece != null && !piece.isEmpty())
                            .forEach(chunks::add);
                }
            }
        }
        return chunks;
    }

    private void take(int at) {
        String chunk = chunks.get(at);
        String next = after(at);
        boolean open = !formula.isEmpty() && SIGNS.indexOf(formula.charAt(formula.length() - 1)) >= 0;
        boolean joined = open || (!next.isEmpty() && SIGNS.indexOf(next.charAt(0)) >= 0);
        if (chunk.equals("\n")) {
            if (!joined) {
                endLine(next);
            }
        } else if (UNIT.matcher(chunk).matches()
                && !joined
                && ENDS_IN_NUMBER.matcher(formula).matches()) {
            formula += " " + chunk;
            endFormula();
        } else if (chunk.matches("[,;:?.]|!+")
                || isWord(chunk, open, next)
                || (formula.isEmpty() && chunk.matches("[=<>≤≥]"))) {
            endFormula();
            pieces.add(new Piece(chunk, false));
        } else if (chunk.equals("-") && !open && (isWord(next, false, "") && next.length() > 1)) {
            endFormula();
            pieces.add(new Piece(",", false));
        } else {
            if (!open
                    && SIGNS.indexOf(chunk.charAt(0)) < 0
                    && (formula.contains("=") || formula.matches("[-\\d.]+|[kntz]"))
                    && (chunk.contains("=") || next.startsWith("="))
                    && !isLeftSide(chunk)) {
                endFormula();
            }
            formula = formula.isEmpty() ? chunk : formula + " " + chunk;
        }
    }

    /** Whether the formula so far is a coefficient, as the 2 of 2 y(k+1) = y(k). */
    private boolean isLeftSide(String chunk) {
        return !formula.contains("=") && chunk.matches("[a-z][(\\[_].*");
    }

    /** A line that ends before a capital ends a sentence. */
    private void endLine(String next) {
        endFormula();
        if (next.matches("[A-Z][a-z]+")
                && WORD.matcher(next).matches()
                && !pieces.isEmpty()
                && pieces.get(pieces.size() - 1).isFormula()) {
            pieces.add(new Piece(".", false));
        }
    }

    private String after(int at) {
        return chunks.stream()
                .skip(at + 1L)
                .filter(chunk -> !chunk.equals("\n"))
                .findFirst()
                .orElse("");
    }

    private boolean isWord(String chunk, boolean open, String next) {
        if (!LETTERS.matcher(chunk).matches() || chunk.matches(FUNCTIONS)) {
            return false;
        } else if (chunk.matches("[aAIi]")) {
            return !open
                    && !next.matches("[=+*/^<>≤≥].*|-")
                    && (formula.isEmpty() || !next.matches("[a-z]([(\\[^].*)?"));
        } else if (chunk.matches("PID?|PD|DC|LQ|[Dd]c|pid?|pd")) {
            return true;
        }
        return chunk.matches(SHORT_WORDS + "|A/D|D/A")
                ? !(open && chunk.matches("a[st]|by"))
                : chunk.length() > 2
                        && !(chunk.length() == 3 && (next.startsWith("=") || (open && !chunk.matches("the|and|for"))));
    }

    private void endFormula() {
        if (!formula.isEmpty()) {
            pieces.add(new Piece(formula, true));
        }
        formula = "";
    }
}
