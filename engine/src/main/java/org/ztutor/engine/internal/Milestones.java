package org.ztutor.engine.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Milestone;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Finds in a working what marks can be given for, and reads the marks that the problem's {@code scheme} sets. */
public final class Milestones {
    private Milestones() {}

    /** In the order of the working. */
    public static List<Milestone> of(Solution leaf) {
        List<Milestone> found = found(leaf);
        Given scheme = leaf.problem().givens().get(Directions.SCHEME);
        if (scheme == null) {
            return found;
        }
        List<String> names = found.stream().map(Milestone::name).distinct().toList();
        String offer = "the names here are " + String.join(", ", names);
        Map<String, BigDecimal> set = new HashMap<>();
        List<Milestone> all = new ArrayList<>();
        fields(scheme, "scheme gives marks to names, as in scheme: {" + names.get(0) + ": 2}; " + offer)
                .forEach((name, marks) -> {
                    if (names.contains(name)) {
                        set.put(name, marks(name, marks));
                    } else if (isWritten(leaf)) {
                        all.add(new Milestone(name, 1, List.of(), marks(name, marks)));
                    } else {
                        throw refusal(
                                marks,
                                "scheme names '" + name + "', which this working does not have; "
                                        + Spelling.suggest(name, names)
                                                .map(near -> "did you mean " + near + "? T" + offer.substring(1))
                                                .orElse(offer));
                    }
                });
        found.forEach(each -> all.add(new Milestone(each.name(), each.number(), each.results(), set.get(each.name()))));
        requireFit(leaf, all, scheme, offer);
        return all;
    }

    /** Refuses a {@code scheme} that does not suit the working, long before anything is marked by it. */
    static Solution checked(Solution leaf) {
        if (leaf.problem().givens().containsKey(Directions.SCHEME)) {
            of(leaf);
        }
        return leaf;
    }

    /** The parts, each with what the {@code scheme} above them holds under its id in place of its own. */
    static List<Problem> handedDown(Problem whole, List<Problem> parts) {
        Given scheme = whole.givens().get(Directions.SCHEME);
        if (scheme == null) {
            return parts;
        }
        List<String> ids = parts.stream().map(Problem::id).toList();
        String advice = "above parts, scheme goes by their ids, as in scheme: {" + ids.get(0)
                + ": {NAME: 2}}; the parts are " + String.join(", ", ids);
        Map<String, Given> byPart = fields(scheme, advice);
        if (!ids.containsAll(byPart.keySet())) {
            throw refusal(scheme, advice);
        }
        return parts.stream()
                .map(part -> Optional.ofNullable(byPart.get(part.id()))
                        .map(own -> part.with(Directions.SCHEME, own))
                        .orElse(part))
                .toList();
    }

    /** What the scheme leaves over needs something unnamed to go to. */
    private static void requireFit(Solution leaf, List<Milestone> all, Given scheme, String offer) {
        BigDecimal total = leaf.problem().marks();
        Map<String, BigDecimal> set = new HashMap<>();
        all.forEach(each -> Optional.ofNullable(each.set()).ifPresent(marks -> set.put(each.name(), marks)));
        BigDecimal sum = set.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        boolean open = all.stream()
                .anyMatch(each -> each.set() == null
                        && (each.results().stream().anyMatch(leaf.answers()::contains)
                                || leaf.steps().get(each.number() - 1).weight() != Step.Weight.NONE));
        if (total != null && (sum.compareTo(total) > 0 || (sum.compareTo(total) < 0 && !open))) {
            throw refusal(
                    scheme,
                    "the marks in scheme add up to " + sum.toPlainString() + ", but there are " + total.toPlainString()
                            + " to give; make them agree, or leave out some names to share the rest; " + offer);
        }
    }

    private static boolean isWritten(Solution leaf) {
        return leaf.options().isEmpty()
                && leaf.answers().stream().anyMatch(answer -> answer.value() instanceof Value.Words);
    }

    private static Map<String, Given> fields(Given scheme, String advice) {
        if (scheme instanceof Given.Fields named) {
            return named.fields();
        }
        throw refusal(scheme, advice);
    }

    private static BigDecimal marks(String name, Given given) {
        if (given instanceof Given.Text text && text.text().strip().matches("\\d{1,4}(\\.\\d{1,2})?")) {
            return new BigDecimal(text.text().strip());
        }
        throw refusal(given, "in scheme, the marks of " + name + " must be a number from 0 up, such as 2 or 1.5");
    }

    private static InputException refusal(Given at, String message) {
        return new InputException(message, Directions.SCHEME, at.line(), 0);
    }

    private static List<Milestone> found(Solution leaf) {
        List<Step> steps = leaf.steps();
        Map<Integer, List<Answer>> arriving = leaf.answers().stream()
                .filter(Answer::asked)
                .collect(Collectors.groupingBy(answer -> home(steps, answer)));
        List<Milestone> found = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            int number = i + 1;
            List<Answer> answers = arriving.getOrDefault(i, List.of());
            answers.forEach(answer -> found.add(new Milestone(answer.name(), number, List.of(answer), null)));
            if (answers.isEmpty()) {
                found.add(new Milestone(nameOf(leaf, steps.get(i)), number, ownResults(leaf, i), null));
            }
        }
        return found;
    }

    /** Not an answer that a later step finishes, nor an earlier result in another form, nor the mere last of several lines. */
    private static List<Answer> ownResults(Solution leaf, int place) {
        Step step = leaf.steps().get(place);
        return step.results().stream()
                .filter(result -> leaf.answers().stream()
                        .noneMatch(answer -> answer.asked() && AnswerLines.isSame(result, answer)))
                .filter(result -> leaf.steps().stream().limit(place).noneMatch(earlier -> earlier.results()
                        .contains(result)))
                .filter(result -> !StepResults.isUnnamed(result) || step.lines().size() == 1)
                .toList();
    }

    /** A result that is numbered by its place has another name in the next variant, so the rule's is used. */
    private static String nameOf(Solution leaf, Step step) {
        String result = step.results().size() == 1 ? step.results().get(0).name() : "";
        boolean telling = !result.isEmpty()
                && !result.matches(".*-\\d+")
                && leaf.answer(result).isEmpty()
                && leaf.steps().stream()
                        .filter(other -> !other.rule().equals(step.rule()))
                        .flatMap(other -> other.results().stream())
                        .noneMatch(other -> other.name().equals(result));
        return telling ? result : step.rule();
    }

    /** The place of the last step that arrives at the answer. One that only repeats it does not count. */
    private static int home(List<Step> steps, Answer answer) {
        Predicate<Step> result = step -> AnswerLines.isResultOf(step, answer);
        Predicate<Step> stating = step -> step.flatten()
                .flatMap(each -> each.lines().stream())
                .anyMatch(line -> AnswerLines.isAbout(line, answer));
        Predicate<Step> earning = step -> step.weight() != Step.Weight.NONE;
        Predicate<Step> working = step -> step.role() == Step.Role.WORKING;
        return Stream.of(
                        result.and(earning),
                        stating.and(earning),
                        result.or(stating).and(working),
                        working.and(earning))
                .map(test -> IntStream.range(0, steps.size())
                        .filter(i -> test.test(steps.get(i)))
                        .max())
                .flatMapToInt(OptionalInt::stream)
                .findFirst()
                .orElse(steps.size() - 1);
    }
}
