/** Stability by the poles, by Jury and by Routh, and the range of stable gains. */
package org.ztutor.engine.internal.course.stability;
