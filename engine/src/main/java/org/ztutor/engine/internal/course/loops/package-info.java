/** The analysis of a loop: frequency response, errors, root locus, Nyquist and margins. */
package org.ztutor.engine.internal.course.loops;
