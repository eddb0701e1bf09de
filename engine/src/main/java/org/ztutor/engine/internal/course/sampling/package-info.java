/** Sampling, holds, quantizers, discrete equivalents and sampled-data loops. */
package org.ztutor.engine.internal.course.sampling;
