/** The formula language and the placeholders of templates. */
package org.ztutor.engine.internal.syntax.formulas;
