package org.ztutor.output.internal.typeset;

import java.util.List;
import org.ztutor.output.internal.ink.Drawing;

/** As many columns of a table as fit side by side, cell by cell, and their width in em. */
public record TablePart(List<Cell> head, List<List<Cell>> rows, double width) {
    /** A cell whose drawing is indented to its place in the column. */
    public record Cell(Drawing drawing, String tex, String text) {}
}
