/** A loop that is closed through a gain on the state: its poles, its motion, and the modes that no gain moves. */
package org.ztutor.engine.internal.course.design.feedback;
