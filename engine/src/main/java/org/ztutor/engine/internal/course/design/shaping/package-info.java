/** Design on the root locus and the Bode plot. */
package org.ztutor.engine.internal.course.design.shaping;
