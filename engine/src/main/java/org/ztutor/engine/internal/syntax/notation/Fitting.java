package org.ztutor.engine.internal.syntax.notation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Notation;

/**
 * Fits a notation to one page. ztutor gives some letters to different things in different chapters, and a wish goes to
 * the thing that it is usually meant for. Then no two things may share a letter that did not share one before.
 */
final class Fitting {
    static final List<String> MATRICES = List.of("A", "B", "C", "D");

    /** With a subscript these name something else: K_p is no K, and T_i no period. */
    private static final Set<String> UNRELATED = Set.of("K", "k", "T", "W", "M", "t", "n");

    private static final Map<String, List<String>> SPARES = Map.of(
            "Phi",
            List.of("Psi"),
            "h",
            List.of("g", "f"),
            "G",
            List.of("F", "W"),
            "H",
            List.of("F", "W"),
            "F",
            List.of("W", "V"),
            "L",
            List.of("G_o"),
            "k",
            List.of("m", "l"),
            "n",
            List.of("N", "m"),
            "q",
            List.of("p", "d"),
            "P",
            List.of("Q", "chi"));

    private final PageLetters page;
    private final Wishes wishes;
    private final Map<String, String> meant;
    private final Map<String, String> aside = new HashMap<>();

    private Fitting(PageLetters page, Wishes wishes) {
        this.page = page;
        this.wishes = wishes;
        meant = new LinkedHashMap<>(wishes.names());
    }

    /** @throws InputException if two things of the question or its answers would share a name */
    static Map<String, String> symbols(PageLetters page, Wishes wishes) {
        Fitting fitting = new Fitting(page, wishes);
        fitting.keepMatricesApart();
        fitting.dropWhatIsMeantForOtherPages();
        fitting.makeRoom();
        fitting.pairTransforms();
        fitting.pairEntriesOfGains();
        fitting.pairEntriesOfTransition();
        return fitting.notation().symbols();
    }

    private boolean has(String name) {
        return page.all().contains(name);
    }

    /** A and B are also residues and polynomials, and D a controller. A wish for them is for the discrete matrices. */
    private void keepMatricesApart() {
        boolean model = meant.containsKey("A") || meant.containsKey("B");
        for (String letter : MATRICES) {
            String name = model ? meant.remove(letter) : null;
            if (name == null || !page.isMatrix("A")) {
                continue;
            }
            String sampled = letter + "_d";
            String discrete = meant.get(sampled);
            if (page.isContinuous() && (discrete != null || letter.matches("[CD]"))) {
                // Sampling changes neither C nor D.
                meant.put(letter, name);
            } else {
                meant.putIfAbsent(sampled, name);
                if (!page.isContinuous()) {
                    meant.put(letter, discrete == null ? name : discrete);
                }
            }
            if (meant.containsKey(letter)) {
                meant.putIfAbsent(letter + "()", letter);
            }
        }
    }

    private void dropWhatIsMeantForOtherPages() {
        // An L that is to be written K or K_e is an observer's gain, and no loop.
        if (meant.getOrDefault("L", "").matches("K(_.+)?") && !page.isDesign()) {
            meant.remove("L");
            meant.remove("K", "L");
        }
        // T(z) is a polynomial of a controller, and no period.
        if (has("T()") && meant.containsKey("T")) {
            meant.putIfAbsent("T()", "T");
        }
        if (page.isMatrix("T")) {
            meant.remove("T");
            Optional.ofNullable(meant.remove("T_c")).ifPresent(name -> meant.put("T", name));
        }
        // Elsewhere n is an order, and u the unit step.
        if (!page.isSampling() && !page.isArgument("n") && !(page.isStated("n") && !page.isArgument("k"))) {
            meant.remove("n");
        }
        if (!has("u()") && !has("u")) {
            meant.keySet().removeAll(Set.of("u", "u()"));
        }
        boolean dropped = true;
        while (dropped) {
            dropped = meant.keySet()
                    .removeAll(meant.keySet().stream()
                            .filter(usual -> !bare(usual).equals(meant.get(usual))
                                    && bearers(usual).isEmpty()
                                    && !keepers(meant.get(usual)).isEmpty())
                            .toList());
        }
    }

    /** The names on the page that a wish is about. */
    private List<String> bearers(String usual) {
        return page.all().stream()
                .filter(name -> name.equals(usual) || (name.equals(usual + "()") && !meant.containsKey(name)))
                .toList();
    }

    /** The names on the page that have this letter already, and would keep it. */
    private List<String> keepers(@Nullable String letter) {
        Notation notation = notation();
        return page.all().stream()
                .filter(name ->
                        bare(name).equals(letter) && printed(notation, name).equals(letter))
                .toList();
    }

