package org.ztutor.engine.internal.stability;

import java.util.Locale;

/** Where the roots of a polynomial lie, as far as it matters for stability; the worst case last. */
public enum Location {
    INSIDE(Verdict.STABLE),
    SIMPLE_ON_CIRCLE(Verdict.MARGINAL),
    REPEATED_ON_CIRCLE(Verdict.UNSTABLE),
    OUTSIDE(Verdict.UNSTABLE);

    private final Verdict verdict;

    Location(Verdict verdict) {
        this.verdict = verdict;
    }

    public Verdict verdict() {
        return verdict;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Location or(Location other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
