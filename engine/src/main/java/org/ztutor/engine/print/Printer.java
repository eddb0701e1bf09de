package org.ztutor.engine.print;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.print.Written.Binding;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;

/** Prints expressions and lines for people, as LaTeX or as one line of Unicode. */
public final class Printer {
    private static final int MOST_EXTRA_DIGITS = 24;
    private static final int LONG_BRACKET = 3;

    private final Layout layout;

    /**
     * One side of a line.
     *
     * @param relation the sign before it; empty for the first side
     * @param pieces the side's text, cut where a long line may be broken
     * @param expr the side itself
     */
    public record Side(String relation, List<String> pieces, Expr expr) {
        public String text() {
            return String.join("", pieces);
        }
    }

    private Printer(Layout layout) {
        this.layout = layout;
    }

    /** @param words gives the text of an {@link Expr.Word} from its key, and of a unit from its usual spelling */
    public static Printer latex(Notation notation, UnaryOperator<String> words) {
        return new Printer(new Layout(new LatexDialect(), notation, words, false));
    }

    public static Printer text(Notation notation, UnaryOperator<String> words) {
        return new Printer(new Layout(new TextDialect(), notation, words, false));
    }

    /** The same printer for running text and table cells, where simple fractions go on one line. */
    public Printer inline() {
        return new Printer(layout.smaller());
    }

    public String print(Expr expr) {
        return layout.write(uniform(expr)).text();
    }

    /** Among decimals there are no surds, and a long exact decimal is kept only while nothing beside it is rounded. */
    private Expr uniform(Expr expr) {
        if (!layout.notation().decimals()) {
            return expr;
        }
        Expr decimal = DecimalForms.withoutSurds(expr);
        return rounds(decimal) ? DecimalForms.rounded(decimal, layout.notation().digits()) : decimal;
    }

    /** The block with the numbers in a table's cells rounded alike. */
    public Block uniform(Block block) {
        if (!(block instanceof Block.Table table)
                || !layout.notation().decimals()
                || table.rows().stream().flatMap(List::stream).noneMatch(cell -> rounds(uniform(cell)))) {
            return block;
        }
        return new Block.Table(
                table.header(),
                table.rows().stream()
                        .map(row -> row.stream()
                                .map(cell -> DecimalForms.rounded(
                                        cell, layout.notation().digits()))
                                .toList())
                        .toList(),
                table.rowHeads(),
                table.band());
    }

    /** The same printer for a table that programs may read, in which a value keeps its label and is no sentence. */
    public Printer terse() {
        return new Printer(new Layout(
                layout.dialect(),
                layout.notation(),
                key -> Sentences.isKey(key) ? key : layout.words().apply(key),
                layout.small()));
    }

    /** The whole line, without its note. */
    public String print(Line line) {
        StringBuilder text = new StringBuilder();
        for (Side side : sides(line)) {
            text.append(side.relation().isEmpty() ? "" : " " + side.relation() + " ")
                    .append(side.text());
        }
        return text.toString();
    }

    /** Whether printing rounds any number in it. */
    private boolean rounds(Expr expr) {
        return !(expr instanceof Expr.Call call && call.function() == Expr.Function.RANK) && showsRounded(expr);
    }

