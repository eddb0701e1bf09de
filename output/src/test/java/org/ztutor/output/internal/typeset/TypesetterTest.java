package org.ztutor.output.internal.typeset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ztutor.output.internal.typeset.SampleBlocks.X;
import static org.ztutor.output.internal.typeset.SampleBlocks.Z;
import static org.ztutor.output.internal.typeset.SampleBlocks.polynomial;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.output.internal.ink.Drawing;
import org.ztutor.output.internal.ink.Formulas;
import org.ztutor.output.internal.ink.Mark;

class TypesetterTest {
    private static final Printer LATEX = Printer.latex(Notation.FRACTIONS, key -> key);
    private static final Typesetter TYPESETTER = new Typesetter(LATEX, Printer.text(Notation.FRACTIONS, key -> key));

    private static List<Mark.Letter> letters(List<Panel> panels) {
        return panels.stream()
                .flatMap(panel -> letters(panel.drawing()).stream())
                .toList();
    }

    private static List<Mark.Letter> letters(Drawing drawing) {
        return drawing.marks().stream()
                .filter(Mark.Letter.class::isInstance)
                .map(Mark.Letter.class::cast)
                .toList();
    }

    /** The places where the first glyph of some LaTeX is set. */
    private static List<Mark.Letter> find(String tex, List<Panel> panels) {
        Mark.Letter wanted = letters(Formulas.display(tex)).get(0);
        return letters(panels).stream()
                .filter(letter -> letter.glyph().equals(wanted.glyph()))
                .toList();
    }

    @Test
    void aLongSentenceIsBrokenBetweenWordsAndNotShrunk() {
        Line sentence = Line.of(new Expr.Verbatim("Internally it is unstable, though its transfer function is stable"));
        assertThat(letters(lay(sentence, 150))).allMatch(letter -> Math.abs(letter.size() - 1) < 1e-6);
    }

    @Test
    void aNegativeNumberAfterWordsIsNoSubtraction() {
        assertThat(Formulas.display("\\text{The pole is }{-1}").width())
                .isCloseTo(
                        Formulas.display("\\text{The pole is }").width()
                                + Formulas.display("-1").width(),
                        org.assertj.core.data.Offset.offset(0.05));
    }

    @Test
    void aShortLineStaysWhole() {
        assertThat(lay(Line.equal(X, polynomial(1)), 400))
                .containsExactly(new Panel(Formulas.display("X(z) = 2z - 9"), "X(z) = 2z − 9"));
    }

    @Test
    void aWideMatrixGoesOnInFurtherColumnsAtALegibleSize() {
        List<Expr> row = List.of(polynomial(2), polynomial(3), polynomial(14), polynomial(2));
        Line line = Line.equal(X, new Expr.Matrix(List.of(row, row)));
        List<Panel> panels = lay(line, 300);
        assertThat(panels).allMatch(panel -> panel.drawing().width() <= 30);
        assertThat(find("z", panels)).hasSameSizeAs(find("z", lay(line, 4000))).allMatch(letter -> letter.size() > 0.9);
    }

    @Test
    void aRowVectorStandsOnTheBaselineAndKeepsItsSignsUnary() {
        List<Panel> row = List.of(new Panel(Formulas.display("\\begin{bmatrix} 1 & -2 \\end{bmatrix}"), ""));
        assertThat(find("1", row).get(0).y()).isCloseTo(0, within(1e-6));
        assertThat(find("2", row).get(0).x() - find("-", row).get(0).x()).isCloseTo(0.778, within(0.01));
    }

    @Test
    void aLongChainIsAlignedOnItsRelations() {
        List<Mark.Letter> signs = find("=", lay(Line.equal(X, polynomial(4), polynomial(12), polynomial(5)), 300));
        assertThat(signs).hasSize(3).allSatisfy(sign -> assertThat(sign.x())
                .isCloseTo(signs.get(0).x(), within(1e-6)));
    }

    @Test
    void aLongFractionIsBrokenRatherThanShrunk() {
        List<Panel> panels = lay(Line.equal(X, Exprs.over(polynomial(20), polynomial(21))), 250);
        assertThat(find("z", panels)).hasSize(42).allSatisfy(z -> assertThat(z.size())
                .isCloseTo(1, within(1e-6)));
    }

