package org.ztutor.engine.internal.derivation.givens;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.step.Value;

/**
 * Finds the key that each typed name stands for. Textbooks give G, H, C and D to matrices and to a loop's blocks alike,
 * so those are told by the givens beside them.
 */
public record GivenNames(Signature kind, List<Entry> entries) {
    private static final Pattern MATRIX =
            Pattern.compile("(?s)\\s*(\\[[^z]*[;\\[][^z]*|.*\\b(eye|zeros|diag|array|Matrix|[bp]matrix)\\b.*)");
    private static final Pattern FUNCTION =
            Pattern.compile("(?s).*((?<![a-z])[zs](?![a-z])|\\b(tf|zpk|ss) *\\(|] */ *\\[).*");
    private static final Set<String> BLOCK_LETTERS = Set.of("C", "D", "H");
    private static final Set<String> SHARED_LETTERS = Set.of("G", "H");

    public Optional<String> keyOf(Entry entry) {
        if (entry.name().equals("h") && kind.takes("pulse-response") && isSequence(entry)) {
            return Optional.of("pulse-response");
        }
        String name = entry.name().equals("h") && kind.takes("B") && isList(entry) ? "H" : entry.name();
        Optional<String> plain = kind.keyFor(name);
        if (kind.takes("controller") && BLOCK_LETTERS.contains(name)) {
            if (isBlock(entry)) {
                return Optional.of(name.equals("H") ? "sensor" : "controller");
            } else if (!kind.takes("A")) {
                return Optional.empty();
            }
        }
        if (name.matches("[CD]")
                && isFunction(entry)
                && isBlock(entry)
                && kind.exactKeyFor("controller").isPresent()) {
            return kind.exactKeyFor("controller");
        } else if (name.equalsIgnoreCase("G") && kind.takes("A")) {
            return keyOfG(entry, plain);
        } else if (name.equals("H") && kind.takes("C") && !has("C") && (has("B", "Gamma", "Γ") || hasTransition())) {
            return Optional.of("C");
        }
        return name.equals("F") && isFunction(entry) ? plain.filter(key -> !key.equals("A")) : plain;
    }

    /** The symbol that is printed in place of the usual one, if the given was typed under a textbook's. */
    static Optional<String> symbol(GivenSpec given, String typed) {
        boolean letter = SHARED_LETTERS.contains(typed)
                && (given.type() instanceof GivenType.Grid || given.key().equals("L"));
        return given.symbols().stream()
                .filter(typed::equalsIgnoreCase)
                .findFirst()
                .or(() -> Optional.of(typed).filter(any -> letter))
                .map(symbol -> switch (symbol) {
                    case "Φ" -> "Phi";
                    case "Γ" -> "Gamma";
                    default -> symbol.replaceFirst("^([GT])(\\w)$", "$1_$2");
                });
    }

    private Optional<String> keyOfG(Entry g, Optional<String> plain) {
        if (hasTransition() && !has("B", "Gamma", "Γ") && !isFunction(g)) {
            return Optional.of("B");
        } else if (isMatrix(g)) {
            return plain.map(key -> "A");
        }
        return kind.takes("plant") && isPlant(g) ? Optional.of("plant") : plain;
    }

    /** Whether a controller or a sensor goes with G, and not with some other plant. */
    private boolean isPlant(Entry g) {
        return entries.stream()
                .anyMatch(other -> !other.name().equalsIgnoreCase("G")
                        && keyOf(other)
                                .filter(key -> key.equals("controller") || key.equals("sensor"))
                                .isPresent()
                        && (other.origin().compareTo(g.origin()) >= 0 || !hasPlant()));
    }

    private boolean isBlock(Entry letter) {
        if (entries.stream().anyMatch(other -> other.origin() == letter.origin() && isStateMatrix(other))) {
            return false;
        }
        return !kind.takes("A") || isFunction(letter) || (!isList(letter) && (hasPlant() || has("G")));
    }

    private boolean hasPlant() {
        return has("plant", "L", "Gp", "G_p");
    }

    /** Whether the state matrix is F or Phi, beside which G is the input matrix and H the output matrix. */
    private boolean hasTransition() {
        return entries.stream().anyMatch(entry -> !Set.of("A", "G").contains(entry.name()) && isStateMatrix(entry));
    }

    private boolean isStateMatrix(Entry entry) {
        return switch (entry.name()) {
            case "A", "Phi", "phi", "Φ" -> true;
            case "F" -> !isFunction(entry);
            case "G" -> isMatrix(entry);
            default -> false;
        };
    }

    private boolean has(String... names) {
        return entries.stream().anyMatch(entry -> Stream.of(names).anyMatch(entry.name()::equalsIgnoreCase));
    }

    /** A flat list may be coefficients, unless a list for the input matrix goes with it. */
    private boolean isMatrix(Entry g) {
        if (g.known() != null) {
            return g.known().value() instanceof Value.Matrix;
        }
        return g.given() instanceof Given.Text text
                ? MATRIX.matcher(text.text()).matches() && !isFunction(g)
                : g.given() instanceof Given.Items list
                        && (list.items().stream().anyMatch(Given.Items.class::isInstance)
                                || entries.stream()
                                        .anyMatch(other -> Set.of("B", "H").contains(other.name())
                                                && !isFunction(other)
                                                && other.origin().compareTo(g.origin()) >= 0));
    }

    private static boolean isList(Entry entry) {
        return entry.given() instanceof Given.Items
                || (entry.given() instanceof Given.Text text
                        && text.text().strip().startsWith("[")
                        && !isFunction(entry));
    }

    private static boolean isFunction(Entry entry) {
        if (entry.known() != null) {
            return entry.known().value() instanceof Value.Formula;
        }
        return entry.given() instanceof Given.Fields
                || (entry.given() instanceof Given.Text text
                        && FUNCTION.matcher(text.text()).matches());
    }

    /** Whether it is neither a period nor, beside a state matrix, the input matrix. */
    private boolean isSequence(Entry h) {
        if (isList(h)) {
            return entries.stream().noneMatch(this::isStateMatrix);
        }
        return h.known() != null
                ? h.known().value() instanceof Value.Sequence
                : h.given() instanceof Given.Text text
                        && text.text()
                                .replaceAll("sqrt|ln|min(ute)?s?|(milli|micro)?seconds?", "")
                                .matches("(?s).*([nktz]|,\\s|step|ramp|pulse).*");
    }
}
