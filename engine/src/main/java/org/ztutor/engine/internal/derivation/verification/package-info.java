/** Evaluates the relations, table cells and boxed results that a derivation prints. */
package org.ztutor.engine.internal.derivation.verification;
