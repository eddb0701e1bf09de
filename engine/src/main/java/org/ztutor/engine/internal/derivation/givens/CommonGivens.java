package org.ztutor.engine.internal.derivation.givens;

/** The givens that mean the same in every chapter. */
public final class CommonGivens {
    public static final GivenSpec PERIOD = GivenSpec.of("T", "sampling period", GivenType.positive(Unit.SECONDS))
            .alsoCalled("period", "sampling-period", "sample-time")
            .written("Ts", "T_s", "h", "dt", "Δt")
            .byDefault("1, if it needs a number");
    public static final GivenSpec TERMS = GivenSpec.of(
                    "terms", "samples to list", new GivenType.Count(Unit.NONE, 1, Givens.MOST_TERMS))
            .byDefault(String.valueOf(Givens.USUAL_TERMS));
    public static final GivenSpec INPUT =
            GivenSpec.of("input", "input, such as step, impulse or ramp", GivenType.SIGNAL);
    public static final GivenSpec EQUATION = GivenSpec.of("equation", "difference equation", GivenType.EQUATION);
    public static final GivenSpec OUTPUT =
            GivenSpec.of("output", "the signal that is the output of the equation", GivenType.SIGNAL_NAME);
    public static final GivenSpec INDEX = GivenSpec.choice("index", Keyword.of("n"), Keyword.of("k"));

    private CommonGivens() {}
}
