package org.ztutor.engine.internal.reading;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ztutor.engine.internal.syntax.parsing.Brackets;

/** Brings the values of a question into the terms of a given. */
final class Quantities {
    private static final Pattern RATE = Pattern.compile("(?i)(.*?) ?([kM]?Hz|rad/s\\w*)?");
    private static final Pattern SINUSOID = Pattern.compile(
            "[-+]? ?([\\d.]*) ?\\*? ?(sin|cos) ?\\(?([^knt()+-]*?)[ *]*(kT|nT|[knt])(/[\\d.]+)?\\)?(?: ?u[(\\[][knt][)\\]])?");
    private static final Pattern FUNCTION_OR_LETTER = Pattern.compile(
            "sinh?|cosh?|tanh?|exp|ln|sqrt|pi|delta|omega|zeta|alpha|beta|tau|\\p{L}_\\{?\\w+}?|K[pid]|\\p{L}\\d(?![\\d.])|\\p{L}");

    private static final Pattern QUADRATIC =
            Pattern.compile("z\\^\\{?2}?(?:([-+])(\\d*\\.?\\d+)?\\*?z)?([-+]\\d*\\.?\\d+)?");

    private Quantities() {}

    /** The exact roots of a monic quadratic in decimals. */
    static Optional<String> rootsOf(String polynomial) {
        Matcher terms = QUADRATIC.matcher(polynomial.replace(" ", ""));
        if (!terms.matches()) {
            return Optional.empty();
        }
        BigDecimal middle = new BigDecimal(
                        terms.group(1) == null ? "0" : terms.group(1) + Objects.toString(terms.group(2), "1"))
                .divide(BigDecimal.valueOf(-2));
        BigDecimal square = middle.pow(2).subtract(new BigDecimal(Objects.toString(terms.group(3), "0")));
        BigDecimal root = square.abs().sqrt(MathContext.DECIMAL64);
        String offset = (square.signum() < 0 ? "j*" : "")
                + (root.pow(2).compareTo(square.abs()) == 0
                        ? root.toPlainString()
                        : "sqrt(" + square.abs().toPlainString() + ")");
        return Optional.of(middle.toPlainString() + " + " + offset + ", " + middle.toPlainString() + " - " + offset);
    }

    static String periodOf(String rate) {
        Matcher parts = RATE.matcher(rate);
        String unit = parts.matches() ? Objects.toString(parts.group(2), "Hz").toLowerCase(Locale.ROOT) : "hz";
        if (unit.startsWith("rad")) {
            return "2pi/(" + parts.group(1) + ")";
        }
        String scale = unit.equals("hz") ? "1" : unit.equals("khz") ? "0.001" : "0.000001";
        try {
            return new BigDecimal(scale).divide(new BigDecimal(parts.group(1))).toPlainString();
        } catch (ArithmeticException | NumberFormatException endless) {
            return scale + "/(" + parts.group(1) + ")";
        }
    }

    /** The formula with a number in the place of a letter. */
    static String substituted(String formula, Datum letter) {
        return FUNCTION_OR_LETTER
                .matcher(formula)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group().replaceAll("[_{}]", "").equals(letter.bareName())
                                ? inPlace(formula, found, letter.value())
                                : found.group()));
    }

    private static String inPlace(String formula, MatchResult letter, String value) {
        boolean apart = formula.substring(0, letter.start()).matches("(.*[-+(\\[,;= ])?")
                && !formula.substring(0, letter.start()).matches(".*[\\w)] ")
                && !formula.substring(letter.end()).matches(" ?[\\d.].*");
        return apart && value.matches("[\\d.]+") ? value : "(" + value + ")";
    }

    /** Gives a task the frequencies of a sum of sinusoids in t, or the frequency, wave and amplitude of one. */
    static boolean giveSinusoid(Task task, String signal) {
        List<Matcher> terms = Brackets.cutBefore(signal, "+-").stream()
                .map(term -> SINUSOID.matcher(term.strip()))
                .toList();
        if (!terms.stream().allMatch(Matcher::matches)) {
            return false;
        }
        List<String> rates = terms.stream()
                .map(term -> (term.group(3).isBlank() ? "1" : term.group(3)) + Objects.toString(term.group(5), ""))
                .toList();
        if (task.is("aliasing")) {
            if (terms.stream().anyMatch(term -> !term.group(4).equals("t"))) {
                return false;
            }
            task.give(
                    "frequency",
                    rates.stream().map(rate -> "(" + rate + ")/(2pi) Hz").collect(Collectors.joining(", ")));
            return true;
        }
        Matcher term = terms.get(0);
        String period = term.group(4).matches("[kn]")
                ? task.givens.getOrDefault("T", "1").replaceFirst(" ?s(ec\\w*)?$", "")
                : "1";
        if (terms.size() > 1 || signal.startsWith("-") || !period.matches("[\\d./()]+")) {
            return false;
        }
        task.give("frequency", period.equals("1") ? rates.get(0) : "(" + rates.get(0) + ")/(" + period + ")");
        if (task.takes("wave")) {
            task.give("wave", term.group(2));
        }
        if (!term.group(1).isEmpty()) {
            task.give("amplitude", term.group(1));
        }
        return true;
    }

    /** The number of rows of a typed square matrix. */
    static int orderOf(String matrix) {
        return matrix.contains(";") ? matrix.split(";(?! ?])").length : matrix.split("] ?, ?\\[").length;
    }
}
