/** The letters that all of the algebra treats as variables. */
package org.ztutor.engine.internal.mathematics;
