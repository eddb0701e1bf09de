package org.ztutor.engine.internal.course.sampling.diagrams;

import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.Asked;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Combining;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code block-diagram}. */
final class BlockDiagramSolver {
    private final Ring ring;
    private final GroupValues values;
    private final StarredEquations equations;
    private final List<Group> loop;

    /** What is divided by one plus the loop, the input included. */
    private final List<Group> passed;

    /** Whether any block that the output depends on has a formula. */
    private final boolean numeric;

    private final List<Step> steps = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();

    private BlockDiagramSolver(Ring ring, GroupValues values) {
        this.ring = ring;
        this.values = values;
        equations = new StarredEquations(ring, values);
        loop = ring.isClosed() ? ring.loop() : List.of();
        passed = ring.size() == 0
                ? equations.direct()
                : Stream.concat(equations.path().stream(), ring.entering().stream())
                        .toList();
        List<Group> all = Stream.of(equations.direct(), passed, loop)
                .flatMap(List::stream)
                .toList();
        all.forEach(values::of);
        numeric = all.stream().anyMatch(group -> group.isKnown() && !group.isInput() && !group.isGain())
                || all.stream().allMatch(group -> group.isGain() || group.isInput());
    }

    static Derivation solve(Givens givens) {
        GivenDiagram diagram = GivenDiagram.read(givens);
        Ring ring = givens.reading("forward", () -> new Ring(diagram));
        diagram.show(givens, ring.drawnSignals());
        givens.statement().facts().fact("input", diagram.input().isKnown());
        BlockDiagramSolver solver = new BlockDiagramSolver(ring, new GroupValues(givens, diagram.period()));
        solver.steps.addAll(solver.equations.steps());
        List<Group> entangled = solver.equations.entangled();
        if (entangled.isEmpty()) {
            solver.findTransfer(new Group(List.of(diagram.input())), givens.asked());
        } else if (entangled.stream().anyMatch(solver.values::onlyShiftsTheInput)) {
            throw givens.refusal(
                    "forward",
                    "before its first sampler the input is only scaled or delayed by whole periods; give that as a number, or as z^-1 after the sampler");
        } else {
            solver.findOutput(entangled);
        }
        return new Derivation(solver.steps, solver.answers, solver.values.lostDigits());
    }

    private void findTransfer(Group input, Asked asked) {
        Expr label = Witness.of(StarredEquations.RATIO, equations.transfer(this::value));
        Answer byName = Answer.of("G", StarredEquations.RATIO, equations.transfer(Group::asLetter));
        Line divided = Line.equal(label, equations.transfer(equations.meaning(Group::inZ)));
        steps.add(DiagramRules.DIVIDE_BY_INPUT
                .step()
                .show(numeric ? divided : divided.box())
                .result(byName)
                .build());
        Expr result = equations.transfer(Group::asLetter);
        if (numeric) {
            result = values.written(whole(BlockDiagramSolver::withoutInput));
            steps.addAll(values.steps(group -> !group.isInput()));
            if (ring.isClosed() || withoutInput(passed).size() > 1) {
                steps.add(concluded(
                        substitution(label, BlockDiagramSolver::withoutInput),
                        label,
                        Answer.of("G", StarredEquations.RATIO, result)));
            }
        }
        answers.add(Answer.of("G", StarredEquations.RATIO, result));
        if (input.isKnown() || asked.namesAny("Y")) {
            steps.addAll(values.steps(Group::isInput));
            Expr product = numeric || input.isKnown()
                    ? term(result, values.written(values.of(input)))
                    : equations.output(Group::asLetter);
            addOutput(
                    DiagramRules.MULTIPLY_BY_INPUT.step(),
                    product,
                    numeric && input.isKnown() ? values.written(whole(groups -> groups)) : product);
        }
    }

    private static List<Group> withoutInput(List<Group> groups) {
        return groups.stream().filter(group -> !group.isInput()).toList();
    }

