/** How the later answers of each kind are worked from its earlier ones, for the judge to follow a slip through. */
package org.ztutor.engine.internal.course.sequels;
