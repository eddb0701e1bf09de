package org.ztutor.engine.figure;

/** A position: in data units on a plot, in columns and rows on a diagram. */
public record Point(double x, double y) {}
