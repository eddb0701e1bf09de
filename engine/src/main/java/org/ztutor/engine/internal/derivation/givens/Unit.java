package org.ztutor.engine.internal.derivation.givens;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The units that a quantity may be typed in, each as the factor that brings it to the unit of the working. */
public enum Unit {
    NONE(Map.of()),
    SECONDS(spelt(Map.of(
            "s sec secs second seconds",
            "",
            "ms msec millisecond milliseconds",
            "0.001",
            "us µs μs microsecond microseconds",
            "0.000001",
            "min mins minute minutes",
            "60",
            "hr hour hours",
            "3600"))),
    RADIANS_A_SECOND(spelt(Map.of("rad/s rad/sec rad/second", "", "hz", "2pi", "khz", "2000pi", "MHz", "2000000pi"))),
    HERTZ(spelt(Map.of("hz", "", "khz", "1000", "MHz", "1000000"))),
    VOLTS(Map.of("v", "", "volt", "", "volts", "", "mv", "0.001")),
    BITS(Map.of("bit", "", "bits", "", "-bit", ""));

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    private final Map<String, String> factors;

    Unit(Map<String, String> factors) {
        this.factors = factors;
    }

    /** From the spellings of each unit, parted by spaces. */
    private static Map<String, String> spelt(Map<String, String> factors) {
        Map<String, String> each = new HashMap<>();
        factors.forEach((spellings, factor) -> List.of(spellings.split(" ")).forEach(unit -> each.put(unit, factor)));
        return Map.copyOf(each);
    }

    /** The unit that a text ends in. Its case counts only in MHz, which is not mHz. */
    Optional<String> endOf(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        return factors.keySet().stream()
                .filter(unit -> (lower.endsWith(unit) || text.strip().endsWith(unit))
                        && lower.substring(0, lower.length() - unit.length()).matches("(?s).*([\\d.)\\s\\u00a0π]|pi)"))
                .max(Comparator.comparingInt(String::length));
    }

    /** A range such as "0 to 5 V" or "[-10 10] V" as a plain list. */
    String asList(String text) {
        return this == NONE
                ? text
                : text.replaceFirst("^(\\s*[\\d.]+)(?:-|\\s*–\\s*|\\s+-\\s+)(?=[\\d.]+\\s*\\p{L}+\\s*$)", "$1, ")
                        .replaceFirst("\\s+to\\s+|\\s*\\.{2,3}\\s*", ", ")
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
