/** Difference equations, transfer functions and responses. */
package org.ztutor.engine.internal.course.equations;
