/**
 * All that touches JLaTeXMath. These classes are loaded with a copy of it that is ours alone, so they may change its static
 * tables, and can use only what is public in the rest of ztutor.
 */
package org.ztutor.output.internal.ink.jlatexmath;
