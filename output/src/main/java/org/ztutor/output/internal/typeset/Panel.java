package org.ztutor.output.internal.typeset;

import org.ztutor.output.internal.ink.Drawing;

/**
 * A part of a block that stays on one page.
 *
 * @param text its text alternative; empty where the panel before it, or a caption, has said it all
 */
public record Panel(Drawing drawing, String text) {}
