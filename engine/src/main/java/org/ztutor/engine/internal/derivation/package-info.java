/** What a solver is, and what it returns. */
package org.ztutor.engine.internal.derivation;
