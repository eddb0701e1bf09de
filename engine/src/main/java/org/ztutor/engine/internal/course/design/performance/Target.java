package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.step.Step;

/**
 * Where a design is to put its dominant closed-loop poles.
 *
 * @param z the upper pole
 * @param pair what it was worked out from; empty if the pole itself was given
 * @param steps from the givens to z; none if the pole was given
 */
public record Target(Scalar z, Optional<Pair> pair, List<Step> steps) {
    public static final GivenSpec POLE = GivenSpec.of("pole", "wanted pole in z", new GivenType.Numbers(Unit.NONE))
            .alsoCalled("desired-pole", "dominant-pole", "dominant-poles", "z0");
    static final GivenSpec DAMPING = GivenSpec.of("zeta", "damping ratio", GivenType.real(Unit.NONE))
            .alsoCalled("ζ", "damping", "damping-ratio", "xi", "ξ");
    static final GivenSpec PEAK = GivenSpec.of("overshoot", "overshoot in per cent", GivenType.real(Unit.NONE))
            .alsoCalled("Mp", "M_p", "OS", "%OS", "PO", "percent-overshoot", "max-overshoot");
    static final GivenSpec BAND = GivenSpec.of("band", "settling band in per cent", GivenType.positive(Unit.NONE))
            .alsoCalled("settling-band", "criterion")
            .byDefault("2");

    /** The kind takes T itself. */
    public static final List<GivenSpec> GIVENS = List.of(
            POLE,
            DAMPING,
            PEAK,
            GivenSpec.of("wn", "natural frequency", GivenType.positive(Unit.RADIANS_A_SECOND))
                    .alsoCalled("omega_n", "ωn", "ω_n", "w_n", "natural-frequency"),
            GivenSpec.of("settling-time", "settling time", GivenType.positive(Unit.SECONDS))
                    .alsoCalled("ts", "t_s", "settling"),
            GivenSpec.of("peak-time", "peak time", GivenType.positive(Unit.SECONDS))
                    .alsoCalled("tp", "t_p"),
            GivenSpec.of("rise-time", "rise time, taken as 1.8/wn", GivenType.positive(Unit.SECONDS))
                    .alsoCalled("tr", "t_r"),
            BAND);

    /** For a kind that has a given of its own for the poles themselves. */
    public static final List<GivenSpec> OF_A_PAIR =
            GIVENS.stream().filter(given -> !given.equals(POLE)).toList();

    static final Expr.Symbol ZETA = symbol("zeta");
    static final Expr.Symbol NATURAL = symbol("omega_n");
    static final Expr.Symbol OVERSHOOT = symbol("M_p");

    /** The given that says how fast the response is to be. */
    public enum Speed {
        NATURAL_FREQUENCY("wn", "omega_n"),
        SETTLING_TIME("settling-time", "t_s"),
        PEAK_TIME("peak-time", "t_p"),
        RISE_TIME("rise-time", "t_r");
        private final String key;
        private final String letter;

        Speed(String key, String letter) {
            this.key = key;
            this.letter = letter;
        }

        public String key() {
            return key;
        }

        Expr label() {
            return symbol(letter);
        }
    }

    /**
     * A second-order response as it was specified.
     *
     * @param overshoot in per cent, if it was given in place of the damping ratio
     * @param limit the value of the given that sets the speed
     * @param band in per cent
     */
    public record Pair(
            Scalar zeta, Scalar wn, Scalar s, Optional<Scalar> overshoot, Speed speed, Scalar limit, Scalar band) {}

    /** Whether any given of a target is there, for a kind that can do without one. */
    public static boolean isGiven(Givens givens) {
        return GIVENS.stream().anyMatch(given -> !given.equals(BAND) && givens.has(given.key()));
    }

    /** Reads the target, and shows it in the statement, which gains the facts {@code target} and {@code band}. */
    public static Target read(Givens givens, Scalar period) {
        return new TargetReader(givens).read(period);
    }

    /** The monic polynomial with the wanted poles: of degree 1 only for a real pole that was given as such. */
    public Poly polynomial() {
        return Poly.withRootAndConjugate(z).pow(pair.isPresent() && z.isReal() ? 2 : 1);
    }

    /** The overshoot in per cent of a continuous pair with the damping of this pole. */
    Scalar estimatedOvershoot() {
        if (z.isZero() || Trigonometry.angle(z).isZero()) {
            return Rational.ZERO;
        }
        Scalar decay = Functions.ln(z.absSquared())
                .over(Trigonometry.angle(z).times(2))
                .approximate();
        return Functions.exp(decay.times(Scalar.pi()).approximate())
                .approximate()
                .times(100);
    }
}
