package org.ztutor.generator;

import org.ztutor.engine.Solution;

/** A drawn problem, solved and verified. */
public record Drawn(Solution solution, Origin origin) {}
