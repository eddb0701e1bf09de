/** The working of a partial-fraction expansion. */
package org.ztutor.engine.internal.derivation.fractions;
