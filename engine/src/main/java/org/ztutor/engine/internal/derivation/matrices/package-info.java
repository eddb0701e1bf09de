/** The working of matrix arithmetic: products, inverses, ranks and eigenvalues. */
package org.ztutor.engine.internal.derivation.matrices;
