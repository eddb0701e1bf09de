package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** A point of a root locus, and the gain that puts a closed-loop pole there. */
record LocusPoint(Scalar z, Scalar gain) {}
