/** Reads a student's own lines of working, and tests each against the problem and the lines above it. */
package org.ztutor.engine.internal.working;
