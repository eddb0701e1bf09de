package org.ztutor.engine.internal.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.internal.syntax.parsing.Brackets;

/**
 * The words above the parts of a question, or one part, with its numbers and formulas taken out.
 *
 * @param outline the words, with # in the place of each number and § in that of any other datum
 */
record Passage(String part, String outline, List<Datum> data) {
    private static final String NAME =
            "(?:\\p{L}{1,3}|omega|zeta|alpha|beta|sigma|theta|tau|lambda|Gamma|%OS)(?:_?\\{?[\\w,]{1,4}}?)?";
    private static final String LABEL =
            NAME + "\\*?(?:[(\\[](?:[zsqwkntx]|[kn][Th]|-?\\d+|∞|N|e\\^[{(]?j\\S{1,4}[})]?|j[ωw])[)\\]])?";
    private static final Pattern LEFT = Pattern.compile(LABEL + "(?:/" + LABEL + ")?");
    private static final Pattern MENTION = Pattern.compile("(?!(?:sin|cos|exp|δ|delta|e\\^)\\b)(?:" + LABEL + "(?:/"
            + LABEL + "(?<=\\)))?|[AGFΦ]\\^\\{?[kn]}?|e\\^[{(]?[AF][tTh][})]?|\\(\\p{L}+, ?\\p{L}+\\)|[|∠]" + LABEL
            + "\\|?)");
    private static final Pattern SIGNAL = Pattern.compile(
            "(?<![a-zA-Z])[a-zA-Z](?:_\\w+)?(?:[(\\[]\\(?[knt][Th]?\\)?(?: ?[-+] ?\\d*[Th]?\\)?[Th]?)?[)\\]]|_\\{?[kn](?: ?[-+] ?\\d+)?}?)");
    private static final Pattern LOST_POWER = Pattern.compile("(?<![\\d.^])\\d[\\d.]* ?[-+] ?[\\d.]*z-\\d");
    private static final Pattern STATES = Phrases.named("STATES");

    static Passage of(String part, String text) {
        StateEquations states = new StateEquations(STATES.matcher(text).find());
        StringBuilder outline = new StringBuilder();
        List<Datum> data = new ArrayList<>();
        for (Pieces.Piece piece : Pieces.of(text)) {
            String formula = piece.text();
            Optional<Phrase> idle = Phrases.IDLE_FORMULAS.stream()
                    .filter(phrase -> piece.isFormula()
                            && phrase.pattern()
                                    .matcher(formula.replace(" ", ""))
                                    .matches())
                    .findFirst();
            if (!piece.isFormula()
                    || (idle.isEmpty() && MENTION.matcher(formula).matches())) {
                outline.append(' ').append(formula.replaceAll("[_{}#§@]", ""));
            } else if (idle.isPresent()) {
                idle.get().effects().forEach(word -> outline.append(' ').append(word));
            } else if (states.take(formula)) {
                outline.append(" §");
            } else {
                for (Datum datum : dataOf(formula)) {
                    data.add(datum.placed(part, outline.length() + 1));
                    outline.append(
                            datum.shape() == Datum.Shape.NUMBER || datum.shape() == Datum.Shape.BOUND ? " #" : " §");
                }
            }
        }
        states.matrices().forEach(matrix -> data.add(matrix.placed(part, outline.length())));
        outline.append(" . ").append(String.join(" ", states.words()));
        return withRoles(part, outline.toString(), data, states);
    }