    private void findOutput(List<Group> entangled) {
        Answer none = Answer.of("G", word("pulse-transfer-function"), Value.NONE);
        answers.add(none);
        steps.add(DiagramRules.NO_TRANSFER_FUNCTION
                .step()
                .fact("groups", entangled.stream().map(Group::inZ).toList())
                .show(Steps.boxed(none))
                .result(none)
                .build());
        steps.addAll(values.steps(group -> true));
        if (!numeric || (!ring.isClosed() && passed.size() == 1)) {
            answers.add(Answer.of(
                    "Y",
                    StarredEquations.OUTPUT,
                    numeric ? values.written(values.of(passed)) : equations.output(Group::asLetter)));
            return;
        }
        Expr apart = afterDirect(
                values.written(values.of(equations.direct())),
                term(
                        values.written(closed(equations.path())),
                        values.written(values.of(ring.size() == 0 ? passed : ring.entering()))));
        Expr result = entangled.stream().allMatch(Group::isKnown) ? values.written(whole(groups -> groups)) : apart;
        addOutput(substitution(output(), groups -> groups), result, result);
    }

    private void addOutput(Step.Builder step, Expr reached, Expr value) {
        Answer answer = Answer.of("Y", StarredEquations.OUTPUT, value);
        steps.add(concluded(
                reached.equals(value) ? step : step.show(Line.equal(output(), hidden(reached))), output(), answer));
        answers.add(answer);
    }

    private static Step concluded(Step.Builder step, Expr label, Answer answer) {
        return Steps.concluded(
                step.result(answer).build(),
                Line.equal(label, hidden(Shapes.expr(answer.value()).orElseThrow()))
                        .box());
    }

    private Expr output() {
        return Witness.of(StarredEquations.OUTPUT, equations.output(this::value));
    }

    /** A group's value, for the line that puts the values in. */
    private Expr value(Group group) {
        return hidden(values.written(values.of(group)));
    }

    /** With the letters of unknown groups seen by the verifier alone. */
    private static Expr hidden(Expr expr) {
        return Trees.rewrite(
                expr, node -> node instanceof Expr.Named named ? Witness.of(named.label(), named.value()) : node);
    }

    /** With every sampler in the feedback path, some of the input reaches the output directly. */
    private boolean hasDirect() {
        return ring.size() > 0 && !equations.direct().isEmpty();
    }

    private Expr afterDirect(Expr direct, Expr returned) {
        return hasDirect() ? sum(direct, negate(returned)) : returned;
    }

    /** @param kept leaves the input in, or takes it out */
    private RationalFunction whole(UnaryOperator<List<Group>> kept) {
        RationalFunction returned = closed(kept.apply(passed));
        return hasDirect()
                ? Combining.total(List.of(values.of(kept.apply(equations.direct())), returned.negate()))
                : returned;
    }

    /** Some groups in series, over one plus the loop. */
    private RationalFunction closed(List<Group> path) {
        RationalFunction open = ring.isClosed() ? values.of(loop) : RationalFunction.ZERO;
        Poly characteristic = open.bottom().plus(open.top());
        if (characteristic.degree() < open.denominator().degree()) {
            throw new InputException(
                    "the loop is not well posed: its gain is -1 within a single sample, so the equations have no causal solution; add a hold, or change a gain",
                    "forward",
                    0,
                    0);
        }
        RationalFunction whole = values.of(path)
                .times(new RationalFunction(open.denominator(), Factored.of(characteristic)))
                .lowestTerms();
        return whole.symbols().stream().anyMatch(letter -> letter.endsWith("(z)"))
                ? whole
                : Combining.absorbed(whole.monic());
    }

    /** With the loop as a numerator over a denominator, one over one plus it is that denominator over the sum of the two. */
    private Step.Builder substitution(Expr label, UnaryOperator<List<Group>> kept) {
        Step.Builder step = DiagramRules.PUT_IN_VALUES.step().fact("closed", ring.isClosed());
        Expr forward = Group.written(kept.apply(passed), this::value);
        if (!ring.isClosed()) {
            return step.show(Line.equal(label, forward));
        }
        RationalFunction open = values.of(loop);
        if (loop.size() > 1) {
            step.show(Line.equal(
                    Group.written(loop, equations.meaning(Group::inZ)),
                    Group.written(loop, this::value),
                    hidden(values.written(open))));
        }
        Expr below = open.denominator().toExpr(Z);
        Expr above = hidden(values.written(new RationalFunction(open.numerator(), Factored.ONE)));
        return step.show(Line.equal(
                label,
                afterDirect(
                        Group.written(kept.apply(equations.direct()), this::value),
                        values.of(kept.apply(passed)).sameAs(open)
                                ? over(above, sum(below, above))
                                : term(forward, over(below, sum(below, above))))));
    }
}
