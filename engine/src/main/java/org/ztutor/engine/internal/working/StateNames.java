package org.ztutor.engine.internal.working;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;

/** The names that go with a state model. */
record StateNames(Truths truths, Conventions names) {

    void add(Expr a) {
        int order = truths.sample(a).height();
        Expr pencil = Transforms.pencil(a, order);
        names.call(Conventions.derived("", Transforms.identity(order), 0), "I", Standing.CERTAIN);
        truths.addValue(Exprs.call(Expr.Function.DET, pencil), 0);
        boolean sampled = names.first("Ad").isPresent();
        names.alias(sampled ? "Ad" : "A", "Phi F G", sampled ? Standing.CERTAIN : Standing.USUAL);
        names.alias(sampled ? "Bd" : "B", "Gamma G H", sampled ? Standing.CERTAIN : Standing.USUAL);
        names.call(
                Conventions.derived(
                        sampled ? "t" : "n",
                        sampled
                                ? Transforms.exponential(Exprs.product(a, Exprs.symbol("t")), order)
                                : Exprs.power(a, Transforms.N),
                        0),
                "Phi",
                Standing.USUAL);
        names.first("x(0)").ifPresent(start -> names.call(start, "x0", Standing.CERTAIN));
        names.first("B").filter(b -> b.value() instanceof Expr.Matrix).ifPresent(b -> {
            List<Expr> blocks = IntStream.range(0, order)
                    .mapToObj(i -> Exprs.product(Exprs.power(a, Exprs.integer(i)), b.value()))
                    .toList();
            Quantity reach = Conventions.derived("", new Expr.Matrix(List.of(blocks)), 0);
            names.call(reach, "Wc Wr Qc Mc Co Cm Ctrb Sc Pc", Standing.CERTAIN);
            names.call(reach, "M S C", Standing.USUAL);
            if (names.first("x(0)").isEmpty()) {
                BiFunction<String, Quantity, Quantity> state = (variable, input) -> Conventions.derived(
                        variable, Exprs.product(Exprs.power(pencil, -1), b.value(), input.value()), 0);
                names.first("u")
                        .filter(input -> Trees.mentions(input.value(), "z"))
                        .ifPresent(input -> names.call(state.apply("n", input), "x", Standing.USUAL));
                names.inZ("U").ifPresent(input -> names.call(state.apply("z", input), "X", Standing.USUAL));
            }
        });
        names.first("C")
                .filter(c -> c.value() instanceof Expr.Matrix && c.standing() == Standing.CERTAIN)
                .ifPresent(c -> {
                    Quantity sight = Conventions.derived(
                            "",
                            new Expr.Matrix(IntStream.range(0, order)
                                    .mapToObj(i -> List.of(Exprs.product(c.value(), Exprs.power(a, Exprs.integer(i)))))
                                    .toList()),
                            0);
                    names.call(sight, "O Wo Qo Mo Ob Om Obsv", Standing.CERTAIN);
                    names.call(sight, "N", Standing.USUAL);
                    // Some books set the rows side by side, transposed.
                    Quantity turned = Conventions.derived("", Exprs.call(Expr.Function.TRANSPOSE, sight.value()), 0);
                    names.call(turned, "O Wo Qo Mo Ob Om Obsv N", Standing.USUAL);
                });
        truths.quantities().forEach(whole -> entries(whole, order));
        FeedbackGains.addNames(truths, names);
        for (int i = 0; i < order; i++) {
            names.alias("alpha" + i, "a" + i + " c" + i + " beta" + i, Standing.USUAL);
        }
    }

    /** x1 is the first state, and k1 the first gain or, in some books, the last. */
    private void entries(Quantity whole, int order) {
        Sampled value = truths.sample(whole.value());
        int width = value.size() / value.height();
        boolean gain = whole.name().matches("[KL]")
                && whole.standing() == Standing.CERTAIN
                && whole.variable().isEmpty();
        if (value.size() == order && order > 1 && (gain || whole.name().matches("[xX](\\(\\d+\\))?"))) {
            for (int i = 0; i < order; i++) {
                Quantity entry = Conventions.derived(
                        whole.variable(),
                        Transforms.entry(whole.value(), value.height(), width, i / width, i % width),
                        whole.step());
                String letter = whole.name().substring(0, 1);
                if (gain) {
                    String lower = letter.toLowerCase(Locale.ROOT);
                    names.call(entry, letter + (i + 1) + " " + lower + (i + 1), Standing.CERTAIN);
                    names.call(entry, lower + (order - i) + " " + lower + i, Standing.USUAL);
                } else {
                    names.call(entry, letter + (i + 1) + whole.name().substring(1), whole.standing());
                }
            }
        } else if (whole.name().equals("P") && whole.standing() == Standing.CERTAIN && value.size() == order * order) {
            IntStream.range(0, value.size())
                    .forEach(i -> names.call(
                            Conventions.derived(
                                    "",
                                    Transforms.entry(whole.value(), order, order, i / order, i % order),
                                    whole.step()),
                            "p" + (i / order + 1) + (i % order + 1),
                            Standing.CERTAIN));
        }
    }
}
