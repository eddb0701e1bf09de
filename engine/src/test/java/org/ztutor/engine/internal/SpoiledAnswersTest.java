package org.ztutor.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Kind;
import org.ztutor.engine.Problem;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.contract.AnswerSpec;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;

/** Spoils each answer and each marked point of each kind, and demands that the solution is withheld. */
class SpoiledAnswersTest {
    /** What a solver returned, before it was checked. */
    private record Unchecked(Problem problem, Contract<?> kind, Givens givens, Derivation derivation) {
        private static final Map<Problem, Unchecked> SOLVED = new HashMap<>();

        static Unchecked of(Problem problem) {
            return SOLVED.computeIfAbsent(problem, Unchecked::solve);
        }

        private static Unchecked solve(Problem problem) {
            Contract<?> kind = Solving.kindOf(problem);
            Givens givens = Solving.givens(problem, kind.signature());
            return new Unchecked(problem, kind, givens, kind.solver().solve(givens));
        }

        /** Without the working, so that nothing but the check against the givens can object. */
        boolean passes(List<Answer> answers, Block... figures) {
            try {
                Solving.verified(
                        problem,
                        kind,
                        givens,
                        new Derivation(
                                List.of(Step.of("any").show(List.of(figures)).build()), answers));
                return true;
            } catch (SelfCheckException withheld) {
                return false;
            }
        }

        List<Block.Picture> pictures() {
            return derivation.steps().stream()
                    .flatMap(Step::flatten)
                    .flatMap(step -> step.shown().stream())
                    .filter(Block.Picture.class::isInstance)
                    .map(Block.Picture.class::cast)
                    .toList();
        }
    }

    /** Each kind's example, and problems for the answers and the cases that it does not reach. */
    static Stream<Problem> problems() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/checked-problems"))) {
            for (Path file : files.sorted().toList()) {
                lines.addAll(Files.readAllLines(file));
            }
        }
        Stream<Problem> further = lines.stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Solved.problem(line.split(": ", 2)[0], line.split(": ", 2)[1]));
        return Stream.concat(Engine.kinds().stream().map(Kind::example), further);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void aSpoiledAnswerOrFigureIsWithheld(Problem problem) {
        Unchecked solved = Unchecked.of(problem);
        List<Answer> answers = solved.derivation().answers();
        assertThat(solved.passes(answers, solved.pictures().toArray(Block[]::new)))
                .as("the solution as it is")
                .isTrue();
        List<String> passed = new ArrayList<>();
        for (Answer answer : answers) {
            Spoilers.of(answer.value())
                    .filter(value -> solved.passes(Shapes.replaced(
                            answers, answers.indexOf(answer), Answer.of(answer.name(), answer.label(), value))))
                    .forEach(value -> passed.add(answer.name() + " = " + Answers.plain(value, Notation.DECIMALS)));
        }
        for (Block.Picture picture : solved.pictures()) {
            Spoilers.of(picture.figure())
                    .filter(figure -> solved.passes(answers, new Block.Picture(picture.caption(), figure)))
                    .forEach(figure -> passed.add(picture.caption()));
        }
        assertThat(passed).as(problem.kind() + " " + problem.givens().keySet()).isEmpty();
    }

    @Test
    void theProblemsReachEveryAnswerAndFigureThatIsDeclared() throws IOException {
        Set<String> reached = new HashSet<>();
        problems().map(Unchecked::of).forEach(solved -> Stream.concat(
                        solved.derivation().answers().stream().map(Answer::name),
                        solved.pictures().stream().map(Block.Picture::caption))
                .forEach(name -> reached.add(solved.kind().name() + " " + name)));

        assertThat(Kinds.all().stream()
                        .flatMap(kind -> Stream.concat(
                                        kind.answers().stream().map(AnswerSpec::name), kind.figures().keySet().stream())
                                .map(name -> kind.name() + " " + name))
                        .filter(declared -> !reached.contains(declared)))
                .isEmpty();
    }

    /** Each is a faultless solution, of another question than the one asked. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
        transfer-function # equation=y(k) - 0.5y(k-1) = u(k)             # equation=y(k) - 0.5y(k-1) = 7u(k)
        discretize        # G=1/(s+1) | T=0.1 | method=backward          # G=1/(s+1) | T=0.1 | method=forward
        discretize        # G=e^(-0.2s)/(s+1) | T=0.1 | method=tustin    # G=1/(s+1) | T=0.1 | method=tustin
        discretize        # G=a/(s+a)                                    # G=a/(s+2a)
        inverse-z         # X=z/(z-a)                                    # X=z/(z-a^2)
        stability         # P=z - e^(-a)                                 # P=z - e^a
        """)
    void theSolutionOfAnotherProblemIsWithheld(String kind, String asked, String solved) {
        Unchecked right = Unchecked.of(Solved.problem(kind, asked));
        Derivation other = Unchecked.of(Solved.problem(kind, solved)).derivation();

        assertThatThrownBy(() -> Solving.verified(right.problem(), right.kind(), right.givens(), other))
                .isInstanceOf(SelfCheckException.class)
                .hasMessageContaining("does not fit the givens");
    }
}
