/** State models of a transfer function, in the canonical forms. */
package org.ztutor.engine.internal.course.states.realization;
