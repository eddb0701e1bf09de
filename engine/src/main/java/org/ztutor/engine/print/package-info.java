/** Expressions and answers as LaTeX, as text and in plain syntax. */
package org.ztutor.engine.print;
