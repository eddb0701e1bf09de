package org.ztutor.output.internal.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Block;
import org.ztutor.output.internal.typeset.DivisionSheet.Role;
import org.ztutor.output.internal.typeset.DivisionSheet.Row;
import org.ztutor.output.internal.typeset.DivisionSheet.Term;

/** Writes a long division as LaTeX arrays. */
public record DivisionTex(Printer latex) {
    /** In em. The plan counts on some scaling, which an array does not get, so this is less than the text width. */
    private static final double WIDTH = 31;

    /** Formulas for display maths, one for each sheet. */
    public List<String> write(Block.LongDivision division) {
        DivisionPlan plan = new DivisionPlan(division, latex, WIDTH);
        List<String> formulas = new ArrayList<>();
        if (plan.statesDivisorApart()) {
            formulas.add("\\parbox{0.9\\linewidth}{\\raggedright$" + plan.divisorLine() + "$}");
        }
        plan.sheets().forEach(sheet -> formulas.add(array(sheet)));
        return formulas;
    }

    private static String array(DivisionSheet sheet) {
        int count = sheet.columns().size();
        StringBuilder out = new StringBuilder("{\\renewcommand{\\arraystretch}{1.3}\\begin{array}{@{}r@{}r@{}");
        out.append("r@{}r@{}".repeat(count)).append("l@{}}\n");
        for (Row row : sheet.rows()) {
            if (row.terms().isEmpty()) {
                continue;
            }
            boolean bracket = row.role() == Role.DIVIDEND && sheet.rows().get(0).role() == Role.QUOTIENT;
            out.append(bracket ? sheet.divisor() + "\\, & \\big)\\hspace{1.9em}" : " & ");
            for (int column : sheet.columns()) {
                out.append(cells(row, column));
            }
            out.append(" & \\hspace{1.5em}");
            out.append(" \\\\");
            if (row.role() == Role.QUOTIENT) {
                out.append(" \\cline{2-").append(2 * count + 3).append('}');
            } else if (row.role() == Role.PRODUCT) {
                out.append(" \\cline{")
                        .append(2 * sheet.columns().indexOf(row.terms().firstKey()) + 4)
                        .append('-');
                out.append(2 * sheet.columns().indexOf(row.terms().lastKey()) + 4)
                        .append('}');
            }
            out.append('\n');
        }
        return out.append("\\end{array}}").toString();
    }

    private static String cells(Row row, int column) {
        Term term = row.terms().get(column);
        if (term == null) {
            return " & &";
        }
        boolean first = column == row.terms().firstKey();
        String size = term.size() + (column == row.terms().lastKey() ? "\\rlap{$" + row.closing() + "{}$}" : "");
        return first && !row.resumed()
                ? " & & \\llap{$" + row.opening() + term.sign() + "$}" + size
                : " & " + (first ? "\\llap{$" + row.opening() + "$}" : "") + "{}" + term.sign() + "{} & " + size;
    }
}
