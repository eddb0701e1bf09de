/** The z-transform, partial fractions and the value theorems. */
package org.ztutor.engine.internal.course.transforms;
