package org.ztutor.engine.internal.course.states.realization;

import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.matrices.JordanBlock;
import org.ztutor.engine.internal.derivation.moves.Letters;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Block;

/** The block diagram of each canonical form, read from its matrices and drawn without a crossing. */
record FormDiagrams(StateSpace model, Expr input, Expr output, String letter, boolean continuous) {
    /** More delays in one row than this would not fit a page. */
    private static final int LONGEST_ROW = 6;

    private static final int LONGEST_LANE = 4;
    private static final int LANE_HEIGHT = 5;

    /** What stores a state: a delay, or in continuous time an integrator. */
    private Expr delay() {
        return continuous ? Exprs.over(Exprs.ONE, Letters.S) : power(Z, -1);
    }

    private Scalar direct() {
        return model.d().get(0, 0);
    }

    /** A row of delays, with the output gathered above it and the feedback below. */
    Block.Picture controllable() {
        int order = model.order();
        if (order > LONGEST_ROW) {
            return vector();
        }
        DiagramBuilder circuit = new DiagramBuilder()
                .terminal(0, 2, input)
                .branch(1, 2)
                .summer(2, 2)
                .summer(1, 0)
                .wire(0, 2, 1, 2)
                .wire(1, 2, 2, 2)
                .through(direct(), 1, 2, 1, 0);
        for (int i = 0; i < order; i++) {
            int tap = 4 + 2 * i;
            int state = order - 1 - i;
            circuit.box(tap - 1, 2, delay())
                    .branch(tap, 2)
                    .summer(tap, 0)
                    .summer(tap, 4)
                    .wire(tap - 2, 2, tap - 1, 2)
                    .labelled(symbol(letter + "_" + (state + 1)), tap - 1, 2, tap, 2)
                    .through(model.c().get(0, state), tap, 2, tap, 0)
                    .through(model.a().get(order - 1, state), tap, 2, tap, 4)
                    .wire(i == 0 ? 1 : tap - 2, 0, tap, 0)
                    .wire(i == 0 ? new int[] {tap, 4, 2, 4, 2, 2} : new int[] {tap, 4, tap - 2, 4});
        }
        int end = 2 + 2 * order;
        return picture(circuit.terminal(end + 1, 0, output).wire(end, 0, end + 1, 0));
    }

    /** The same with every arrow reversed: the input is spread above the delays, and the last state below. */
    Block.Picture observable() {
        int order = model.order();
        if (order > LONGEST_ROW) {
            return vector();
        }
        DiagramBuilder circuit = new DiagramBuilder().terminal(0, 0, input);
        for (int i = 0; i < order; i++) {
            int tap = 1 + 2 * i;
            circuit.summer(tap, 2)
                    .box(tap + 1, 2, delay())
                    .branch(tap, 0)
                    .branch(tap, 4)
                    .wire(tap, 2, tap + 1, 2)
                    .labelled(symbol(letter + "_" + (i + 1)), tap + 1, 2, tap + 2, 2)
                    .through(model.b().get(i, 0), tap, 0, tap, 2)
                    .through(model.a().get(i, order - 1), tap, 4, tap, 2)
                    .wire(Math.max(0, tap - 2), 0, tap, 0)
                    .wire(i == order - 1 ? new int[] {tap + 2, 2, tap + 2, 4, tap, 4} : new int[] {tap + 2, 4, tap, 4});
        }
        int end = 1 + 2 * order;
        return picture(circuit.branch(end, 2)
                .summer(end + 1, 2)
                .branch(end + 1, 0)
                .terminal(end + 2, 2, output)
                .wire(end, 2, end + 1, 2)
                .wire(end - 2, 0, end + 1, 0)
                .through(direct(), end + 1, 0, end + 1, 2)
                .wire(end + 1, 2, end + 2, 2));
    }

