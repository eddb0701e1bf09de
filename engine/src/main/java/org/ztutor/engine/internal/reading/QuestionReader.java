package org.ztutor.engine.internal.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.derivation.givens.GivenType;

/** Reads a question in English as a problem. Whatever it cannot place, it refuses. */
public final class QuestionReader {
    public static final String KEY = "question";
    private static final int LONGEST = 3000;
    private static final int MOST_OFFERS = 8;
    private static final Set<String> SYSTEMS = Set.of("G", "equation", "A", "L", "plant", "P");

    /** @param doubt why there is a choice; empty if the one reading is sure */
    public record Outcome(List<Problem> readings, String doubt) {}

    private final List<Contract<?>> kinds;
    private final List<Passage> passages = new ArrayList<>();
    private final Map<String, Given> stated;
    private final Map<Passage, Requests> requests = new LinkedHashMap<>();
    private final Set<String> asked = new HashSet<>();

    private QuestionReader(String text, List<Contract<?>> kinds, Map<String, Given> stated) {
        this.kinds = kinds;
        this.stated = stated;
        Pasted.parts(Pasted.cleaned(text)).forEach((part, words) -> passages.add(Passage.of(part, words)));
    }

    /**
     * @param chosen the kind that the user names, if any
     * @param stated the givens beside the question, which win over it
     */
    public static Outcome read(
            String text, List<Contract<?>> kinds, @Nullable Contract<?> chosen, Map<String, Given> stated) {
        if (text.isBlank() || text.length() > LONGEST) {
            throw new InputException(
                    text.isBlank()
                            ? "the question is empty"
                            : "the question is longer than the limit of " + LONGEST
                                    + " characters; paste one question at a time");
        }
        return new QuestionReader(text, kinds, stated).read(chosen);
    }

    private Outcome read(@Nullable Contract<?> chosen) {
        List<Task> tasks = tasks();
        if (chosen != null && (tasks.size() != 1 || !tasks.get(0).is(chosen.name()))) {
            return new Outcome(List.of(problem(List.of(new Task(chosen, last())))), "");
        }
        List<String> unknown = requests.values().stream()
                .flatMap(found -> found.unknown.stream())
                .toList();
        if (tasks.isEmpty()) {
            return offers(
                    unknown.isEmpty()
                            ? "the question does not say what to find"
                            : "no kind is known to answer " + unknown.get(0));
        } else if (!unknown.isEmpty()) {
            throw new InputException(
                    "no kind is known to answer " + unknown.get(0) + " for these givens; reword that, or leave it out");
        }
        Problem problem = problem(tasks);
        for (Task task : tasks) {
            if (task.is("discretize")
                    && !task.has("method")
                    && !task.givens.getOrDefault("G", "").matches(".*1 ?- ?(e ?\\^|exp).*")
                    && !stated.containsKey("method")) {
                String doubt = "the question names no hold and no rule of discretization";
                if (tasks.size() > 1) {
                    throw new InputException(doubt + "; add one, such as 'with a zero-order hold'");
                }
                return new Outcome(
                        Stream.of("zoh", "impulse", "tustin")
                                .map(method -> {
                                    task.givens.put("method", method);
                                    return task.problem();
                                })
                                .toList(),
                        doubt);
            }
        }
        return new Outcome(List.of(problem), "");
    }

    private Passage last() {
        return passages.get(passages.size() - 1);
    }

