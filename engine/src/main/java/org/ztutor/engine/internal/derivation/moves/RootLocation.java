package org.ztutor.engine.internal.derivation.moves;

import java.util.Locale;

/** Where the roots of a polynomial lie, as far as it matters for stability; the worst case last. */
public enum RootLocation {
    INSIDE(StabilityVerdict.STABLE),
    SIMPLE_ON_CIRCLE(StabilityVerdict.MARGINAL),
    REPEATED_ON_CIRCLE(StabilityVerdict.UNSTABLE),
    OUTSIDE(StabilityVerdict.UNSTABLE);

    private final StabilityVerdict verdict;

    RootLocation(StabilityVerdict verdict) {
        this.verdict = verdict;
    }

    public StabilityVerdict verdict() {
        return verdict;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public RootLocation or(RootLocation other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