    private boolean showsRounded(Expr expr) {
        if (Numerals.isNumber(expr)) {
            return Numerals.of(expr, layout.notation()).rounded();
        }
        for (Expr child : Trees.shownChildren(expr)) {
            if (showsRounded(child)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The sides of a line. An equality next to a rounded side gets ≈, and one that would only repeat is dropped. A line
     * that the wording says as a sentence has one side.
     */
    public List<Side> sides(Line line) {
        Line shown = line.withSides(this::uniform);
        Optional<List<String>> sentence = new Sentences(layout).of(shown, rounds(shown.last()));
        if (sentence.isPresent()) {
            return List.of(new Side("", sentence.get(), shown.last()));
        }
        shown = concluded(shown);
        Printer printer = distinguishing(shown);
        List<Side> sides = new ArrayList<>(List.of(printer.side("", shown.first())));
        for (Line.Link link : shown.links()) {
            Side before = sides.get(sides.size() - 1);
            boolean rounded = printer.rounds(link.side()) || printer.rounds(before.expr());
            Side side = printer.side(layout.dialect().relation(link.relation(), rounded), link.side());
            if (link.relation() != Relation.EQUAL || !side.text().equals(before.text())) {
                sides.add(side);
            } else if (line.links().size() == 1) {
                // The line is there to give the value of a surd.
                return List.of(printer.side("", line.first()), side);
            }
        }
        return sides;
    }

    /** An angle that is worked out from rounded numbers, but is exactly a part of π, is said to be so after the working. */
    private Line concluded(Line line) {
        List<Line.Link> links = line.links();
        int last = links.size() - 1;
        boolean exactAngle = last > 0
                && line.asserted()
                && Trees.shown(line.first()) instanceof Expr.Symbol
                && line.isEquality()
                && Trees.any(Trees.shown(line.last()), node -> node == Expr.Constant.PI)
                && Trees.symbols(line.last()).isEmpty()
                && !rounds(line.last())
                && rounds(links.get(last - 1).side());
        return exactAngle
                ? new Line(line.first(), links.subList(0, last), true, line.boxed(), line.note())
                        .implies(line.first())
                        .eq(line.last())
                : line;
    }

    private Side side(String relation, Expr expr) {
        return new Side(relation, cut(expr), expr);
    }

    /** A printer with enough digits that different numbers of an inequality do not look the same. */
    private Printer distinguishing(Line line) {
        if (line.links().stream()
                .allMatch(link -> link.relation() == Relation.EQUAL || link.relation() == Relation.IMPLIES)) {
            return this;
        }
        Notation notation = layout.notation();
        List<Expr> numbers = line.sides().stream()
                .flatMap(side -> shownNumbers(side).stream())
                .distinct()
                .toList();
        if (areDistinct(numbers, notation.withoutAdded())) {
            return this;
        }
        for (int extra = 0; extra < MOST_EXTRA_DIGITS; extra += 2) {
            Notation finer = new Notation(notation.decimals(), notation.digits() + extra, notation.symbols());
            if (areDistinct(numbers, finer)) {
                return new Printer(new Layout(layout.dialect(), finer, layout.words(), layout.small()));
            }
        }
        return this;
    }

    private static boolean areDistinct(List<Expr> numbers, Notation notation) {
        Map<String, Boolean> seen = new HashMap<>();
        for (Expr number : numbers) {
            Numerals.Numeral numeral = Numerals.of(number, notation);
            String key = new BigDecimal(numeral.digits()).stripTrailingZeros() + "/" + numeral.denominator() + "e"
                    + numeral.exponent();
            Boolean rounded = seen.put(key, numeral.rounded());
            if (rounded != null && (rounded || numeral.rounded())) {
                return false;
            }
        }
        return true;
    }

    private static List<Expr> shownNumbers(Expr expr) {
        List<Expr> numbers = new ArrayList<>();
        collectNumbers(expr, numbers);
        return numbers;
    }

    private static void collectNumbers(Expr expr, List<Expr> numbers) {
        if (Numerals.isNumber(expr)) {
            numbers.add(expr);
        }
        Trees.shownChildren(expr).forEach(child -> collectNumbers(child, numbers));
    }

    /** The text cut before top-level signs, after commas, or between factors and inside a long bracket among them. */
    private List<String> cut(Expr expr) {
        if (expr instanceof Expr.Named named) {
            return cut(named.label());
        } else if (expr instanceof Expr.Sum sum) {
            List<String> pieces = new ArrayList<>();
            List<Written> terms = layout.terms(sum);
            for (int i = 0; i < terms.size(); i++) {
                boolean plain = sum.terms().get(i) instanceof Expr.Product product
                        && isLong(product)
                        && !(product.factors().get(0) instanceof Expr.Negation);
                List<String> parts = new ArrayList<>(
                        plain ? cut(sum.terms().get(i)) : List.of(terms.get(i).text()));
                parts.set(0, (plain && i > 0 ? layout.dialect().sign(Dialect.Sign.PLUS) : "") + parts.get(0));
                pieces.addAll(parts);
            }
            return pieces;
        } else if (expr instanceof Expr.Tuple tuple
                && tuple.brackets() == Expr.Brackets.NONE
                && !tuple.items().isEmpty()) {
            return new Operators(layout)
                    .items(tuple).stream().map(Written::text).toList();
        } else if (expr instanceof Expr.Product product) {
            List<String> pieces = new ArrayList<>();
            List<Written> factors = layout.factors(product);
            for (int i = 0; i < factors.size(); i++) {
                pieces.addAll(
                        product.factors().get(i) instanceof Expr.Sum sum
                                        && sum.terms().size() >= LONG_BRACKET
                                ? bracketed(sum)
                                : List.of(factors.get(i).text()));
            }
            return pieces;
        } else if (expr instanceof Expr.Group group && group.inner() instanceof Expr.Sum sum) {
            return bracketed(sum);
        }
        return List.of(layout.write(expr).text());
    }

    private static boolean isLong(Expr.Product product) {
        return product.factors().stream()
                .anyMatch(
                        factor -> factor instanceof Expr.Sum sum && sum.terms().size() >= LONG_BRACKET);
    }

    /** Brackets of a fixed size, since one that is sized to its contents cannot span a line break. */
    private List<String> bracketed(Expr.Sum sum) {
        List<Written> terms = layout.terms(sum);
        boolean big =
                layout.dialect().isStacked() && Layout.join(terms, Binding.SUM).tall();
        List<String> pieces = new ArrayList<>(terms.stream().map(Written::text).toList());
        pieces.set(0, (big ? "\\biggl(" : "(") + pieces.get(0));
        pieces.set(pieces.size() - 1, pieces.get(pieces.size() - 1) + (big ? "\\biggr)" : ")"));
        return pieces;
    }

    /** A signed term as its sign, which is + or −, and its size: the two halves of a column in a long division. */
    public List<String> signAndSize(Expr term) {
        List<Written> terms = layout.terms(new Expr.Sum(List.of(Exprs.ONE, term)));
        String sign = layout.dialect().sign(term instanceof Expr.Negation ? Dialect.Sign.MINUS : Dialect.Sign.PLUS);
        return List.of(sign.strip(), terms.get(1).text().substring(sign.length()));
    }
}
