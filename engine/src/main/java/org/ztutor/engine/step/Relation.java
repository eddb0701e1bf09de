package org.ztutor.engine.step;

/** The sign between two sides of a {@link Line}. An equality prints as ≈ when a side is rounded. */
public enum Relation {
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    /** Starts a new claim that follows from the one before. */
    IMPLIES,
    /** The left side is replaced by, or tends to, the right. */
    BECOMES,
    /** A sequence on the left and its z-transform on the right. */
    TRANSFORMS_TO
}
