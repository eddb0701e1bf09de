package org.ztutor.engine.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.verification.Probe;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Gives a main step that declares no result the value that it arrives at, so that a student can have it judged. */
final class StepResults {
    private static final String UNNAMED = "step-";

    private final Contract<?> kind;
    private final Derivation derivation;
    private final Set<String> letters = new HashSet<>(Variables.ALL);
    private final Map<Expr, Answer> byLabel = new HashMap<>();
    private final Set<Expr> given;

    private StepResults(Contract<?> kind, Step statement, Derivation derivation) {
        this.kind = kind;
        this.derivation = derivation;
        given = statement.lines().stream().map(line -> Trees.shown(line.last())).collect(Collectors.toSet());
        Stream.concat(derivation.answers().stream(), declared())
                .forEach(result -> byLabel.putIfAbsent(Trees.shown(result.label()), result));
        derivation.answers().forEach(answer -> letters.addAll(Shapes.symbols(answer.value())));
    }

    static List<Step> added(Contract<?> kind, Step statement, Derivation derivation) {
        StepResults results = new StepResults(kind, statement, derivation);
        return IntStream.range(0, derivation.steps().size())
                .mapToObj(results::added)
                .toList();
    }

    static boolean isUnnamed(Answer result) {
        return result.name().startsWith(UNNAMED);
    }

    private Stream<Answer> declared() {
        return derivation.steps().stream().flatMap(Step::flatten).flatMap(step -> step.results().stream());
    }

    private Step added(int place) {
        Step step = derivation.steps().get(place);
        if (step.role() != Step.Role.WORKING || !step.results().isEmpty()) {
            return step;
        }
        List<Answer> stated = derivation.answers().stream()
                .filter(answer -> answer.asked() && isStatedIn(step, answer))
                .toList();
        List<Answer> results = !stated.isEmpty()
                ? stated
                : Shapes.reversed(step.lines()).stream()
                        .map(line -> resultOf(line, UNNAMED + (place + 1)))
                        .flatMap(Optional::stream)
                        .limit(1)
                        .toList();
        return step.withResults(results);
    }

    /** By a line of the step, or by the contract, if no step has the answer as its result. */
    private boolean isStatedIn(Step step, Answer answer) {
        List<Rule> needed = kind.answer(answer.name()).needs().steps();
        return step.lines().stream()
                        .anyMatch(line -> AnswerLines.isAbout(line, answer)
                                && (line.links().isEmpty() || AnswerLines.endsIn(line, answer)))
                || (needed.size() == 1
                        && needed.get(0).isRuleOf(step)
                        && declared().noneMatch(result -> AnswerLines.isSame(result, answer)));
    }

    /** The end of a chain of equalities that starts with a name, if it is not given and holds no unknown. */
    private Optional<Answer> resultOf(Line line, String name) {
        Expr label = Trees.shown(line.first());
        Expr end = Trees.shown(line.last());
        boolean chain = !line.links().isEmpty() && line.isEquality();
        List<Expr> entries = end instanceof Expr.Matrix ? Trees.children(end) : List.of(end);
        boolean named = !(label instanceof Expr.Sum)
                && (Trees.any(
                                label,
                                node -> node instanceof Expr.Apply
                                        || node instanceof Expr.Transform
                                        || node instanceof Expr.Subscript)
                        || !letters.containsAll(Trees.symbols(label)));
        // A basis is a choice, and so is the order in which roots are numbered.
        boolean chosen = (label instanceof Expr.Symbol && end instanceof Expr.Matrix)
                || Trees.symbols(label).stream()
                        .anyMatch(letter -> Character.isDigit(letter.charAt(letter.length() - 1)))
                || (label instanceof Expr.Subscript lowered && lowered.index() instanceof Expr.Exact);
        boolean condition = end.equals(Exprs.ZERO) && Trees.mentionsAny(label, Variables.ALL);
        if (!chain
                || !named
                || chosen
                || condition
                || given.contains(end)
                || !entries.stream()
                        .allMatch(entry -> PlainSyntax.canPrint(entry) && letters.containsAll(Trees.symbols(entry)))) {
            return Optional.empty();
        }
        Optional<Expr.Symbol> index = Variables.INDICES.stream()
                .filter(letter -> Trees.mentions(end, letter))
                .map(Exprs::symbol)
                .findFirst();
        Answer result = Answer.of(
                name,
                label,
                end instanceof Expr.Matrix matrix
                        ? Value.Matrix.of(matrix)
                        : index.<Value>map(letter -> new Value.Sequence(end, letter))
                                .orElse(new Value.Formula(end)));
        // A second result under one label would make that label useless as a key.
        Answer earlier = byLabel.putIfAbsent(label, result);
        return earlier == null
                ? Optional.of(result)
                : Optional.of(earlier).filter(known -> Shapes.expr(known.value())
                        .filter(value -> Probe.agree(value, end))
                        .isPresent());
    }
}
