/** The list of kinds, and the way from a problem, whole or in parts, to a checked solution. */
package org.ztutor.engine.internal;
