package org.ztutor.engine.internal.course.sampling.diagrams;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.checking.Continuous;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/**
 * Sends the input through the typed diagram one entry at a time, at a few values of z. A block that has only a name gets
 * a function of its own, so that an answer in names must hold for that.
 */
final class BlockDiagramCheck {
    private static final List<Scalar> POINTS = List.of(Scalar.of(237, 100), Scalar.of(-311, 100), Scalar.of(53, 10));

    private final Instance instance;
    private final List<Entry> forward;
    private final List<Entry> feedback;

    private record Entry(String type, String name, Optional<Expr> formula) {}

    /** A multiple of the input or of the first samples, and the entries in s that it has passed since it was last sampled. */
    private record Part(boolean ofInput, Scalar size, List<Entry> passed) {}

    BlockDiagramCheck(Instance instance) {
        this.instance = instance;
        forward = entries("forward");
        feedback = instance.has("feedback") ? entries("feedback") : List.of();
    }

    private List<Entry> entries(String key) {
        return Shapes.items(instance.given(key)).stream()
                .map(Shapes::items)
                .map(fields -> new Entry(
                        ((Value.Keyword) fields.get(0)).word(),
                        ((Value.Keyword) fields.get(1)).word(),
                        fields.stream().skip(2).findFirst().flatMap(Shapes::expr)))
                .toList();
    }

    /** There is a transfer function if two different inputs give the same ratio. */
    boolean transfer(Value answer) {
        List<Entry> inputs = List.of(input(lag(7)), input(Exprs.product(lag(5), lag(11))));
        BiFunction<Entry, Scalar, Scalar> ratio = (input, z) -> output(input, z).over(sampled(List.of(input), z));
        return answer.equals(Value.NONE)
                ? !instance.equal(
                        ratio.apply(inputs.get(0), POINTS.get(0)).toExpr(), ratio.apply(inputs.get(1), POINTS.get(0)))
                : inputs.stream().allMatch(input -> POINTS.stream()
                        .allMatch(z -> isAt(answer, input, z, ratio.apply(input, z))));
    }

    boolean output(Value answer) {
        Entry input = input(instance.has("input") ? instance.formula("input") : lag(7));
        return POINTS.stream().allMatch(z -> isAt(answer, input, z, output(input, z)));
    }

    private static Entry input(Expr formula) {
        return new Entry("IN_S", "R", Optional.of(formula));
    }

    private static Expr lag(int number) {
        return Exprs.over(
                Exprs.ONE, Exprs.sum(Exprs.symbol("s"), Scalar.of(number, 19).toExpr()));
    }

    private boolean isAt(Value answer, Entry input, Scalar z, Scalar expected) {
        return Instance.isFinite(answer)
                && instance.with("z", z).equal(withValues(((Value.Formula) answer).expr(), input, z), expected);
    }

    /** With a number for each name such as G1G2(z), as it is printed. */
    private Expr withValues(Expr expr, Entry input, Scalar z) {
        if (!(expr instanceof Expr.Named named && named.label() instanceof Expr.Apply group)) {
            return Trees.mapChildren(expr, child -> withValues(child, input, z));
        }
        List<Entry> blocks = Trees.factors(group.name()).stream()
                .map(name -> Stream.of(forward, feedback, List.of(input))
                        .flatMap(List::stream)
                        .filter(entry -> Exprs.symbol(entry.name()).equals(name))
                        .findFirst()
                        .orElseThrow())
                .toList();
        return (blocks.get(0).type().equals("IN_Z") ? digital(blocks.get(0), z) : sampled(blocks, z)).toExpr();
    }

    private Expr formula(Entry entry) {
        int number = 3
                + 2
                        * Stream.concat(forward.stream(), feedback.stream())
                                .map(Entry::name)
                                .toList()
                                .indexOf(entry.name());
        return entry.formula()
                .orElseGet(() -> entry.type().equals("IN_S")
                        ? lag(number + 10)
                        : Trees.substitute(lag(number), "s", Exprs.symbol("z")));
    }

    private Scalar digital(Entry entry, Scalar z) {
        return instance.ratio(formula(entry), "z").at(z);
    }

    private Scalar sampled(List<Entry> passed, Scalar z) {
        Continuous product = passed.stream()
                .filter(entry -> !entry.type().equals("HOLD"))
                .map(entry -> Continuous.of(instance, formula(entry)))
                .reduce(new Continuous(Ratio.ONE, Rational.ZERO), Continuous::times);
        Continuous reduced = new Continuous(product.function().reduced(), product.delay());
        // A gain or a whole delay does the same to a train of samples as to a staircase.
        boolean held = passed.stream().anyMatch(entry -> entry.type().equals("HOLD"))
                || reduced.function().bottom().degree() == 0;
        return (held ? reduced.behindHold(instance.period()) : reduced.sampled(0, instance.period())).at(z);
    }

    private List<Part> sample(List<Part> signal, Scalar z) {
        return signal.stream()
                .map(part -> new Part(part.ofInput(), part.size().times(sampled(part.passed(), z)), List.of()))
                .toList();
    }

    private static boolean samples(Entry entry) {
        return Set.of("SAMPLER", "HOLD", "IN_Z").contains(entry.type());
    }

    private List<Part> through(List<Part> signal, List<Entry> path, Scalar z) {
        List<Part> parts = signal;
        for (Entry entry : path) {
            boolean continuous = Set.of("HOLD", "IN_S").contains(entry.type());
            Scalar factor = continuous || entry.type().equals("SAMPLER") ? Rational.ONE : digital(entry, z);
            parts = (samples(entry) ? sample(parts, z) : parts)
                    .stream()
                            .map(part -> new Part(
                                    part.ofInput(),
                                    part.size().times(factor),
                                    continuous
                                            ? Stream.concat(part.passed().stream(), Stream.of(entry))
                                                    .toList()
                                            : part.passed()))
                            .toList();
        }
        return parts;
    }

    private static Scalar total(List<Part> signal, boolean ofInput) {
        return signal.stream()
                .filter(part -> part.ofInput() == ofInput)
                .map(Part::size)
                .reduce(Rational.ZERO, Scalar::plus);
    }

    /** The loop is opened where it is first sampled, and the samples there are chosen to come back as they left. */
    private Scalar output(Entry input, Scalar z) {
        List<Part> error = new ArrayList<>(List.of(new Part(true, Rational.ONE, List.of(input))));
        if (!instance.has("feedback") || instance.is("feedback", "none")) {
            return total(sample(through(error, forward, z), z), true);
        }
        List<Entry> ring = Stream.concat(forward.stream(), feedback.stream()).toList();
        int cut = (int) ring.stream().takeWhile(entry -> !samples(entry)).count();
        List<Part> leaving = List.of(new Part(false, Rational.ONE, List.of()));
        through(leaving, ring.subList(cut, ring.size()), z)
                .forEach(part -> error.add(new Part(false, part.size().negate(), part.passed())));
        List<Part> arriving = sample(through(error, ring.subList(0, cut), z), z);
        Scalar samples = total(arriving, true).over(Rational.ONE.minus(total(arriving, false)));
        List<Part> output = sample(
                cut < forward.size()
                        ? through(leaving, forward.subList(cut, forward.size()), z)
                        : through(error, forward, z),
                z);
        return total(output, true).plus(total(output, false).times(samples));
    }
}
