/** How a state model moves: its response, and its sampled equivalent. */
package org.ztutor.engine.internal.course.states.motion;
