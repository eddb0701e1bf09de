package org.ztutor.engine.internal.working;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** Judges a conclusion in words, such as "so it is not controllable". */
record Conclusions(Desk desk) {
    private static final Pattern CONDITIONAL = Pattern.compile(
            "\\b(if|iff|for|when|whenever|need|needs|must|whether|requires?|test|check|unless|only|open|open-loop|plant|would|either|mode|modes|part|state \\d)\\b|\\?");
    private static final Pattern PROPERTY = Pattern.compile(
            "\\b(not |non-?|isn't )?(?:(?:completely|fully|state|asymptotically|strictly|internally|be) )*(bibo[ -])?(marginally |critically |neutrally )?(un|in)?(stable|marginal|controllable|reachable|observable|stabili[sz]able|detectable)\\b");
    private static final Pattern NO_LIMIT =
            Pattern.compile("no final value|(final value|limit).*(does not|doesn't) (exist|apply)");

    /** The mark of words that conclude nothing is {@link Ruling#WORDS}. */
    Ruling judge(String words) {
        Ruling mark = Ruling.WORDS;
        for (String phrase : words.split("[,;.]| so | hence | therefore | thus | but ")) {
            if (!CONDITIONAL.matcher(phrase).find()) {
                mark = PROPERTY.matcher(phrase).results().map(this::judge).reduce(mark, Ruling::and);
            }
        }
        boolean none = desk.truths().answers().stream()
                .anyMatch(answer -> answer.value().equals(Value.NONE));
        return none && NO_LIMIT.matcher(words).find() ? mark.and(Ruling.RIGHT) : mark;
    }

    private Ruling judge(MatchResult claim) {
        boolean affirmed = (claim.group(1) == null) == (claim.group(4) == null);
        String property = claim.group(5).replace("reachable", "controllable").replace("stabilis", "stabiliz");
        boolean marginal = claim.group(3) != null || property.equals("marginal");
        Optional<Answer> answer = claim.group(2) != null
                ? answer(found -> found.name().contains("bibo")).or(this::verdict)
                : property.matches("stable|marginal")
                        ? verdict().or(() -> answer(found -> found.name().equals("stable")))
                        : answer(found -> found.name().equals(property));
        if (answer.isEmpty()) {
            return property.equals("stable") && affirmed && !marginal && hasOnlyStablePoles()
                    ? Ruling.RIGHT
                    : Ruling.WORDS;
        }
        String truth = answer.get().value() instanceof Value.Keyword word
                ? word.word()
                : answer.get().value().equals(new Value.Truth(true)) ? "stable" : "unstable";
        if (marginal
                ? truth.equals("marginal") == affirmed
                : truth.equals("stable") == affirmed && !(truth.equals("marginal") && claim.group(4) != null)) {
            return Ruling.RIGHT;
        }
        // Books differ on whether marginal is unstable, and on which stability the bare word means.
        boolean disputed = (truth.equals("marginal") && !affirmed)
                || (claim.group(2) == null
                        && !marginal
                        && answer(found -> found.name().contains("bibo")
                                        && found.value().equals(new Value.Truth(affirmed)))
                                .isPresent()
                        && property.equals("stable"));
        return disputed
                ? Ruling.UNDECIDED
                : desk.mistakes().areJustAbove()
                        ? Ruling.FOLLOWS
                        : desk.mistakes()
                                .unexplained(Ruling.wrong(
                                        "line-conclusion", desk.truths().stepOf(answer.get())));
    }

    private Optional<Answer> answer(Predicate<Answer> test) {
        return desk.truths().answers().stream()
                .filter(answer -> answer.value() instanceof Value.Truth)
                .filter(test)
                .findFirst();
    }

    private Optional<Answer> verdict() {
        return desk.truths().answers().stream()
                .filter(answer -> answer.value() instanceof Value.Keyword word
                        && word.word().matches("stable|marginal|unstable"))
                .findFirst();
    }

    private boolean hasOnlyStablePoles() {
        return desk.truths().lettersOfFunctions().isEmpty()
                && Stream.of("Gcl", "Gz")
                        .flatMap(name -> desk.truths().called(name).stream())
                        .findFirst()
                        .map(system -> desk.zeros().polesOf(system.value()))
                        .filter(poles -> !poles.isEmpty()
                                && poles.stream().allMatch(pole -> pole.place().abs() < 1 - pole.radius()))
                        .isPresent();
    }
}
