package org.ztutor.output.internal.typeset;

import java.util.List;
import java.util.NavigableMap;
import org.ztutor.engine.step.Block;

/**
 * As much of a long division as fits across the page.
 *
 * @param divisor the LaTeX before the bracket; empty when it is stated apart
 * @param columns the columns that hold a term, in order
 * @param stages the stages that start on this sheet
 */
record DivisionSheet(String divisor, List<Integer> columns, List<Row> rows, List<Block.Stage> stages) {
    /** What a row is. */
    enum Role {
        QUOTIENT,
        DIVIDEND,
        PRODUCT,
        REMAINDER
    }

    /** A term in LaTeX; a leading plus sign is empty. */
    record Term(String sign, String size) {}

    /**
     * A row's terms by column.
     *
     * @param resumed whether it has terms to the left of this sheet
     * @param unfinished whether it has terms to the right
     */
    record Row(Role role, NavigableMap<Integer, Term> terms, boolean resumed, boolean unfinished) {
        /** What stands before the first term. */
        String opening() {
            return resumed ? "{\\cdots}" : role == Role.PRODUCT ? "-(" : "";
        }

        /** What stands after the last term. */
        String closing() {
            if (unfinished && role == Role.QUOTIENT) {
                return "{}+{\\cdots}";
            }
            return unfinished ? "\\;{\\cdots}" : role == Role.PRODUCT ? ")" : "";
        }
    }
}