    private static List<Datum> dataOf(String formula) {
        if (LOST_POWER.matcher(formula).find()) {
            throw new InputException("'" + formula
                    + "' seems to have lost its raised powers in pasting; write z^-1 for the inverse of z");
        }
        List<String> sides = Brackets.cutBefore(formula, "=<>≤≥").stream()
                .map(side -> side.replaceFirst("^[=<>≤≥]", "").strip())
                .toList();
        String last = sides.get(sides.size() - 1);
        List<String> names = sides.subList(0, sides.size() - 1);
        boolean named = names.stream().allMatch(name -> LEFT.matcher(name).matches());
        if (formula.matches(".*[<>≤≥].*")) {
            return List.of(
                    named && names.size() == 1
                            ? Datum.of(names.get(0), last, Datum.Shape.BOUND)
                            : Datum.of("", formula, Datum.Shape.OTHER));
        } else if (names.isEmpty()) {
            return List.of(Datum.of("", formula));
        } else if (names.size() == 1 && formula.matches(".*(\\b[a-z]'|d\\^?2?[a-z](\\(t\\))?/dt).*")) {
            return List.of(Datum.of("", formula, Datum.Shape.DIFFERENTIAL));
        } else if (names.size() == 1 && isEquation(names.get(0), last)) {
            return List.of(Datum.of("", formula, Datum.Shape.EQUATION));
        } else if (last.equals("0") && names.get(names.size() - 1).contains("z") && !named) {
            return List.of(Datum.of("", names.get(names.size() - 1), Datum.Shape.POLYNOMIAL));
        } else if (!named) {
            return List.of(Datum.of("", formula, Datum.Shape.OTHER));
        }
        List<Datum> each = names.stream().map(name -> Datum.of(name, last)).toList();
        return each.get(0).isFunction() ? each.subList(0, 1) : each;
    }

    /** A signal that is set equal to a formula in the index, steps and impulses is no equation. */
    private static boolean isEquation(String left, String right) {
        if (!SIGNAL.matcher(left).find()) {
            return false;
        }
        return !LEFT.matcher(left).matches()
                || SIGNAL.matcher(right)
                        .results()
                        .anyMatch(signal -> !signal.group().matches("u.*|[wω]_.*")
                                || (left.startsWith("y")
                                        && right.matches(".*u[(\\[][kn] ?-.*")
                                        && !right.contains("^")));
    }

    /** Gives each datum its role, and blanks the words that gave it, so that they are not taken for a request. */
    private static Passage withRoles(String part, String outline, List<Datum> data, StateEquations states) {
        StringBuilder left = new StringBuilder(outline);
        List<Datum> cast = new ArrayList<>();
        for (Datum datum : data) {
            String role = datum.role().isEmpty() && datum.shape() != Datum.Shape.SIGNAL
                    ? states.roleOf(datum.bareName()).orElse("")
                    : datum.role();
            String marked = outline.substring(0, datum.at()) + "@" + outline.substring(datum.at() + 1);
            Set<String> facts = new HashSet<>(Set.of(
                    datum.shape().fact(), datum.name().isEmpty() ? "nameless" : "named", "unit-" + unitOf(datum)));
            if (!cast.isEmpty()
                    && outline.substring(cast.get(cast.size() - 1).at(), datum.at())
                            .matches("[#§]( ,)?( and)?( at)? ")) {
                facts.add("after-" + cast.get(cast.size() - 1).role());
            }
            for (Phrase phrase : Phrases.ROLES) {
                boolean byName = phrase.rest().contains("by-name");
                Matcher words = phrase.pattern().matcher(byName ? datum.bareName() : marked);
                if (role.isEmpty() && phrase.holds(facts) && (byName ? words.matches() : words.find())) {
                    role = phrase.head();
                    if (!byName && !datum.isFunction() && !phrase.rest().contains("keep")) {
                        IntStream.range(words.start(), words.end())
                                .filter(at -> Character.isLetter(left.charAt(at)))
                                .forEach(at -> left.setCharAt(at, '_'));
                    }
                }
            }
            cast.add(datum.as(role));
        }
        return new Passage(part, left.toString(), cast);
    }

    private static String unitOf(Datum datum) {
        String value = datum.value().toLowerCase(Locale.ROOT);
        return value.matches("±.*(v|volts?)")
                ? "span"
                : value.matches(".*(hz|rad/s[a-z]*)")
                        ? "frequency"
                        : value.matches(".*(v|volts?)")
                                ? "volts"
                                : value.matches(".*(s|sec|second|min|minute)") ? "time" : "none";
    }

    /** The words of a stretch of the outline, for a message. */
    String quoted(int start, int end) {
        return "'"
                + outline.substring(start, end)
                        .replaceAll("[#§_][#§_ ]*", "... ")
                        .replaceAll(" ([,.?;:])(?!\\.)", "$1")
                        .strip()
                + "'";
    }
}
