/** Questions in an author's own words, on any chapter. */
package org.ztutor.engine.internal.course.questions;
