package org.ztutor.engine.internal.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;

/** Adds the names that students and textbooks use for things that the worked solution calls otherwise, or never finds. */
record Conventions(Truths truths) {
    private static final Expr Z = Transforms.Z;
    private static final Expr STEP = Exprs.over(Z, Exprs.minus(Z, Exprs.ONE));

    /** Stands for the input where the problem has none, since what is said of Y and U must hold for any. */
    static final Expr ANY_INPUT = Exprs.over(
            Exprs.sum(Z, Exprs.integer(3)), Exprs.sum(Exprs.power(Z, 2), Exprs.over(Exprs.ONE, Exprs.integer(7))));

    /** The same for a sequence. */
    static final Expr ANY_SEQUENCE = Exprs.power(Z, Transforms.N);

    static void addTo(Truths truths) {
        Conventions conventions = new Conventions(truths);
        conventions.period();
        conventions.loop();
        conventions.signals();
        conventions
                .first("A")
                .filter(a -> a.value() instanceof Expr.Matrix && a.standing() == Standing.CERTAIN)
                .ifPresent(a -> new StateNames(truths, conventions).add(a.value()));
        conventions.limits();
        conventions.roots();
        conventions.inZ("P").ifPresent(new JuryNames(truths, conventions)::add);
        conventions.controller();
        conventions.pole();
        truths.called("s").stream()
                .filter(rule -> truths.variablesOf(rule.value()).contains("z"))
                .forEach(rule -> truths.add(rule.called("s", Standing.CERTAIN)));
        conventions.alias("T", "Ts h", Standing.USUAL);
        conventions.alias("omegan", "wn", Standing.CERTAIN);
        conventions.alias("zeta", "xi ~damping", Standing.USUAL);
        conventions.alias("~phase margin", "PM phim", Standing.USUAL);
        conventions.alias("~gain margin", "GM", Standing.CERTAIN);
        conventions.alias("GMdB", "GM", Standing.CERTAIN);
        conventions.alias("~det", "~determinant", Standing.USUAL);
    }

    Optional<Quantity> first(String name) {
        return truths.called(name).stream().findFirst();
    }

    Optional<Quantity> inZ(String name) {
        return truths.called(name).stream()
                .filter(quantity -> quantity.variable().equals("z"))
                .findFirst();
    }

    void alias(String name, String others, Standing standing) {
        truths.called(name).forEach(quantity -> call(quantity, others, standing));
    }

    void call(Quantity quantity, String names, Standing standing) {
        Stream.of(names.split(" ")).forEach(name -> truths.add(quantity.called(name, standing)));
    }

    static Quantity derived(String variable, Expr value, int step) {
        return new Quantity("", variable, value, Standing.USUAL, step);
    }

    private void period() {
        if (truths.solution().given().get("T") instanceof Given.Text period && !truths.isLetter("T")) {
            call(derived("", Parser.expression(period.text(), Reading.VALUE), 0), "T", Standing.CERTAIN);
        }
    }

    /** The poles of the main functions with their parts, which a solution need not find. */
    private void roots() {
        Zeros zeros = new Zeros(truths.probes().get(0));
        Stream<Expr> functions = Stream.of("Gcl", "G", "X")
                .flatMap(name -> inZ(name).stream())
                .map(function -> Exprs.over(Exprs.ONE, function.value()));
        Stream.concat(
                        functions,
                        Stream.of("P", "~det")
                                .flatMap(name -> truths.called(name).stream().limit(1))
                                .map(Quantity::value))
                .filter(function -> truths.variablesOf(function).equals(Set.of("z")))
                .flatMap(function -> zeros.of(function).stream())
                .map(Zeros.Spot::place)
                .forEach(root -> Stream.of(
                                root,
                                new Complex(root.abs()),
                                new Complex(root.abs() * root.abs()),
                                new Complex(root.getArgument()))
                        .forEach(value -> truths.addValue(LeastSquares.number(value), 0)));
    }