    /** A lane for each block, between a rail that spreads the input and one that gathers the output. */
    Block.Picture parallel(List<JordanBlock> blocks) {
        int longest = blocks.stream().mapToInt(JordanBlock::size).max().orElseThrow();
        if (longest > LONGEST_LANE
                || model.order() > LONGEST_ROW
                || blocks.stream().anyMatch(block -> block.paired() && block.length() > 1)) {
            return vector();
        }
        int rail = 4 * longest + 2;
        int above = direct().isZero() ? LANE_HEIGHT : 0;
        DiagramBuilder circuit =
                new DiagramBuilder().terminal(0, above, input).branch(1, above).wire(0, above, 1, above);
        if (!direct().isZero()) {
            circuit.gain(3, 0, direct()).wire(1, 0, 3, 0).wire(3, 0, rail, 0);
        }
        int first = 0;
        for (int i = 0; i < blocks.size(); i++) {
            int row = LANE_HEIGHT * (i + 1);
            circuit.branch(1, row).summer(rail, row - 2).summer(rail, row).wire(rail, row - 2, rail, row);
            if (row > above) {
                circuit.wire(1, above, 1, row).wire(rail, above, rail, row - 2);
            }
            lane(circuit, blocks.get(i), first, row, rail);
            first += blocks.get(i).size();
            above = row;
        }
        return picture(circuit.terminal(rail + 1, above, output).wire(rail, above, rail + 1, above));
    }

    /** The block's states from the last to the first, each with its own loop beneath it. */
    private void lane(DiagramBuilder circuit, JordanBlock block, int first, int row, int rail) {
        int end = 4 * block.size();
        circuit.wire(1, row, 2, row);
        for (int column = 2; column < end; column += 4) {
            int state = first + (end - column) / 4;
            int tap = column + 2;
            circuit.cell(column, row, delay(), symbol(letter + "_" + (state + 1)))
                    .gain(column + 1, row + 1, model.a().get(state, state))
                    .summer(column, row + 1)
                    .branch(tap, row + 1)
                    .wire(tap, row, tap, row + 1)
                    .wire(tap, row + 1, column + 1, row + 1)
                    .wire(column + 1, row + 1, column, row + 1)
                    .wire(column, row + 1, column, row);
            if (state > first) {
                circuit.through(model.a().get(state - 1, state), tap, row, tap + 2, row)
                        .summer(tap, row - 2)
                        .through(model.c().get(0, state), tap, row, tap, row - 2)
                        .wire(tap, row - 2, state == first + 1 ? rail : tap + 4, row - 2);
            }
        }
        if (block.paired()) {
            circuit.gain(end - 1, row + 2, model.a().get(first + 1, first))
                    .wire(end, row + 1, end, row + 2, end - 1, row + 2)
                    .wire(end - 1, row + 2, 2, row + 2, 2, row + 1);
        }
        circuit.gain(rail - 1, row, model.c().get(0, first))
                .wire(end, row, rail - 1, row)
                .wire(rail - 1, row, rail, row);
    }

    /** The matrices as gains on vector signals, for a model that has too many paths to draw one by one. */
    private Block.Picture vector() {
        DiagramBuilder circuit = new DiagramBuilder()
                .terminal(0, 1, input)
                .branch(1, 1)
                .box(2, 1, symbol("B"))
                .summer(3, 1)
                .box(4, 1, product(delay(), symbol("I")))
                .branch(5, 1)
                .box(6, 1, symbol("C"))
                .summer(7, 1)
                .terminal(8, 1, output)
                .box(4, 2, symbol("A"))
                .gain(4, 0, direct())
                .wire(1, 1, 1, 0, 4, 0)
                .wire(4, 0, 7, 0, 7, 1)
                .wire(5, 1, 5, 2, 4, 2)
                .wire(4, 2, 3, 2, 3, 1);
        for (int column = 0; column < 8; column++) {
            circuit.labelled(column == 4 ? symbol(letter) : null, column, 1, column + 1, 1);
        }
        return new Block.Picture(continuous ? "vector-integrators" : "vector-realization", circuit.diagram());
    }

    private Block.Picture picture(DiagramBuilder circuit) {
        return new Block.Picture(continuous ? "integrators" : "realization", circuit.diagram());
    }
}
