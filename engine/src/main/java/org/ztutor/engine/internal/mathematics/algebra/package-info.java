/** Exact, symbolic and high-precision numbers, and the polynomials, rational functions and matrices made of them. */
package org.ztutor.engine.internal.mathematics.algebra;
