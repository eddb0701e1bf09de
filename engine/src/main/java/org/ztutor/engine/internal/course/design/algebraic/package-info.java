/** Controllers from formulas and polynomial equations. */
package org.ztutor.engine.internal.course.design.algebraic;
