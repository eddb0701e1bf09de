/** The types of givens, and the readers that refuse what is not of its type. */
package org.ztutor.engine.internal.derivation.givens;
