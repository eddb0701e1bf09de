package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.minus;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Equivalence;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.SignalParser;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Value;

/** Judges a general solution, whatever its constants are called and whichever basis it is in. Any other solution goes by its value. */
final class SolutionFamily implements Equivalence {
    static final Slip PARTICULAR_LEFT_OUT = Slip.of(
            "particular-left-out",
            trial -> Stream.of(trial.typed()).filter(typed -> solves(trial, false) && !solves(trial, true)),
            EquationRules.PARTICULAR_SOLUTION,
            EquationRules.ADD_GENERAL_SOLUTION);

    private static List<String> constants(Solution solution) {
        return solution.statement().facts().get("constants") instanceof Fact.Formula letters
                ? List.copyOf(Trees.symbols(letters.value()))
                : List.of();
    }

    @Override
    public Optional<Finding> otherwise(Trial trial) {
        if (!(trial.key() instanceof Value.Sequence key)
                || constants(trial.problem().solution()).isEmpty()
                || Shapes.expr(trial.typed()).isEmpty()) {
            return Optional.empty();
        }
        if (!solves(trial, true)) {
            return Finding.wrong("not-a-solution").onlyIf(!solves(trial, false));
        }
        List<Expr> members = members(trial);
        int order = constants(trial.problem().solution()).size();
        List<Expr> moves = members.stream()
                .skip(1)
                .map(member -> minus(member, members.get(0)))
                .toList();
        return Optional.of(
                ownConstants(trial).size() >= order
                                && SpanningBasis.rank(moves, key.index().name()) >= order
                        ? Finding.RIGHT
                        : Finding.wrong("solutions-missing"));
    }

    /** The typed letters that the problem does not have. */
    private static List<String> ownConstants(Trial trial) {
        Set<String> letters = Shapes.symbols(trial.key());
        constants(trial.problem().solution()).forEach(letters::remove);
        return Shapes.symbols(trial.typed()).stream()
                .filter(name -> !letters.contains(name))
                .toList();
    }

    /** The typed formula at some values of its constants, and then with each moved in turn. They need not enter linearly, as a phase does not. */
    private static List<Expr> members(Trial trial) {
        List<String> own = ownConstants(trial);
        Expr typed = Shapes.bare(Shapes.expr(trial.typed()).orElseThrow());
        return IntStream.range(-1, own.size())
                .mapToObj(moved -> Trees.substitute(
                        typed, IntStream.range(0, own.size()).boxed().collect(Collectors.toMap(own::get, i -> Scalar.of(
                                        11L + 3L * i + (i == moved ? 7 : 0), 13)
                                .toExpr()))))
                .toList();
    }

    /** @param driven whether of the equation as it is, or else with its right-hand side at zero */
    private static boolean solves(Trial trial, boolean driven) {
        List<String> constants = constants(trial.problem().solution());
        if (!(trial.key() instanceof Value.Sequence key)
                || constants.isEmpty()
                || Shapes.expr(trial.typed()).isEmpty()) {
            return false;
        }
        Function<String, Expr> withOne = chosen -> Trees.substitute(
                key.expr(),
                constants.stream()
                        .collect(Collectors.toMap(name -> name, name -> name.equals(chosen) ? Exprs.ONE : Exprs.ZERO)));
        Expr particular = withOne.apply("");
        Poly annihilator = RationalFunction.commonDenominator(constants.stream()
                        .map(name -> new SignalParser(key.index())
                                .read(minus(withOne.apply(name), particular))
                                .transform())
                        .toList())
                .expand();
        return members(trial).stream()
                .allMatch(member -> SpanningBasis.isAnnihilated(
                        trial, driven ? minus(member, particular) : member, annihilator, key.index()));
    }

    @Override
    public boolean isUnique(Solution solution, Answer answer) {
        return constants(solution).isEmpty();
    }

    /** A quiz asks for the characteristic roots, which every basis shares. */
    @Override
    public List<Answer> invariants(Solution solution, Answer answer) {
        if (isUnique(solution, answer)) {
            return List.of(answer);
        }
        return solution.steps().stream()
                .flatMap(step -> step.results().stream())
                .filter(result -> result.name().equals("roots"))
                .toList();
    }
}
