package org.ztutor.engine.internal.models.systems;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;

/**
 * An equation in which each derivative, however it was written, has become a symbol that the parser can read.
 *
 * @param marked the signal and the order that each such symbol stands for, by its name
 */
record DerivativeMarks(String text, Map<String, Derivative> marked) {
    private static final String NAME = "(?<name>\\\\?(?:theta|omega|phi)|[A-Za-zθωφ](?:_\\w)?)";
    private static final String OF_TIME = "(?:\\s*\\(\\s*t\\s*\\))";
    private static final String SIGNAL = NAME + OF_TIME + "?";
    private static final String ORDER = "\\^?[({]?(?<order>\\d)?[)}]?\\s*";
    private static final String BELOW = "d\\s*t(?:\\^?(?:\\d|\\{\\d})|\\^\\(\\d\\))?";
    private static final List<Pattern> BY_LEIBNIZ = Stream.of(
                    "\\\\d?frac\\{d" + ORDER + SIGNAL + "}\\{(?<below>" + BELOW + ")}",
                    "\\\\d?frac\\{d" + ORDER + "}\\{(?<below>" + BELOW + ")}\\s*" + SIGNAL,
                    "d" + ORDER + SIGNAL + "\\s*/\\s*(?<below>" + BELOW + ")",
                    "d" + ORDER + "/\\s*(?<below>" + BELOW + ")\\s*" + SIGNAL)
            .map(Pattern::compile)
            .toList();
    private static final Pattern BY_COMMAND =
            Pattern.compile("\\\\(?<marks>d+)ot\\s*\\{?" + NAME + "}?" + OF_TIME + "?");
    private static final Pattern BY_PRIMES = Pattern.compile(NAME + "(?<marks>'+)" + OF_TIME + "?");
    private static final Pattern BY_NUMBER = Pattern.compile(NAME + "\\^\\{?\\((?<order>\\d)\\)}?" + OF_TIME + "?");
    private static final Pattern PLAIN = Pattern.compile("(?<!sin|cos|exp|si|co|ex)" + NAME + OF_TIME);
    private static final Pattern CURRENT = Pattern.compile("(?<![a-z_])(?<name>i)(?![a-z_])");
    private static final Map<String, String> GREEK = Map.of("θ", "theta", "ω", "omega", "φ", "phi");

    /** A signal, differentiated so many times. */
    record Derivative(String signal, int order) {}

    /** Whether the text has a derivative with respect to time. */
    static boolean holdsOne(String typed) {
        String text = withPrimes(typed);
        return Stream.concat(BY_LEIBNIZ.stream(), Stream.of(BY_COMMAND, BY_PRIMES))
                .anyMatch(form -> form.matcher(text).find());
    }

    static DerivativeMarks of(String typed) {
        DerivativeMarks marks = new DerivativeMarks(withPrimes(typed), Map.of());
        for (Pattern form : BY_LEIBNIZ) {
            marks = marks.marking(form, DerivativeMarks::agreedOrder);
        }
        return marks.marking(BY_COMMAND, found -> found.group("marks").length())
                .marking(BY_PRIMES, found -> found.group("marks").length())
                .marking(BY_NUMBER, found -> Integer.parseInt(found.group("order")))
                .marking(PLAIN, found -> 0)
                .markingCurrent();
    }

    /** Where i is differentiated it is a current, which the parser would take for the imaginary unit. */
    private DerivativeMarks markingCurrent() {
        return marked.values().stream().anyMatch(one -> one.signal().equals("i")) ? marking(CURRENT, found -> 0) : this;
    }

    private static String withPrimes(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFD)
                .replaceAll("[\\u0307′’]", "'")
                .replaceAll("[\\u0308″\"]", "''")
                .replaceAll("[\\u20DB‴]", "'''")
                .replace("²", "^2")
                .replace("³", "^3")
                .replace("⁴", "^4");
    }

    private static int agreedOrder(Matcher found) {
        String above = Objects.requireNonNullElse(found.group("order"), "1");
        String below = found.group("below").replaceAll("\\D", "");
        if (!above.equals(below.isEmpty() ? "1" : below)) {
            throw new InputException(
                    "the two orders in " + found.group() + " differ; write a second derivative as d^2y/dt^2");
        }
        return Integer.parseInt(above);
    }

    private DerivativeMarks marking(Pattern form, ToIntFunction<Matcher> order) {
        Map<String, Derivative> more = new LinkedHashMap<>(marked);
        StringBuilder changed = new StringBuilder();
        Matcher found = form.matcher(text);
        while (found.find()) {
            String name = found.group("name").replace("\\", "");
            String symbol = "Q_" + (900 + more.size());
            more.put(symbol, new Derivative(GREEK.getOrDefault(name, name), order.applyAsInt(found)));
            found.appendReplacement(changed, " (Q_{" + symbol.substring(2) + "}) ");
        }
        return new DerivativeMarks(found.appendTail(changed).toString(), more);
    }
}
