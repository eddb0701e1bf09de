/** Moves of working that every chapter makes, such as finding roots and solving linear equations. */
package org.ztutor.engine.internal.derivation.moves;
