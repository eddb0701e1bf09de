/** Reads typed and pasted text into expression trees. */
package org.ztutor.engine.internal.syntax.parsing;
