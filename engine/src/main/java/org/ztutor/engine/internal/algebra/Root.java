package org.ztutor.engine.internal.algebra;

/** A root and how often it occurs. */
public record Root(Scalar value, int multiplicity) {}
