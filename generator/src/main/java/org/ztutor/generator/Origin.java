package org.ztutor.generator;

/** The template that a problem was drawn from, and the seed that picks its parameters. */
public record Origin(String template, int difficulty, long seed) {}
