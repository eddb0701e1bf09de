package org.ztutor.engine.internal.course.sampling.diagrams;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Writes the equations of a diagram, stars them, and solves them for the output. */
final class StarredEquations {
    static final Expr OUTPUT = apply("Y", Z);
    static final Expr RATIO = over(OUTPUT, apply("R", Z));

    private final Ring ring;
    private final GroupValues values;

    StarredEquations(Ring ring, GroupValues values) {
        this.ring = ring;
        this.values = values;
    }

    /** The input as it reaches the output without passing a sampler, if it does. */
    List<Group> direct() {
        Ring.Term first = ring.outputTerms().get(0);
        return first.sampler().isEmpty() && !isFirstSampler() ? Group.of(first.series()) : List.of();
    }

    private boolean isFirstSampler() {
        return ring.size() > 0 && ring.name(0).equals("Y");
    }

    /** From the output of the first sampler to the output. */
    List<Group> path() {
        return isFirstSampler() || ring.size() == 0
                ? List.of()
                : ring.through(ring.outputTerms().get(ring.outputTerms().size() - 1));
    }

    /** The groups that hold the input together with a block. With one of these there is no transfer function. */
    List<Group> entangled() {
        return Stream.concat(direct().stream(), ring.size() == 0 ? Stream.empty() : ring.entering().stream())
                .filter(group -> !group.isInput()
                        && group.elements().stream()
                                .anyMatch(element -> element.name().equals("R")))
                .distinct()
                .toList();
    }

    /** The output's transform, with each group in some form. */
    Expr output(Function<Group, Expr> form) {
        Expr direct = Group.written(direct(), form);
        return ring.size() == 0
                ? direct
                : direct().isEmpty() ? through(path(), form) : minus(direct, through(path(), form));
    }

    /** The same for 1 in place of the input, where that stands alone. */
    Expr transfer(Function<Group, Expr> form) {
        return output(group -> group.isInput() ? Exprs.ONE : form.apply(group));
    }

    private Expr through(List<Group> groups, Function<Group, Expr> form) {
        return fraction(
                Group.written(
                        Stream.concat(groups.stream(), ring.entering().stream()).toList(), form),
                ring.isClosed() ? sum(Exprs.ONE, Group.written(ring.loop(), form)) : Exprs.ONE);
    }

    /** A group in print, standing for its value. */
    Function<Group, Expr> meaning(Function<Group, Expr> form) {
        return group -> group.isGain()
                ? form.apply(group)
                : Witness.of(form.apply(group), values.of(group).toExpr(Z));
    }

    /** What a signal's transform comes to, which every line about it must agree with. */
    private Expr signal(String name, Expr label) {
        Function<Group, Expr> value = group -> values.of(group).toExpr(Z);
        return Witness.of(
                label,
                name.equals("Y")
                        ? output(value)
                        : through(
                                ring.upTo(IntStream.range(0, ring.size())
                                        .filter(i -> ring.name(i).equals(name))
                                        .findFirst()
                                        .orElseThrow()),
                                value));
    }

    private Expr starred(String name) {
        return signal(name, Group.star(symbol(name)));
    }

    private Expr inZ(String name) {
        return signal(name, apply(name, Z));
    }

    private Expr side(Ring.Equation equation, Function<Group, Expr> form, Function<String, Expr> sampled) {
        return sum(equation.terms().stream()
                .map(term -> {
                    Expr size = term(
                            Group.written(Group.of(term.series()), form),
                            term.sampler().isPresent()
                                    ? sampled.apply(ring.name(term.sampler().getAsInt()))
                                    : Exprs.ONE);
                    return term.subtracted() ? negate(size) : size;
                })
                .toList());
    }

    /** A block in s has a letter of its own for the verifier, since the equations hold for any. */
    private Expr inS(Element element) {
        return element.isContinuous()
                ? Witness.of(element.label(), symbol(element.name() + "(s)"))
                : meaning(Group::inS).apply(new Group(List.of(element)));
    }

    List<Step> steps() {
        Step.Builder write = DiagramRules.WRITE_EQUATIONS
                .step()
                .fact("samplers", ring.size())
                .fact(
                        "digital",
                        ring.equations().stream()
                                .flatMap(equation -> equation.terms().stream())
                                .flatMap(term -> term.series().stream())
                                .anyMatch(element -> element.is(Element.Type.IN_Z)));
        Step.Builder star = DiagramRules.STAR_EQUATIONS.step();
        for (Ring.Equation equation : ring.equations()) {
            Expr followed = ring.followedBack(equation.place(), this::inS, i -> starred(ring.name(i)));
            write.show(Line.equal(
                    Witness.of(apply(equation.signal(), S), followed),
                    side(
                            equation,
                            group -> product(
                                    group.elements().stream().map(this::inS).toList()),
                            this::starred)));
            star.show(Line.equal(starred(equation.signal()), side(equation, meaning(Group::starred), this::starred)));
        }
        return List.of(write.build(), star.build(), solve());
    }

    private Step solve() {
        Function<Group, Expr> form = meaning(Group::inZ);
        Step.Builder step = DiagramRules.SOLVE_STARRED
                .step()
                .fact("closed", ring.isClosed())
                .fact("several", ring.size() > 1)
                .fact("signal", ring.size() == 0 ? OUTPUT : apply(ring.name(0), Z));
        Line output = Line.of(inZ("Y"));
        if (ring.isClosed()) {
            Expr first = inZ(ring.name(0));
            step.show(Line.equal(
                    first,
                    sum(Group.written(ring.entering(), form), negate(term(Group.written(ring.loop(), form), first)))));
            if (!isFirstSampler()) {
                step.show(Line.equal(first, through(List.of(), form)));
                Expr passed = term(Group.written(path(), form), first);
                output = output.eq(direct().isEmpty() ? passed : minus(Group.written(direct(), form), passed));
            }
        }
        return step.show(output.eq(output(form)))
                .result(Answer.of("Y", OUTPUT, output(Group::asLetter)))
                .build();
    }
}
