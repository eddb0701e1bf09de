/** What a solver returns, and the shapes of its answers. */
package org.ztutor.engine.internal.derivation;
