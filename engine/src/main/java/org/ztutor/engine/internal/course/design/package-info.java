/** State feedback, observers and compensators. */
package org.ztutor.engine.internal.course.design;
