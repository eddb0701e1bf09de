/** Changes of state, controllability, observability and the Lyapunov equation. */
package org.ztutor.engine.internal.course.states.structure;
