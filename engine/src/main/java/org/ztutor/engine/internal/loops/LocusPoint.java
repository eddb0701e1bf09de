package org.ztutor.engine.internal.loops;

import org.ztutor.engine.internal.algebra.Scalar;

/** A point of a root locus, and the gain that puts a closed-loop pole there. */
record LocusPoint(Scalar z, Scalar gain) {}