    @Test
    void aNoteGoesBesideItsLineOrElseBelow() {
        Line line = Line.equal(X, polynomial(3)).noting(Exprs.word("holds"));
        assertThat(find("\\text{h}", lay(line, 400)).get(0).y()).isCloseTo(0, within(1e-6));
        assertThat(find("\\text{h}", lay(line, 150)).get(0).y()).isGreaterThan(1);
    }

    @Test
    void everyBlockFitsThePageAndStaysLegible() {
        for (Block block : SampleBlocks.all()) {
            for (int width : new int[] {200, 450}) {
                List<Panel> panels = lay(block, width);
                assertThat(panels.get(0).text()).isNotBlank();
                assertThat(panels)
                        .allSatisfy(panel -> assertThat(panel.drawing().width()).isLessThan(width / 10.0 + 1e-6));
                // Scripts are 0.7 of full size.
                assertThat(letters(panels))
                        .allSatisfy(letter -> assertThat(letter.size()).isGreaterThan(0.7 * 0.75));
            }
        }
    }

    @Test
    void aLargeTableContinuesWithItsHeads() {
        List<Panel> panels = lay(SampleBlocks.table(12, 60), 300);
        assertThat(panels).hasSizeGreaterThan(5).allSatisfy(panel -> {
            assertThat(panel.text()).startsWith("row, ");
            assertThat(panel.drawing().span()).isLessThan(40);
        });
    }

    @Test
    void likePowersOfADivisionShareAColumn() {
        List<Mark.Letter> fives = find("5", lay(SampleBlocks.division(2, 2), 450));
        // 5/z is in the quotient, the first remainder and the second product.
        assertThat(fives.stream()
                        .filter(five -> Math.abs(five.x() - fives.get(0).x()) < 1e-6))
                .hasSize(3);
    }

    @Test
    void aLongDivisionShowsEveryStageOnce() {
        Block.LongDivision division = SampleBlocks.division(20, 200);
        List<DivisionSheet> sheets = new DivisionPlan(division, LATEX, 43).sheets();
        assertThat(sheets.stream().flatMap(sheet -> sheet.stages().stream()).toList())
                .isEqualTo(division.stages());
        int shown = sheets.stream()
                .flatMap(sheet -> sheet.rows().stream())
                .filter(row -> row.role() == DivisionSheet.Role.PRODUCT)
                .mapToInt(row -> row.terms().size())
                .sum();
        assertThat(shown).isEqualTo(21 * division.stages().size());
    }

    @Test
    void aDivisionExportsAsAnArray() {
        assertThat(new DivisionTex(LATEX).write(SampleBlocks.division(2, 2)))
                .singleElement()
                .asString()
                .contains("\\begin{array}", "1 - z^{-1} + z^{-2}\\, & \\big)", "\\cline{4-8}", "\\cline{6-10}");
    }

    @Property(seed = "7", tries = 150)
    void breakingLosesNoSymbolAndOverrunsNoMargin(
            @ForAll long seed, @ForAll @IntRange(min = 120, max = 450) int width) {
        Line line = Line.equal(X, expression(new Random(seed), 3));
        List<Panel> panels = lay(line, width);
        List<Panel> whole = List.of(new Panel(Formulas.display(LATEX.print(line)), ""));
        for (String symbol : List.of("z", "+", "-", "9")) {
            assertThat(find(symbol, panels)).hasSameSizeAs(find(symbol, whole));
        }
        assertThat(letters(panels)).allSatisfy(letter -> assertThat(letter.x()).isBetween(0.0, width / 10.0));
    }

    private static Expr expression(Random random, int depth) {
        if (depth == 0) {
            return polynomial(1 + random.nextInt(6));
        }
        List<Expr> parts = IntStream.range(0, 2)
                .mapToObj(i -> expression(random, depth - 1))
                .toList();
        return switch (random.nextInt(10)) {
            case 0 -> Exprs.sum(parts);
            case 1 -> Exprs.minus(parts.get(0), parts.get(1));
            case 2 -> Exprs.product(parts);
            case 3 -> Exprs.over(parts.get(0), parts.get(1));
            case 4 -> Exprs.power(parts.get(0), 2);
            case 5 -> Exprs.inverseZ(parts.get(0));
            case 6 -> new Expr.At(parts.get(0), Z, Exprs.ONE);
            case 7 -> Exprs.abs(parts.get(0));
            case 8 -> new Expr.Matrix(List.of(parts));
            default -> Exprs.list(parts);
        };
    }

    /** At ten points to the em. */
    private static List<Panel> lay(Block block, double points) {
        return TYPESETTER.lay(block, points / 10);
    }
}
