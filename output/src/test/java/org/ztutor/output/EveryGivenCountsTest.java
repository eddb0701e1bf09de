package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.Kinds;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Fact;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.View;

/** Two laws of reading, held for every kind through its contract. */
class EveryGivenCountsTest {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\^\\d.])\\d+(\\.\\d+)?");
    /** The examples, and the values of choices, come up again and again. */
    private static final Map<Problem, Optional<Solution>> SOLVED = new HashMap<>();

    private static final Map<Solution, String> PRINTED = new IdentityHashMap<>();

    @Property(seed = "12", tries = 3, shrinking = ShrinkingMode.OFF)
    void changingAGivenChangesTheSolutionOrDrawsAWarning(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> ignored = new ArrayList<>();
        for (Contract<?> kind : Kinds.all()) {
            Problem example = kind.signature().example();
            for (GivenSpec given : kind.signature().givens()) {
                // A Jordan form is the same in either time, and takes the word so that it can be a part of a continuous
                // problem.
                if (given.type() instanceof GivenType.DealingFlag
                        || (kind.name().equals("jordan-form") && given.key().equals("time"))) {
                    continue;
                }
                String key = given.key();
                List<String> values = example.givens().get(key) instanceof Given.Text text
                                && NUMBER.matcher(text.text()).find()
                                && !(given.type() instanceof GivenType.Choice)
                        ? List.of(text.text(), withAnotherNumber(text.text(), random))
                        : twoValues(given.type(), random);
                List<Solution> solved = values.stream()
                        .flatMap(value -> solve(example.with(key, value)).stream())
                        .toList();
                boolean warned = solved.stream()
                        .allMatch(solution -> solution.warnings().stream().anyMatch(warning -> new Fact.Keyword(key)
                                .equals(warning.facts().get("key"))));
                if (solved.size() == 2 && !warned && printed(solved.get(0)).equals(printed(solved.get(1)))) {
                    ignored.add(kind.name() + " " + key + " " + values);
                }
            }
        }
        assertThat(ignored).isEmpty();
    }

    @Property(seed = "12", tries = 6, shrinking = ShrinkingMode.OFF)
    void renamingAVariableGivesTheSameAnswersOrARefusal(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> misread = new ArrayList<>();
        for (Contract<?> kind : Kinds.all()) {
            Problem example = kind.signature().example();
            example.givens().forEach((key, given) -> {
                GivenType type = kind.signature().given(key).type();
                boolean inAVariable = type instanceof GivenType.RationalIn
                        || type instanceof GivenType.Signal
                        || type instanceof GivenType.Equation;
                String text = ((Given.Text) given).text();
                Matcher variable = Pattern.compile("(?<![a-z])[zsnkt](?![a-z])").matcher(text);
                if (inAVariable && variable.find()) {
                    String old = variable.group();
                    // q is the forward shift, so in place of s it states another problem.
                    String letter = pick(
                            "abcdfgmpqrvwxy"
                                    .chars()
                                    .mapToObj(Character::toString)
                                    .filter(free -> !text.contains(free) && !(old.equals("s") && free.equals("q")))
                                    .toList(),
                            random);
                    String renamed = text.replaceAll("(?<![a-z])" + old + "(?![a-z])", letter);
                    solve(example.with(key, renamed))
                            .filter(other -> !answers(other, letter, old)
                                    .equals(answers(solve(example).orElseThrow(), letter, old)))
                            .ifPresent(other -> misread.add(kind.name() + " " + key + "=" + renamed));
                }
            });
        }
        assertThat(misread).isEmpty();
    }

    private static Optional<Solution> solve(Problem problem) {
        return SOLVED.computeIfAbsent(problem, EveryGivenCountsTest::solveUnlessRefused);
    }

    private static Optional<Solution> solveUnlessRefused(Problem problem) {
        try {
            return Optional.of(Engine.solve(problem));
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    private static String printed(Solution solution) {
        return PRINTED.computeIfAbsent(
                solution,
                unprinted -> Samples.source(
                        new Document(Heading.NONE, View.SOLUTIONS, List.of(Item.of(solution))), Format.TEXT));
    }

    /** With the new letter, and either index, written as the old letter. */
    private static List<String> answers(Solution solution, String letter, String old) {
        return solution.answers().stream()
                .map(answer -> Answers.plain(answer.value(), Notation.DECIMALS)
                        .toString()
                        .replaceAll("\\b[nk" + letter + "]\\b", old))
                .toList();
    }

    private static String withAnotherNumber(String text, Random random) {
        MatchResult number = pick(NUMBER.matcher(text).results().toList(), random);
        return text.substring(0, number.start())
                + new BigDecimal(number.group()).add(BigDecimal.valueOf(1 + random.nextInt(3)))
                + text.substring(number.end());
    }

    private static List<String> twoValues(GivenType type, Random random) {
        List<String> values = new ArrayList<>(
                type instanceof GivenType.Choice choice
                        // The shortest route is one of the others.
                        ? choice.words().stream()
                                .filter(word -> !word.equals("shortest"))
                                .toList()
                        : type instanceof GivenType.Flag
                                ? List.of("yes", "no")
                                : Stream.of("2", "3", "4", "5")
                                        .map(pattern(type, random)::formatted)
                                        .toList());
        Collections.shuffle(values, random);
        return values.subList(0, Math.min(2, values.size()));
    }

    private static String pattern(GivenType type, Random random) {
        if (type instanceof GivenType.RationalIn function) {
            return "0.%s/(" + function.variables().get(0) + " + 0.1)";
        } else if (type instanceof GivenType.Grid grid) {
            return grid.square() ? "[0.%s 0; 0 0.1]" : pick(List.of("[1, %s]", "%s"), random);
        } else if (type instanceof GivenType.Signal) {
            return "0.%s^k";
        } else if (type instanceof GivenType.Equation) {
            return "y(k) - 0.%sy(k-1) = u(k)";
        } else if (type instanceof GivenType.InitialSamples) {
            return "y(0) = %s";
        }
        return type instanceof GivenType.Numbers ? "[0.1, 0.%s]" : "%s";
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
