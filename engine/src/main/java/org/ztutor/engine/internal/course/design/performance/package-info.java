/** What a loop achieves, and what is asked of it. */
package org.ztutor.engine.internal.course.design.performance;
