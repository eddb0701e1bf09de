package org.ztutor.engine.step;

import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Figure;

/** A piece of displayed mathematics. */
public sealed interface Block permits Line, Block.Row, Block.Table, Block.LongDivision, Block.Picture, Block.Passage {
    /** Short lines side by side, such as {@code A = 1, B = 2}. They wrap when the page is narrow. */
    record Row(List<Line> lines) implements Block {
        public Row {
            lines = List.copyOf(lines);
        }
    }

    /**
     * A table. A row may be shorter than the header.
     *
     * @param header the column heads; empty for none
     * @param rowHeads whether the first column names the rows
     * @param band how many rows go between horizontal rules; 0 for no rules in the body
     */
    record Table(List<Expr> header, List<List<Expr>> rows, boolean rowHeads, int band) implements Block {
        public Table {
            header = List.copyOf(header);
            rows = rows.stream().map(List::copyOf).toList();
        }
    }

    /**
     * A long division as laid out on paper. Like powers share a column, counted from 0 at the left.
     *
     * @param stages one for each quotient term, in order
     * @param continues whether the quotient goes on past its last term
     */
    record LongDivision(Expr divisor, List<Cell> dividend, List<Stage> stages, boolean continues) implements Block {
        public LongDivision {
            dividend = List.copyOf(dividend);
            stages = List.copyOf(stages);
        }
    }

    /** A signed term in its column of a long division. */
    record Cell(int column, Expr term) {}

    /** A quotient term, its product with the divisor, and what is left after subtracting; no cells stand for 0. */
    record Stage(Cell quotient, List<Cell> product, List<Cell> remainder) {
        public Stage {
            product = List.copyOf(product);
            remainder = List.copyOf(remainder);
        }
    }

    /** A figure. {@code caption} names its wording, which may use the facts of the step. */
    record Picture(String caption, Figure figure) implements Block {}

    /**
     * An author's own words, with TeX between dollar signs.
     *
     * @param letter its letter if it is one of several options, and otherwise empty
     */
    record Passage(String letter, String text) implements Block {
        /** The text after its letter, if it has one. */
        public String lettered() {
            return letter.isEmpty() ? text : "(" + letter + ")\u00a0" + text;
        }
    }
}
