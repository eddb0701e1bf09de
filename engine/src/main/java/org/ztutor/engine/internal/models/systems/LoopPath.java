package org.ztutor.engine.internal.models.systems;

import java.util.List;
import java.util.Locale;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Keyword;

/** Where a signal enters a loop, and which of the loop's signals is looked at. */
public record LoopPath(Source source, Target target) {
    static final LoopPath USUAL = new LoopPath(Source.REFERENCE, Target.Y);
    public static final List<GivenSpec> GIVENS = List.of(
            GivenSpec.of(
                    "enters",
                    "where the input enters",
                    new GivenType.Choice(List.of(
                            Keyword.of("reference", "r", "setpoint"),
                            Keyword.of("disturbance", "w", "d", "load"),
                            Keyword.of("noise", "v", "n", "measurement-noise")))),
            GivenSpec.of(
                    "output",
                    "the signal to find: output, error or control",
                    new GivenType.Choice(List.of(
                            Keyword.of("y", "output", "c"), Keyword.of("e", "error"), Keyword.of("u", "control")))));

    /** A disturbance is added to the plant's input before the hold, and noise to what is measured. */
    public enum Source {
        REFERENCE("r"),
        DISTURBANCE("w"),
        NOISE("v");

        private final String letter;

        Source(String letter) {
            this.letter = letter;
        }

        public String letter() {
            return letter;
        }
    }

    /** The plant's output, the error and the controller's output. */
    public enum Target {
        Y,
        E,
        U;

        public String letter() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static LoopPath read(Givens givens) {
        return new LoopPath(
                givens.has("enters") ? Source.valueOf(givens.choice("enters").toUpperCase(Locale.ROOT)) : USUAL.source,
                givens.has("output") ? Target.valueOf(givens.choice("output").toUpperCase(Locale.ROOT)) : USUAL.target);
    }

    public boolean isUsual() {
        return equals(USUAL);
    }
}
