package org.ztutor.engine;

import org.ztutor.engine.expr.Expr;

/** Two scalar expressions that are equal for all values of their symbols. */
public record Identity(Expr left, Expr right) {}
