package org.ztutor.engine.internal.course.design;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.Given;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * Where a design is to put the poles.
 *
 * @param name the letter of their polynomial
 * @param poles the real ones, and the upper one of each conjugate pair
 */
public record DesiredPoles(String name, List<Scalar> poles) {
    public static final GivenSpec GIVEN =
            GivenSpec.of("poles", "wanted poles, or deadbeat", new GivenType.Numbers(Unit.NONE));
    public static final GivenSpec OF_OBSERVER = GivenSpec.of(
            "observer-poles", "wanted poles of the observer, or deadbeat", new GivenType.Numbers(Unit.NONE));

    private static final String DEADBEAT = "deadbeat";

    /** Reads a list, or the word deadbeat, and shows it in the statement. */
    static DesiredPoles read(Givens givens, String key, String name, String heading, int order) {
        return read(givens, key, name, heading, order, byRows(order));
    }

    /** @param because why that many are needed, for the refusal of another number */
    public static DesiredPoles read(Givens givens, String key, String name, String heading, int order, String because) {
        Expr label = product(word(heading), Exprs.COLON);
        if (isDeadbeat(givens, key)) {
            givens.note(key, Given.of(DEADBEAT));
            givens.statement().show(Line.condition(product(label, word(DEADBEAT))), key);
            return new DesiredPoles(name, Collections.nCopies(order, Rational.ZERO));
        }
        List<Scalar> all = new ListReader(givens)
                .list(key).stream()
                        .map(pole -> Evaluate.exactly(givens.withPeriod(pole.toExpr())))
                        .toList();
        if (all.stream().flatMap(pole -> pole.symbols().stream()).anyMatch(List.of("z", "s", "n", "t")::contains)) {
            throw givens.refusal(
                    key, "list the poles themselves, as in [0.5 + 0.5j, 0.5 - 0.5j], and not their polynomial");
        }
        List<Scalar> poles = paired(givens, key, all);
        if (all.size() != order) {
            throw givens.refusal(
                    key,
                    because + ", so " + order + (order == 1 ? " pole is" : " poles are") + " needed, but "
                            + key + " lists " + all.size()
                            + "; write a repeated pole as often as it occurs, or write deadbeat to put them all at 0");
        }
        givens.statement()
                .show(
                        Line.condition(product(label, Z))
                                .eq(Exprs.list(
                                        poles.stream().map(WrittenValues::pair).toList())),
                        key);
        if (poles.stream().anyMatch(pole -> !WrittenValues.decimal(pole).equals(pole))) {
            givens.preferDecimals();
        }
        return new DesiredPoles(name, poles.stream().map(WrittenValues::decimal).toList());
    }

    static String byRows(int order) {
        return "A has " + order + (order == 1 ? " row" : " rows");
    }

    static boolean isDeadbeat(Givens givens, String key) {
        return givens.raw(key) instanceof Given.Text text
                && Spelling.normal(text.text().strip()).replace("-", "").equals(DEADBEAT);
    }

    private static List<Scalar> paired(Givens givens, String key, List<Scalar> all) {
        List<Scalar> left = new ArrayList<>(all);
        List<Scalar> poles = new ArrayList<>();
        while (!left.isEmpty()) {
            Scalar pole = left.remove(0);
            if (!pole.isReal()) {
                int twin = IntStream.range(0, left.size())
                        .filter(i -> left.get(i).sameAs(pole.conjugate()))
                        .findFirst()
                        .orElseThrow(() -> givens.refusal(
                                key,
                                "the pole " + WrittenValues.text(pole.toExpr())
                                        + " has no conjugate in the list; a real gain gives complex poles only in pairs, so list "
                                        + WrittenValues.text(pole.conjugate().toExpr()) + " too"));
                left.remove(twin);
            }
            poles.add(pole.im().knownSign().orElse(1) < 0 ? pole.conjugate() : pole);
        }
        return poles;
    }

    public Factored factored() {
        return poles.stream()
                .map(pole -> Factored.of(Poly.withRootAndConjugate(pole)))
                .reduce(Factored.ONE, Factored::times);
    }

    public Poly polynomial() {
        return factored().expand();
    }

    public Expr label() {
        return named(apply(name, Z), polynomial().toExpr(Z));
    }

    public Step.Builder step() {
        List<Expr> linear = new ArrayList<>();
        List<Expr> squares = new ArrayList<>();
        for (Scalar pole : poles) {
            Expr real = Poly.withRoot(pole.re()).toExpr(Z);
            Expr imaginary = term(Expr.Constant.J, pole.im().toExpr());
            linear.addAll(pole.isReal() ? List.of(real) : List.of(minus(real, imaginary), sum(real, imaginary)));
            squares.add(
                    pole.isReal() ? real : sum(power(real, 2), power(pole.im().toExpr(), 2)));
        }
        boolean complex = linear.size() > poles.size();
        Line line = complex ? Line.equal(label(), product(linear), product(squares)) : Line.of(label());
        return DesignRules.DESIRED_POLYNOMIAL
                .step()
                .fact("complex", complex)
                .fact("deadbeat", poles.stream().allMatch(Scalar::isZero))
                .fact("order", linear.size())
                .fact("unstable", poles.stream().anyMatch(pole -> pole.isConstant() && Poles.side(pole) >= 0))
                .show(line.eq(factored().toExpr(Z)).eq(polynomial().toExpr(Z)))
                .result(Answer.of("desired", apply(name, Z), polynomial().toExpr(Z)));
    }
}