    /** Textbooks call the plant, the open loop and the closed loop by one another's names. */
    private void loop() {
        inZ("L").or(() -> inZ("Gc").flatMap(closed -> inZ("G"))).ifPresent(open -> {
            Expr returned = Exprs.sum(Exprs.ONE, open.value());
            Quantity closed = inZ("Gc").orElseGet(() -> derived("z", Exprs.over(open.value(), returned), 0));
            List<Quantity> blocks =
                    Stream.of("G", "GH").flatMap(name -> inZ(name).stream()).toList();
            Stream.concat(blocks.stream(), Stream.of(open))
                    .forEach(block ->
                            call(block, "G Gp Gd Gz G0 Go Gh Gzoh GZOH Gzas GZAS Gol GOL GH HG L", Standing.CERTAIN));
            call(closed, "G Gc Gcl GCL Tcl T", Standing.CERTAIN);
            call(closed, "H W M", Standing.USUAL);
            inZ("D").ifPresent(controller -> call(controller, "C Gc", Standing.CERTAIN));
            truths.addValue(returned, 0);
            truths.addValue(Exprs.over(Exprs.ONE, returned), 0);
            transfer(closed, "R");
            for (Expr reference : references()) {
                call(derived("z", Exprs.over(reference, returned), 0), "E", Standing.CERTAIN);
            }
        });
        truths.called("G").stream()
                .filter(plant -> plant.variable().equals("s"))
                .forEach(plant -> call(plant, "Gp", Standing.CERTAIN));
        if (first("L").isEmpty()) {
            truths.called("G").stream()
                    .filter(found -> found.standing() == Standing.CERTAIN
                            && found.variable().equals("z"))
                    .limit(1)
                    .forEach(system -> {
                        call(system, "Gd Gz Gzoh GZOH Gzas GZAS", Standing.CERTAIN);
                        boolean discretized = truths.called("G").stream()
                                .anyMatch(plant -> plant.variable().equals("s"));
                        call(system, discretized ? "H D C" : "H", Standing.USUAL);
                        transfer(system, "U");
                    });
        }
    }

    private List<Expr> references() {

        Expr period = first("T")
                .filter(found -> found.variable().isEmpty())
                .map(Quantity::value)
                .orElse(Exprs.ONE);
        Expr ramp = Exprs.over(Exprs.product(period, STEP), Exprs.minus(Z, Exprs.ONE));
        List<Expr> references =
                new ArrayList<>(truths.called("R").stream().map(Quantity::value).toList());
        if (!truths.solution().given().containsKey("input")) {
            Expr parabola = Exprs.over(
                    Exprs.product(period, ramp, Exprs.sum(Z, Exprs.ONE)),
                    Exprs.product(Exprs.integer(2), Exprs.minus(Z, Exprs.ONE)));
            references.addAll(List.of(STEP, ramp, parabola));
        }
        references.forEach(reference -> call(derived("z", reference, 0), "R", Standing.CERTAIN));
        return references;
    }

    private void transfer(Quantity system, String input) {
        if (truths.sample(system.value()).size() > 1) {
            return;
        }
        Expr driven = inZ("Y").map(output -> Exprs.over(output.value(), system.value()))
                .orElse(ANY_INPUT);
        if (inZ(input).isEmpty()) {
            call(derived("z", driven, 0), input, Standing.CERTAIN);
        }
        Quantity output = inZ("Y").orElseGet(() -> derived(
                "z",
                Exprs.product(system.value(), inZ(input).map(Quantity::value).orElse(driven)),
                system.step()));
        if (inZ("Y").isEmpty() && first("y").isEmpty() && input.equals("U")) {
            // Every solution of a difference equation without an input of its own is made of these.
            Quantity driving = derived("n", ANY_SEQUENCE, 0);
            Quantity answering = derived("n", Exprs.product(system.value(), driving.value()), system.step());
            call(driving, "u", Standing.CERTAIN);
            call(driving, "x e r", Standing.USUAL);
            call(answering, "y", Standing.CERTAIN);
            call(answering, "u c m", Standing.USUAL);
        }
        call(output, "Y", Standing.CERTAIN);
        if (first("C").isEmpty()) {
            call(output, "C", Standing.USUAL);
        }
        if (input.equals("U")) {
            call(derived("z", driven, 0), "X R", Standing.USUAL);
        }
    }