    private List<Task> tasks() {
        Passage stem = passages.get(0);
        List<Task> tasks = new ArrayList<>();
        List<Requests.Request> above = List.of();
        boolean handedDown = false;
        for (Passage passage : passages) {
            Set<String> facts = facts(passage);
            Requests found = new Requests(passage, facts);
            if (found.found.isEmpty() && (passages.size() == 1 || (!passage.equals(stem) && found.asides.isEmpty()))) {
                found.withoutVerb();
            }
            requests.put(passage, found);
            facts.stream().filter(fact -> fact.startsWith("after-")).forEach(asked::add);
            if (passage.equals(stem) && passages.size() > 1) {
                above = found.found;
                // Words such as 'find the following' lead into the parts.
                found.unknown.removeIf(words -> words.matches("(?i)'\\w+(:|.* following.*|, for.*)?'"));
            } else if (found.found.isEmpty() && found.asides.isEmpty()) {
                above = new Requests(stem, facts(passage)).found;
                handedDown = true;
                if (above.isEmpty() && passages.size() > 1) {
                    found.unknown.add(passage.quoted(0, passage.outline().length()));
                } else if (!above.isEmpty()) {
                    Objects.requireNonNull(requests.get(stem)).unknown.clear();
                    Objects.requireNonNull(requests.get(stem)).found.addAll(above);
                }
                tasks.addAll(tasksOf(above, passage));
            } else {
                tasks.addAll(tasksOf(found.found, passage));
            }
        }
        if (!handedDown) {
            tasks.addAll(0, tasksOf(above, stem));
        }
        return tasks;
    }

    /** Requests of one kind make one task, unless their options differ. */
    private List<Task> tasksOf(List<Requests.Request> found, Passage passage) {
        List<Task> tasks = new ArrayList<>();
        for (Requests.Request request : found) {
            Map<String, String> options = request.phrase().rest().stream()
                    .filter(effect -> effect.contains("="))
                    .collect(Collectors.toMap(
                            effect -> effect.split("=")[0],
                            effect -> effect.split("=")[1],
                            (first, second) -> first,
                            LinkedHashMap::new));
            Task task = tasks.stream()
                    .filter(other -> other.is(request.phrase().head())
                            && options.entrySet().stream().allMatch(option -> other.givens
                                    .getOrDefault(option.getKey(), option.getValue())
                                    .equals(option.getValue())))
                    .findFirst()
                    .orElseGet(() -> {
                        tasks.add(new Task(kind(request.phrase().head()), passage));
                        return tasks.get(tasks.size() - 1);
                    });
            List<String> answers = request.phrase().rest().stream()
                    .filter(effect -> !effect.contains("="))
                    .toList();
            task.givens.putAll(options);
            task.answers.addAll(answers);
            task.wantsUsualAnswers |= answers.isEmpty();
            task.request += request.clause();
        }
        return tasks;
    }

