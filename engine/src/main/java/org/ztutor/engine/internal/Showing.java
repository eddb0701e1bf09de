package org.ztutor.engine.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.Entry;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Statement;
import org.ztutor.engine.internal.derivation.moves.SingleEntries;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Which of a problem's givens a paper prints. Options are part of the question, and always stay in its words. */
final class Showing {
    private static final String PERIOD = CommonGivens.PERIOD.key();
    private static final String INPUT = "input";

    private final Givens givens;
    private final Predicate<String> printed;

    /** @param printed by key */
    Showing(Givens givens, Predicate<String> printed) {
        this.givens = givens;
        this.printed = printed;
    }

    /** What stands in for a given that was left out, such as T = 1 s, is printed unless nothing is. */
    static Predicate<String> named(Directions.@Nullable Names show, Givens givens, Map<String, Given> typed) {
        if (show == null) {
            return key -> true;
        }
        Set<String> keys = show.typed().stream()
                .flatMap(name -> keys(name, givens, typed).stream())
                .collect(Collectors.toSet());
        return key -> keys.contains(key) || (!givens.has(key) && !show.typed().isEmpty());
    }

    /** A given goes by the name that it was typed under, or else by its key. A call of ss is typed once for several. */
    private static List<String> keys(String name, Givens givens, Map<String, Given> typed) {
        Optional<String> key = givens.signature()
                .keyFor(name)
                .filter(found -> givens.has(found) || givens.statement().shows(found));
        return Stream.<Predicate<Entry>>of(entry -> entry.name().equals(name), entry -> entry.given()
                        .equals(typed.get(name)))
                .map(test -> givens.entries().entrySet().stream()
                        .filter(given -> test.test(given.getValue()))
                        .map(Map.Entry::getKey)
                        .toList())
                .filter(keys -> !keys.isEmpty())
                .findFirst()
                .orElse(key.stream().toList());
    }

    /** @throws InputException for a name that none of these has */
    static void requireKnown(Directions.@Nullable Names show, List<Givens> all, Map<String, Given> typed) {
        if (show == null) {
            return;
        }
        List<String> names = all.stream()
                .flatMap(givens -> givens.entries().values().stream())
                .map(Entry::name)
                .distinct()
                .toList();
        for (String name : show.typed()) {
            if ((!typed.containsKey(name) || Directions.KEYS.contains(name))
                    && all.stream().allMatch(givens -> keys(name, givens, typed).isEmpty())) {
                throw show.refusal("show names '" + name + "', which is not given; "
                        + Spelling.advice(
                                name,
                                names,
                                "the givens are " + String.join(", ", names) + ", and show: [] prints none"));
            }
        }
    }

    /** The blocks that may be printed. A diagram holds names and no values, so it stays while any of its blocks does. */
    List<Block> blocks(Entry.Origin origin) {
        List<Block> blocks = new ArrayList<>();
        for (Statement.Shown shown : givens.statement().shown()) {
            boolean stays = shown.block() instanceof Block.Passage
                    || (shown.block() instanceof Block.Picture && !shown.keys().isEmpty()
                            ? shown.keys().stream().anyMatch(printed)
                            : shown.keys().stream().allMatch(printed));
            if (shown.origin() == origin && stays) {
                blocks.add(withoutPeriod(shown));
            }
        }
        return blocks.stream().distinct().toList();
    }

    /** A hidden period may have been put into another given, which is then printed with the letter as it was typed. */
    private Block withoutPeriod(Statement.Shown shown) {
        if (!givens.has(PERIOD)
                || givens.isPeriodALetter()
                || givens.signature().kind().isEmpty()
                || printed.test(PERIOD)
                || !(shown.block() instanceof Line line)
                || staysAtAnotherPeriod(line)) {
            return shown.block();
        }
        String key = shown.keys().get(0);
        Value typed = givens.typed().get(key);
        GivenType type = givens.signature().given(key).type();
        if (Given.of("ramp").equals(givens.asRead().get(key)) && Trees.shown(line.first()) instanceof Expr.Apply ramp) {
            return new Line(ramp, List.of(), false, false, line.note())
                    .eq(Exprs.product(ramp.argument(), Exprs.symbol(PERIOD)));
        } else if (typed instanceof Value.Equation equation) {
            return Line.condition(equation.left()).eq(equation.right());
        } else if (typed instanceof Value.Formula formula && type instanceof GivenType.RationalIn) {
            return Line.condition(Trees.shown(line.first())).eq(formula.expr());
        } else if (typed instanceof Value.Matrix matrix) {
            boolean turned = line.last() instanceof Expr.Matrix taken
                    && taken.rows().size() != matrix.rows().size();
            return Line.condition(Trees.shown(line.first()))
                    .eq(Shapes.toExpr(turned ? Shapes.transposed(matrix) : matrix));
        }
        throw new InputException(
                "show hides " + givens.name(PERIOD) + ", but its value would stand in the line for " + givens.name(key)
                        + "; show both, or neither",
                Directions.SHOW,
                givens.raw(key).line(),
                0);
    }

    private boolean staysAtAnotherPeriod(Line line) {
        Scalar period = givens.period().orElseThrow();
        Givens other =
                givens.with(PERIOD, Variations.given(period.times(Rational.HALF).toExpr()));
        try {
            Effort.onProblem(
                    () -> Kinds.named(other.signature().kind()).solver().solve(other));
        } catch (InputException | SelfCheckException | ArithmeticException refused) {
            return givens.typed().values().stream()
                    .noneMatch(typed -> Shapes.symbols(typed).contains(PERIOD));
        }
        return other.statement().blocks(origin -> true).stream()
                .anyMatch(block -> block instanceof Line again
                        && again.sides().stream()
                                .map(Trees::shown)
                                .toList()
                                .equals(line.sides().stream().map(Trees::shown).toList()));
    }

    /** The statement with these blocks, and with no word that tells of a hidden given. */
    Step statement(Step full, List<Block> blocks) {
        Map<String, Fact> facts = new HashMap<>(full.facts());
        if (isHidden(INPUT)) {
            facts.computeIfPresent(INPUT, (name, fact) -> new Fact.Keyword("signal"));
        }
        if (isHidden(CommonGivens.EQUATION.key())) {
            facts.computeIfPresent("step", (name, fact) -> new Fact.Flag(false));
        }
        if (hidesAny()) {
            facts.put("hidden", new Fact.Flag(true));
        }
        return SingleEntries.unbracketed(new Step(full.rule(), facts, blocks, List.of(), List.of(), List.of()));
    }

    boolean hidesAny() {
        return givens.statement().shown().stream()
                .flatMap(shown -> shown.keys().stream())
                .anyMatch(printed.negate());
    }

    private boolean isHidden(String key) {
        return givens.has(key) && !printed.test(key);
    }
}
