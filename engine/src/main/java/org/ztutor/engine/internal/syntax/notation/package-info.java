/** A course's own letters: reading them, fitting them to a page, and reading answers that are typed in them. */
package org.ztutor.engine.internal.syntax.notation;