    /** A sequence and its transform share a letter, and the input is known by its word. */
    private void signals() {
        if (truths.solution().given().get("input") instanceof Given.Text input
                && input.text().matches("step|impulse")) {
            boolean step = input.text().equals("step");
            call(
                    derived("n", Exprs.call(step ? Expr.Function.STEP : Expr.Function.IMPULSE, Transforms.N), 0),
                    "u r",
                    Standing.USUAL);
            call(derived("z", step ? STEP : Exprs.ONE, 0), "U R", Standing.USUAL);
        }
        for (Quantity known : truths.quantities()) {
            boolean sure = known.standing() == Standing.CERTAIN && !Trees.any(known.value(), ANY_INPUT::equals);
            String lower = known.name().toLowerCase(Locale.ROOT);
            sure &= known.variable().equals("z") || !Trees.mentions(known.value(), "z");
            if (sure
                    && known.variable().equals("z")
                    && known.name().matches("[XYGFE]")
                    && truths.called(lower).stream()
                            .noneMatch(other -> other.variable().equals("n"))) {
                call(
                        derived("n", Transforms.inverseZ(known.value()), 0),
                        lower,
                        lower.matches("[xy]") ? Standing.CERTAIN : Standing.USUAL);
            } else if (sure && known.variable().equals("n") && known.name().matches("[xy]")) {
                String upper = known.name().toUpperCase(Locale.ROOT);
                call(
                        inZ(upper).orElseGet(() -> derived("z", Exprs.zTransform(known.value()), 0)),
                        upper,
                        Standing.CERTAIN);
            }
        }
    }

    private void limits() {
        for (String signal : List.of("x", "y")) {
            alias(signal + "(inf)", signal + "ss " + signal + "inf", Standing.CERTAIN);
        }
        for (String error : List.of("estep", "eramp", "eparabola")) {
            alias(error, "ess e(inf) einf ~error", Standing.CERTAIN);
        }
        if (first("A").filter(a -> a.value() instanceof Expr.Matrix).isEmpty()) {
            Stream.of("x", "y").forEach(signal -> truths.called(signal + "(0)")
                    .forEach(start -> call(start, signal + "0", start.standing())));
        }
        if (first("Gcl").isPresent()) {
            truths.quantities().stream()
                    .filter(output -> output.name().matches("y(\\(.*)?") && !output.isGeneric())
                    .forEach(output -> call(output, "c" + output.name().substring(1), output.standing()));
        }
        truths.called("x(0)").forEach(start -> truths.add(start.called("~initial value", Standing.USUAL)));
    }

    /** A controller takes e to u, whatever e is. */
    private void controller() {
        inZ("D").filter(found -> found.standing() == Standing.CERTAIN
                        && first("G").isEmpty()
                        && first("L").isEmpty())
                .ifPresent(law -> {
                    call(derived("n", ANY_SEQUENCE, 0), "e", Standing.CERTAIN);
                    call(derived("n", Exprs.product(law.value(), ANY_SEQUENCE), law.step()), "u", Standing.CERTAIN);
                    call(derived("z", ANY_INPUT, 0), "E", Standing.CERTAIN);
                    call(derived("z", Exprs.product(law.value(), ANY_INPUT), law.step()), "U", Standing.CERTAIN);
                });
    }

    /** The size of the one pole that is asked for. */
    private void pole() {
        first("z")
                .filter(found -> found.standing() == Standing.CERTAIN
                        && truths.sample(found.value()).isConstant())
                .ifPresent(found -> call(
                        derived("", Exprs.call(Expr.Function.ABS, found.value()), found.step()),
                        "~ABSz",
                        Standing.USUAL));
    }
}
