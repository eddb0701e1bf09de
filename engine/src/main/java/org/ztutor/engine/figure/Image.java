package org.ztutor.engine.figure;

/**
 * A user's own picture: a PNG, a JPEG or an SVG.
 *
 * @param file its name, for messages
 * @param caption text that may hold TeX between dollar signs; empty for none
 * @param base64 the contents of the file
 */
public record Image(String file, String caption, String base64) implements Figure {}