    private Contract<?> kind(String name) {
        return kinds.stream()
                .filter(kind -> kind.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Its own data, those above the parts, the models of earlier parts, and the period wherever it stands. */
    private List<Datum> visible(Passage passage) {
        Set<Datum> data = new LinkedHashSet<>(passage.data());
        data.addAll(passages.get(0).data());
        for (int i = passages.indexOf(passage) - 1; i > 0; i--) {
            if (data.stream().allMatch(datum -> datum.shape() == Datum.Shape.NUMBER)) {
                passages.get(i).data().stream()
                        .filter(datum -> datum.shape() != Datum.Shape.NUMBER)
                        .forEach(data::add);
            }
        }
        List<Datum> periods = passages.stream()
                .flatMap(other -> other.data().stream())
                .filter(datum -> datum.role().matches("T|rate"))
                .toList();
        if (periods.size() == 1) {
            data.addAll(periods);
        }
        return List.copyOf(data);
    }

    /** The shapes and roles of the data that a passage sees, and what the table's facts make of its words. */
    private Set<String> facts(Passage passage) {
        Set<String> facts = new HashSet<>(asked);
        facts.addAll(stated.keySet());
        List<Datum> data = visible(passage);
        for (Datum datum : data) {
            facts.addAll(List.of(
                    datum.shape().fact(),
                    datum.role(),
                    "name-" + datum.bareName().replaceFirst("(?<=.)\\(.*", "")));
        }
        if (data.stream()
                        .filter(datum -> datum.isFunction() && !datum.role().equals("input"))
                        .count()
                > 1) {
            facts.add("blocks");
        }
        String words = passages.get(0).outline() + (passage.equals(passages.get(0)) ? "" : passage.outline());
        Phrases.FACTS.stream()
                .filter(fact -> fact.holds(facts) && fact.isIn(words))
                .forEachOrdered(fact -> facts.add(fact.head()));
        return facts;
    }

    private Problem problem(List<Task> wanted) {
        List<Task> tasks = new ArrayList<>();
        for (Task task : wanted) {
            Set<String> facts = facts(task.passage);
            new Binding(task, visible(task.passage), facts).bind();
            Optional<String> sampler = Chaining.samplerFor(task, facts)
                    .filter(kind -> tasks.stream().noneMatch(earlier -> earlier.is(kind)));
            if (sampler.isPresent()) {
                Task before = new Task(kind(sampler.get()), task.passage);
                before.request = task.request;
                new Binding(before, visible(task.passage), facts).bind();
                Completion.requirePeriod(before, stated);
                tasks.add(before);
            }
            tasks.add(task);
        }
        name(tasks);
        for (int i = 0; i < tasks.size(); i++) {
            Chaining.link(tasks.get(i), tasks.subList(0, i), facts(tasks.get(i).passage));
        }
        qualify(tasks);
        passages.stream()
                .flatMap(passage -> passage.data().stream())
                .filter(datum -> tasks.stream().noneMatch(task -> task.used.contains(datum)))
                .findFirst()
                .ifPresent(datum -> {
                    throw new InputException("the question was read as "
                            + tasks.stream()
                                    .map(task -> task.kind.name())
                                    .distinct()
                                    .collect(Collectors.joining(" and "))
                            + ", which leaves " + datum.quoted()
                            + " unused; say what it is, or leave it out if it does not matter");
                });
        tasks.forEach(task -> Chaining.continueDesign(task, tasks.subList(0, tasks.indexOf(task))));
        tasks.forEach(task -> Completion.complete(task, facts(task.passage), stated));
        return tasks.size() == 1
                ? tasks.get(0).problem()
                : Completion.whole(tasks.stream().map(Task::problem).toList());
    }

    private void qualify(List<Task> tasks) {
        for (Passage passage : passages) {
            List<Task> own = tasks.stream()
                    .filter(task -> passage.part().isEmpty() || task.passage.equals(passage))
                    .toList();
            List<Task> spokenOf = own.isEmpty() ? tasks : own;
            Requests found = Objects.requireNonNull(requests.get(passage));
            Qualifiers.apply(passage, found, facts(passage), spokenOf);
            found.asides.forEach(aside -> spokenOf.get(0).left.add(passage.quoted(aside.start(), aside.end())));
        }
    }

    /** Parts keep the question's letters, with a number where one letter asks for several kinds. */
    private void name(List<Task> tasks) {
        for (int i = 0; tasks.size() > 1 && i < tasks.size(); i++) {
            Task task = tasks.get(i);
            List<Task> together = tasks.stream()
                    .filter(other -> other.passage.equals(task.passage))
                    .toList();
            task.id = passages.size() == 1
                    ? String.valueOf((char) ('a' + i))
                    : task.passage.part()
                            + (together.size() > 1 || task.passage.part().isEmpty()
                                    ? String.valueOf(together.indexOf(task) + 1)
                                    : "");
        }
    }

    /** The kinds that take every datum and lack none of those of their example. */
    private Outcome offers(String doubt) {
        List<Problem> fitting = new ArrayList<>();
        InputException refusal = new InputException(doubt + "; 'ztutor kinds' lists what can be asked");
        for (Contract<?> kind : kinds) {
            Task task = new Task(kind, last());
            try {
                Problem problem = problem(List.of(task));
                if (!task.used.isEmpty()
                        && problem.parts().isEmpty()
                        && kind.signature().example().givens().keySet().stream()
                                .allMatch(key -> task.has(key)
                                        || key.equals("T")
                                        || task.typeOf(key) instanceof GivenType.Choice
                                        || (SYSTEMS.contains(key)
                                                && SYSTEMS.stream().anyMatch(task::has)))) {
                    fitting.add(problem);
                }
            } catch (InputException misfit) {
                refusal.addSuppressed(misfit);
            }
        }
        if (fitting.isEmpty()) {
            throw refusal;
        }
        return new Outcome(fitting.stream().limit(MOST_OFFERS).toList(), doubt);
    }
}
