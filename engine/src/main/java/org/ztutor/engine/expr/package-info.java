/** Expression trees, which keep the shape that they were built in. */
package org.ztutor.engine.expr;
