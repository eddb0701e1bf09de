package org.ztutor.templates.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.print.Printer;
import org.ztutor.templates.Prose;

/**
 * Splits the text of one filled field into words and formulas. While the template runs, a formula fact is one
 * private-use character, since only afterwards is it known whether it stands inside dollar signs.
 */
public final class ProseReader {
    private static final char DOLLAR = '\uE000';
    private static final char AND_START = '\uE001';
    private static final char AND_END = '\uE002';
    private static final char FIRST_HELD = '\uE010';

    /** As in Pandoc, a formula hugs its dollar signs and no digit follows it, so that prices stay prices. */
    private static final Pattern TYPED = Pattern.compile(
            "\\\\\\$|\\$\\$((?:[^$\\\\]++|\\\\.)++)\\$\\$|\\$(?!\\s)((?:[^$\\\\]++|\\\\.)++)(?<!\\s)\\$(?!\\d)",
            Pattern.DOTALL);

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    private final Printer latex;
    private final Printer text;
    private final Notation notation;
    private final List<Expr> held = new ArrayList<>();

    public ProseReader(Printer latex, Printer text, Notation notation) {
        this.notation = notation;
        this.latex = latex.inline();
        this.text = text;
    }

    /** The stand-in for a formula. */
    String hold(Expr formula) {
        if (!held.contains(formula)) {
            held.add(formula);
        }
        return String.valueOf((char) (FIRST_HELD + held.indexOf(formula)));
    }

    /** Text whose dollar signs open no formula. */
    static String literal(String words) {
        return words.replace('$', DOLLAR);
    }

    /** The last separator of a list: the word in running text, and a comma inside a formula. */
    static String conjunction(String word) {
        return AND_START + literal(word) + AND_END;
    }

    /** The spans, or nothing if a formula is left open. */
    Optional<List<Prose.Span>> read(String filled) {
        String[] runs = oneLine(filled).replace("\\$", String.valueOf(DOLLAR)).split("\\$", -1);
        if (runs.length % 2 == 0) {
            return Optional.empty();
        }
        List<Prose.Span> spans = new ArrayList<>();
        for (int i = 0; i < runs.length; i++) {
            if (i % 2 == 0) {
                addWords(runs[i], spans);
            } else if (!runs[i].isBlank()) {
                spans.add(maths(runs[i]));
            }
        }
        return Optional.of(spans);
    }

    private static String oneLine(String filled) {
        StringBuilder line = new StringBuilder(filled.length());
        for (char c : filled.strip().toCharArray()) {
            if (c > ' ') {
                line.append(c);
            } else if (!line.isEmpty() && line.charAt(line.length() - 1) != ' ') {
                line.append(' ');
            }
        }
        return line.toString();
    }

    private void addWords(String run, List<Prose.Span> spans) {
        StringBuilder words = new StringBuilder();
        for (int i = 0; i < run.length(); i++) {
            char c = run.charAt(i);
            if (isHeld(c)) {
                flush(words, spans);
                Expr formula = held.get(c - FIRST_HELD);
                spans.add(new Prose.Maths(latex.print(formula), text.print(formula), ""));
            } else if (c == '\'' && !words.isEmpty() && Character.isLetter(words.charAt(words.length() - 1))) {
                words.append('’');
            } else {
                words.append(c == DOLLAR ? '$' : c == AND_START || c == AND_END ? ' ' : c);
            }
        }
        flush(words, spans);
    }

    private Prose.Maths maths(String run) {
        int and = run.indexOf(AND_START);
        if (and >= 0 && run.indexOf(AND_END, and) > 0) {
            return maths(run.substring(0, and) + ", " + run.substring(run.indexOf(AND_END, and) + 1));
        }
        String source = TexLetters.renamed(run.replace(String.valueOf(DOLLAR), "\\$"), notation);
        StringBuilder tex = new StringBuilder();
        StringBuilder written = new StringBuilder();
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            if (isHeld(c)) {
                // The spaces keep a command on one side from running into a letter on the other.
                tex.append(' ').append(latex.print(held.get(c - FIRST_HELD))).append(' ');
                written.append(" x ");
            } else {
                tex.append(c);
                written.append(c);
            }
        }
        String plain = PlainTex.of(source, c -> isHeld(c) ? text.print(held.get(c - FIRST_HELD)) : "");
        return new Prose.Maths(tex.toString(), plain, written.toString());
    }

    private boolean isHeld(int c) {
        return c >= FIRST_HELD && c < FIRST_HELD + held.size();
    }

    /** The spans of a user's own text. */
    public static List<Prose.Span> typed(String typed) {
        String source = CONTROL.matcher(typed.strip().replace("\r\n", "\n")).replaceAll(" ");
        List<Prose.Span> spans = new ArrayList<>();
        StringBuilder words = new StringBuilder();
        Matcher found = TYPED.matcher(source);
        int at = 0;
        while (found.find()) {
            words.append(source, at, found.start());
            String tex = found.group(1) != null ? found.group(1) : found.group(2);
            if (tex == null) {
                words.append('$');
            } else {
                flush(words, spans);
                String line = tex.replace('\n', ' ');
                spans.add(new Prose.Maths(line, PlainTex.of(line, c -> ""), line));
            }
            at = found.end();
        }
        flush(words.append(source, at, source.length()), spans);
        return spans;
    }

    private static void flush(StringBuilder words, List<Prose.Span> spans) {
        if (!words.isEmpty()) {
            spans.add(new Prose.Words(words.toString()));
            words.setLength(0);
        }
    }
}
