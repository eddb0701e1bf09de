package org.ztutor.engine.internal.derivation.givens;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The units that a quantity may be typed in, each as the factor that brings it to the unit of the working. */
public enum Unit {
    NONE(Map.of()),
    SECONDS(Map.of(
            "s",
            "",
            "sec",
            "",
            "second",
            "",
            "seconds",
            "",
            "ms",
            "0.001",
            "msec",
            "0.001",
            "us",
            "0.000001",
            "µs",
            "0.000001",
            "μs",
            "0.000001",
            "min",
            "60")),
    RADIANS_A_SECOND(Map.of("rad/s", "", "rad/sec", "", "hz", "2pi", "khz", "2000pi")),
    HERTZ(Map.of("hz", "", "khz", "1000")),
    VOLTS(Map.of("v", "", "volt", "", "volts", "", "mv", "0.001")),
    BITS(Map.of("bit", "", "bits", "", "-bit", ""));

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    private final Map<String, String> factors;

    Unit(Map<String, String> factors) {
        this.factors = factors;
    }

    /** The unit that a text ends in, in lower case. */
    Optional<String> endOf(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        return factors.keySet().stream()
                .filter(unit -> lower.endsWith(unit)
                        && lower.substring(0, lower.length() - unit.length()).matches("(?s).*([\\d.)\\s\\u00a0π]|pi)"))
                .max(Comparator.comparingInt(String::length));
    }

    /** A range such as "0 to 5 V" or "[-10 10] V" as a plain list. */
    String asList(String text) {
        return this == NONE
                ? text
                : text.replaceFirst("\\s+to\\s+|\\s*\\.{2,3}\\s*", ", ")
                        .replaceFirst("(?s)^\\s*\\[(.*)]\\s*(\\p{L}+)\\s*$", "$1 $2")
                        .replaceAll("(?<=\\d)\\h+(?=\\p{L})", "");
    }

    /** The entries of a list, with a unit that stands only after the last put after each. */
    List<String> attached(List<String> entries) {
        Optional<String> last = entries.isEmpty() ? Optional.empty() : endOf(entries.get(entries.size() - 1));
        return entries.stream()
                .map(entry -> endOf(entry).isPresent() ? entry : entry + last.orElse(""))
                .toList();
    }

    /** The factor as an expression; empty for the unit of the working. */
    String factor(String unit) {
        return factors.getOrDefault(unit, "");
    }

    /** The unit of the working, to follow a description. */
    String suffix() {
        return switch (this) {
            case SECONDS -> " in s";
            case RADIANS_A_SECOND -> " in rad/s";
            case HERTZ -> " in Hz";
            case VOLTS -> " in V";
            case NONE, BITS -> "";
        };
    }
}
