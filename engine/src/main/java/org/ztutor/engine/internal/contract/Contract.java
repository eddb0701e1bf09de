package org.ztutor.engine.internal.contract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.Kind;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Signature;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Rubric;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Value;

/**
 * All that the rest of ztutor knows about a kind of problem.
 *
 * @param aliases other names that people use for the kind
 * @param checker works out from the givens, apart from the solver, what the checks compare with
 * @param figures the check of the marked points of each figure, by its caption
 * @param rubric what the judge is handed
 * @param extras the rules of main steps that no answer needs, such as a sketch; they go when answers are asked for by name
 * @param required groups of keys, from each of which the solver needs one
 * @param ignored the keys that it takes with a model, and has no use for
 * @param possibilities by the name of an answer, or of what a quiz asks in its place
 */
public record Contract<C>(
        Signature signature,
        String title,
        Topic topic,
        List<String> aliases,
        Solver solver,
        Function<Instance, C> checker,
        List<AnswerSpec<C>> answers,
        Map<String, BiPredicate<C, Figure>> figures,
        Rubric rubric,
        List<Rule> extras,
        List<List<String>> required,
        Set<String> ignored,
        Map<String, Possible> possibilities) {
    /** The option by which every kind chooses among its ways of solving. */
    private static final String METHOD = "method";

    public static <C> Builder<C> of(
            String name, String title, Topic topic, Solver solver, Function<Instance, C> checker) {
        return new Builder<>(name, title, topic, solver, checker);
    }

    public String name() {
        return signature.kind();
    }

    public AnswerSpec<C> answer(String name) {
        return answers.stream()
                .filter(answer -> answer.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(name() + " declares no answer " + name));
    }

    public List<String> answerNames() {
        return answers.stream().map(AnswerSpec::name).toList();
    }

    public Kind describe() {
        Map<String, List<String>> choices = new LinkedHashMap<>();
        List<Kind.Input> inputs = new ArrayList<>();
        for (GivenSpec given : signature.givens()) {
            Map<String, String> titles = new HashMap<>();
            if (given.type() instanceof GivenType.Choice choice) {
                choices.put(given.key(), choice.words());
                choice.keywords().forEach(keyword -> titles.put(keyword.word(), keyword.title()));
            }
            boolean usual = given.key().equals(METHOD)
                    || signature.example().textAndGivens().containsKey(given.key());
            inputs.add(new Kind.Input(
                    given.key(),
                    given.label(),
                    given.type().description(),
                    titles,
                    usual,
                    otherNames(given),
                    required.contains(List.of(given.key())) ? "" : given.fallback(),
                    ignored.contains(given.key())));
        }
        return new Kind(
                name(),
                topic.key(),
                signature.keys(),
                choices,
                signature.example(),
                title,
                topic.title(),
                inputs,
                answerNames(),
                aliases,
                required,
                answers.stream()
                        .map(answer -> new Kind.Output(
                                answer.name(),
                                answer.meaning(),
                                answer.needs().condition().replaceFirst(";.*", ""),
                                answer.type().shape() == Prompt.Shape.WRITTEN))
                        .toList());
    }

    /** Those that no other given of this kind has a better claim to. */
    private List<String> otherNames(GivenSpec given) {
        return Stream.concat(given.symbols().stream(), given.aliases().stream())
                .filter(other -> signature.keyFor(other).equals(Optional.of(given.key())))
                .distinct()
                .toList();
    }

    /** Collects a contract, in the order in which its givens and answers are listed. */
    public static final class Builder<C> {
        private final String name;
        private final String title;
        private final Topic topic;
        private final Solver solver;
        private final Function<Instance, C> checker;
        private final List<String> aliases = new ArrayList<>();
        private final Map<String, GivenSpec> givens = new LinkedHashMap<>();
        private final List<AnswerSpec<C>> answers = new ArrayList<>();
        private final Map<String, BiPredicate<C, Figure>> figures = new HashMap<>();
        private final List<Rule> extras = new ArrayList<>();
        private final List<List<String>> required = new ArrayList<>();
        private final Set<String> ignored = new HashSet<>();
        private final Map<String, AnswerType> results = new HashMap<>();
        private final Map<String, Possible> possibilities = new HashMap<>();
        private Supplier<Slips> slips = Rubric.PLAIN.slips();
        private Problem example;

        private Builder(String name, String title, Topic topic, Solver solver, Function<Instance, C> checker) {
            this.name = name;
            this.title = title;
            this.topic = topic;
            this.solver = solver;
            this.checker = checker;
            example = Problem.of(name);
        }

        public Builder<C> alsoCalled(String... others) {
            aliases.addAll(List.of(others));
            return this;
        }

        public Builder<C> takes(GivenSpec... more) {
            return takes(List.of(more));
        }

        public Builder<C> takes(List<GivenSpec> more) {
            more.forEach(given -> givens.putIfAbsent(given.key(), given));
            return this;
        }

        /** Says that the solver refuses a problem with none of these givens. */
        public Builder<C> requires(String... oneOf) {
            required.add(List.of(oneOf));
            return this;
        }

        /** Says what this kind's solver takes for a given that is left out. */
        public Builder<C> byDefault(String key, String value) {
            givens.put(key, Objects.requireNonNull(givens.get(key), key).byDefault(value));
            return this;
        }

        public Builder<C> ignores(String... keys) {
            ignored.addAll(List.of(keys));
            return this;
        }

        /** An answer that is compared by value. If it can be {@code none}, it is otherwise a formula. */
        public Builder<C> answer(String answer, BiPredicate<C, Value> check) {
            return answer(answer, AnswerType.PLAIN, check);
        }

        public Builder<C> answer(String answer, AnswerType type, BiPredicate<C, Value> check) {
            answers.add(new AnswerSpec<>(answer, "", type, check, Needs.ALL));
            return this;
        }

        /** What the last answer is, in a few words. */
        public Builder<C> means(String meaning) {
            AnswerSpec<C> last = answers.remove(answers.size() - 1);
            answers.add(new AnswerSpec<>(last.name(), meaning, last.type(), last.check(), last.needs()));
            return this;
        }

        /** The main steps that the last answer needs, and that some other does not. It is stated in the last that is taken. */
        public Builder<C> needs(Rule... steps) {
            return amended(old -> new Needs(List.of(steps), old.after(), old.readOff(), old.condition()));
        }

        /** The answers from which the last one is worked. */
        public Builder<C> after(String... others) {
            return amended(old -> new Needs(old.steps(), List.of(others), old.readOff(), old.condition()));
        }

        /** The step to add for the last answer, which the usual working does not state. */
        public Builder<C> readOff(Rule step) {
            return amended(old -> new Needs(old.steps(), old.after(), step, old.condition()));
        }

        /** Finishes the sentence "kind gives answer only", for the last answer. */
        public Builder<C> only(String condition) {
            return amended(old -> new Needs(old.steps(), old.after(), old.readOff(), condition));
        }

        private Builder<C> amended(UnaryOperator<Needs> change) {
            AnswerSpec<C> last = answers.remove(answers.size() - 1);
            answers.add(new AnswerSpec<>(
                    last.name(), last.meaning(), last.type(), last.check(), change.apply(last.needs())));
            return this;
        }

        public Builder<C> each(Possible possible, String... names) {
            List.of(names).forEach(answer -> possibilities.put(answer, possible));
            return this;
        }

        public Builder<C> extras(Rule... steps) {
            extras.addAll(List.of(steps));
            return this;
        }

        public Builder<C> results(ResultSpec... ofSteps) {
            List.of(ofSteps).forEach(result -> results.put(result.name(), result.type()));
            return this;
        }

        /** The slips of method, in the order in which they are tried. They are not loaded until an answer is wrong. */
        public Builder<C> slips(Supplier<Slips> inOrder) {
            slips = inOrder;
            return this;
        }

        public Builder<C> figure(String caption, BiPredicate<C, Figure> check) {
            figures.put(caption, check);
            return this;
        }

        /** Adds a given to the example. */
        public Builder<C> example(String key, String value) {
            example = example.with(key, value);
            return this;
        }

        public Contract<C> build() {
            return new Contract<>(
                    new Signature(name, List.copyOf(givens.values()), example),
                    title,
                    topic,
                    List.copyOf(aliases),
                    solver,
                    checker,
                    List.copyOf(answers),
                    Map.copyOf(figures),
                    new Rubric(
                            answers.stream().collect(Collectors.toMap(AnswerSpec::name, AnswerSpec::type)),
                            results,
                            slips),
                    List.copyOf(extras),
                    List.copyOf(required),
                    Set.copyOf(ignored),
                    Map.copyOf(possibilities));
        }
    }
}
