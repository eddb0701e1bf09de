/** The ways into the engine, and the problems, solutions and refusals that pass through them. */
package org.ztutor.engine;
