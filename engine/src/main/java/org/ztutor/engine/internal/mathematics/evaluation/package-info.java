/** The value of an expression tree, and whether two trees have the same. */
package org.ztutor.engine.internal.mathematics.evaluation;
