/** The inverse z-transform. */
package org.ztutor.engine.internal.course.transforms.inverse;
