package org.ztutor.generator;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.bank.Bank;
import org.ztutor.bank.ExamFile;
import org.ztutor.bank.Selector;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Spelling;

/** Finds, for each question of an exam file, the question of the issued papers that it still is. */
final class Revision {
    private final ExamFile file;
    private final Bank bank;
    private final Exam issued;
    private final Exam.Paper sample;
    private final Map<Integer, Integer> matches = new TreeMap<>();

    /** The positions of a question in the file and on the papers. */
    private record Pair(int now, int then) {}

    /** @param untouched whether the file has the fingerprint that was recorded */
    Revision(ExamFile file, Bank bank, Exam issued, boolean untouched) {
        this.file = file;
        this.bank = bank;
        this.issued = issued;
        this.sample = issued.papers().get(0);
        IntStream.range(0, file.questions().size())
                .boxed()
                .flatMap(now -> IntStream.range(0, sample.questions().size()).mapToObj(then -> new Pair(now, then)))
                .filter(pair -> untouched ? pair.now() == pair.then() && asksTheSame(pair) : fits(pair))
                .sorted(likeliestFirst())
                .forEachOrdered(pair -> {
                    if (!matches.containsKey(pair.now()) && !matches.containsValue(pair.then())) {
                        matches.put(pair.now(), pair.then());
                    }
                });
    }

    /** Where the question at this position of the file stands on the issued papers. */
    Optional<Integer> then(int now) {
        return Optional.ofNullable(matches.get(now));
    }

    Optional<Recipe> recipe(int then) {
        return issued.recipes().isEmpty()
                ? Optional.empty()
                : Optional.of(issued.recipes().get(then));
    }

    /** The questions that are changed, added or removed, in words; but for those that are to be drawn anew anyway. */
    List<String> changes(IntPredicate excused) {
        List<Integer> removed = IntStream.range(0, sample.questions().size())
                .filter(then -> !matches.containsValue(then))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        List<String> changes = new ArrayList<>();
        for (int now = 0; now < file.questions().size(); now++) {
            if (!matches.containsKey(now)) {
                boolean replaces = removed.remove(Integer.valueOf(now));
                if (!excused.test(now)) {
                    changes.add("question " + Column.numberOf(file, now) + (replaces ? " has changed" : " is new"));
                }
            }
        }
        removed.forEach(then -> changes.add("question " + problem(then).id() + " of the issued papers is removed"));
        return changes;
    }

    /** The questions that are printed under another number, in words. */
    List<String> renumbered() {
        return matches.entrySet().stream()
                .filter(match -> !Column.numberOf(file, match.getKey())
                        .equals(problem(match.getValue()).id()))
                .map(match -> problem(match.getValue()).id() + " is now " + Column.numberOf(file, match.getKey()))
                .toList();
    }

    /** While the questions stay in their places, position counts for more than marks, so that two alike may swap theirs. */
    private Comparator<Pair> likeliestFirst() {
        int count = file.questions().size();
        boolean inPlace = count == sample.questions().size()
                && IntStream.range(0, count).filter(i -> !fits(new Pair(i, i))).count() <= 1;
        return Stream.<Predicate<Pair>>of(
                        pair -> !question(pair).id().isEmpty()
                                && question(pair)
                                        .id()
                                        .equals(problem(pair.then()).id()),
                        this::selectsTheSame,
                        this::readsTheSame,
                        pair -> inPlace && pair.now() == pair.then(),
                        pair -> Objects.requireNonNullElse(question(pair).marks(), BigDecimal.TEN)
                                        .compareTo(Objects.requireNonNullElse(
                                                problem(pair.then()).marks(), BigDecimal.ZERO))
                                == 0,
                        pair -> recipe(pair.then())
                                .filter(recipe -> recipe.stream().startsWith(Recipe.nameOf(question(pair)) + "#"))
                                .isPresent(),
                        pair -> pair.now() == pair.then())
                .map(sign -> Comparator.<Pair, Boolean>comparing(pair -> !sign.test(pair)))
                .reduce(Comparator::thenComparing)
                .orElseThrow();
    }

    private boolean fits(Pair pair) {
        Optional<Origin> origin = sample.questions().get(pair.then()).origin();
        return (question(pair).problem() == null) == origin.isPresent()
                && asksTheSame(pair)
                && origin.map(drawn ->
                                selectsTheSame(pair) || allows(question(pair).selector(), drawn))
                        .orElse(true);
    }

    private boolean asksTheSame(Pair pair) {
        Problem stated = question(pair).problem();
        if (stated == null) {
            return Objects.equals(
                    Recipe.overridesOf(question(pair)).get(Wordings.ASK),
                    overrides(pair).get(Wordings.ASK));
        }
        String stream = recipe(pair.then()).map(Recipe::stream).orElse("");
        return Wordings.askTheSame(
                Choices.shuffled(stated, issued.seed(), stream, sample.student().id()), problem(pair.then()));
    }

    private boolean selectsTheSame(Pair pair) {
        return recipe(pair.then())
                .map(recipe -> recipe.selector().equals(Recipe.selectorOf(question(pair))))
                .orElseGet(() -> sample.questions()
                        .get(pair.then())
                        .origin()
                        .filter(origin ->
                                question(pair).selector().equals(Selector.template(Spelling.normal(origin.template()))))
                        .isPresent());
    }

    private boolean readsTheSame(Pair pair) {
        Problem stated = question(pair).problem();
        return stated == null
                ? Objects.equals(
                        Recipe.overridesOf(question(pair)).get(Wordings.TEXT),
                        overrides(pair).get(Wordings.TEXT))
                : texts(stated).equals(texts(problem(pair.then())));
    }

    /** A selector that the bank refuses is reported when its question is drawn. */
    private boolean allows(Selector selector, Origin origin) {
        try {
            return bank.select(selector).stream()
                    .anyMatch(template -> template.id().equals(origin.template()));
        } catch (InputException unknown) {
            return false;
        }
    }

    private static List<String> texts(Problem problem) {
        return Stream.concat(Stream.of(problem), problem.parts().stream())
                .map(each -> String.valueOf(each.text()))
                .toList();
    }

    private Map<String, String> overrides(Pair pair) {
        return recipe(pair.then()).map(Recipe::overrides).orElse(Map.of());
    }

    private ExamFile.Question question(Pair pair) {
        return file.questions().get(pair.now());
    }

    private Problem problem(int then) {
        return sample.questions().get(then).problem();
    }
}