    /** Whatever had a letter that is now wanted steps aside, in the sentences too, unless the question depends on it. */
    private void makeRoom() {
        meant.forEach((usual, letter) -> {
            if (bare(usual).equals(letter)) {
                return;
            }
            for (String keeper : keepers(letter)) {
                boolean label =
                        keeper.endsWith("()") && (Character.isUpperCase(keeper.charAt(0)) || keeper.equals("h()"));
                if (page.isStated(keeper) && !label) {
                    throw clash(usual, keeper, letter);
                }
            }
            String spare = spare(letter);
            if (!meant.containsKey(letter)) {
                aside.put(letter, spare);
            } else if (letter.equals(meant.get(letter + "()"))) {
                aside.put(letter + "()", spare);
            }
        });
        Notation notation = notation();
        Map<String, String> owners = new HashMap<>();
        for (String name : page.all()) {
            String letter = printed(notation, name);
            String other = owners.putIfAbsent(letter, name);
            if (other != null && !thing(other).equals(thing(name))) {
                throw bare(name).equals(letter) ? clash(other, name, letter) : clash(name, other, letter);
            }
        }
    }

    /** Where a sampled model is carried into a later part, A_d is that part's A. */
    private String thing(String name) {
        return page.isContinuous() ? bare(name) : bare(name).replaceFirst("(?<=^[A-D])_d$", "");
    }

    private String spare(String letter) {
        return SPARES.getOrDefault(letter, List.of()).stream()
                .filter(this::isFree)
                .findFirst()
                .orElse(letter.replaceFirst("^[A-Za-z]+", "$0\u0303"));
    }

    private boolean isFree(String letter) {
        return !has(letter) && !has(letter + "()") && !meant.containsValue(letter) && !aside.containsValue(letter);
    }

    /** Y(z) goes with y(k), where its new letter is free. */
    private void pairTransforms() {
        Map.copyOf(meant).forEach((usual, letter) -> {
            String transform = bare(usual).toUpperCase(Locale.ROOT);
            String capital = letter.toUpperCase(Locale.ROOT);
            if (usual.matches("[a-z](\\(\\))?")
                    && letter.matches("[a-z]")
                    && has(bare(usual) + "()")
                    && has(transform + "()")
                    && notation().function(transform).equals(transform)
                    && isFree(capital)) {
                meant.put(transform, capital);
            }
        });
    }

    /** The unknown entries k_1, k_2 of a gain take its new letter in lower case, unless two names would then be one. */
    private void pairEntriesOfGains() {
        Map<String, String> before = Map.copyOf(aside);
        long names = distinctNames();
        for (String gain : List.of("K", "L")) {
            String letter = meant.getOrDefault(gain, "").toLowerCase(Locale.ROOT);
            String prefix = gain.toLowerCase(Locale.ROOT) + "_";
            List<String> entries = page.all().stream()
                    .filter(name -> name.matches(prefix + "\\d+"))
                    .toList();
            if (page.isDesign() && !letter.isEmpty() && entries.stream().noneMatch(page::isStated)) {
                entries.stream()
                        .filter(name -> !meant.containsKey(name))
                        .forEach(name -> aside.put(
                                name, letter + (letter.contains("_") ? "" : "_") + name.substring(prefix.length())));
            }
        }
        if (distinctNames() < names) {
            aside.keySet().retainAll(before.keySet());
        }
    }

    private long distinctNames() {
        Notation notation = notation();
        return page.all().stream()
                .map(name -> printed(notation, name))
                .distinct()
                .count();
    }

    /** Where Φ(z) has stepped aside, its entries and their inverse transforms go with it. */
    private void pairEntriesOfTransition() {
        String letter = aside.get("Phi");
        for (String name : page.all()) {
            if (letter != null && name.matches("Phi_\\d+\\(\\)")) {
                String place = bare(name).substring("Phi".length());
                aside.put("Phi" + place, letter + place);
                aside.put("phi" + place, letter.toLowerCase(Locale.ROOT) + place);
            }
        }
    }

    private Notation notation() {
        Map<String, String> symbols = new HashMap<>(meant);
        meant.forEach((usual, letter) -> {
            if (usual.matches("[A-Za-z]+") && !UNRELATED.contains(usual)) {
                symbols.put(usual + "_", letter);
            }
        });
        symbols.putAll(aside);
        return Notation.FRACTIONS.with(symbols);
    }

    static String printed(Notation notation, String name) {
        return name.endsWith("()") ? notation.function(bare(name)) : notation.symbol(name);
    }

    private static String bare(String name) {
        return name.replace("()", "");
    }

    private InputException clash(String renamed, String other, String letter) {
        String cause = bare(other).equals(letter)
                ? bare(renamed) + " cannot be written " + letter + ", since this problem has another " + letter
                        + " already; rename that " + letter + " too, or choose another letter"
                : bare(other) + " and " + bare(renamed) + " would both be written " + letter
                        + " in this problem; give each its own letter";
        return new InputException("notation: " + cause, Wishes.KEY, wishes.line(), 0);
    }
}
