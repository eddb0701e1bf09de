package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Lists;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * The pole of a {@code pole-mapping} problem as it was given. A coordinate without a number is a letter.
 *
 * @param from {@code s}, {@code z} or {@code zeta}
 * @param line what is constant along the line that the open coordinates trace: {@code sigma}, {@code omega}, {@code zeta} or {@code wn}; {@code plane} or {@code grid} if
 *     both of a pair are open; otherwise {@code point}
 * @param damping the answers ζ and ω_n, where these were given
 */
record GivenPole(String from, String line, Scalar value, List<Answer> damping, List<Step> steps) {
    static final Expr.Symbol ZETA = symbol("zeta");
    static final Expr.Symbol NATURAL = symbol("omega_n");
    private static final Scalar SIGMA = Scalar.symbol("sigma");
    private static final Scalar OMEGA = Scalar.symbol("omega");

    static GivenPole read(Givens givens) {
        // The halves of a pair come last, since above the parts they may be meant for another.
        String key = Stream.of("s", "z", "zeta").anyMatch(givens::has)
                ? givens.oneOf("s", "z", "zeta")
                : givens.has("sigma") || givens.has("omega")
                        ? "sigma"
                        : givens.has("wn") ? "zeta" : givens.oneOf("s", "z", "zeta", "sigma", "omega", "wn");
        givens.statement().facts().fact("pair", false);
        GivenPole pole =
                key.equals("zeta") ? fromDamping(givens) : key.equals("sigma") ? fromParts(givens) : typed(givens, key);
        givens.statement().facts().fact("from", pole.from).fact("line", pole.line);
        return pole;
    }

    private static GivenPole typed(Givens givens, String key) {
        List<Scalar> values = values(givens, key).stream()
                .map(value -> givens.period()
                        .map(period -> value.substitute("T", period))
                        .orElse(value))
                .toList();
        boolean pair = values.size() == 2 && values.get(0).conjugate().sameAs(values.get(1));
        if ((values.size() > 1 && !pair)
                || !Collections.disjoint(values.get(0).symbols(), List.of("s", "z", "n", "k", "t"))) {
            throw givens.refusal(
                    key, "give one pole, or one conjugate pair, as numbers or in letters such as sigma and omega");
        }
        Scalar pole = pair && values.get(0).im().knownSign().orElse(1) < 0 ? values.get(1) : values.get(0);
        if (key.equals("z") && pole.isZero()) {
            throw givens.refusal(key, "z = 0 is the image of no finite s: it is a mode that is gone after one sample");
        }
        givens.statement().facts().fact("pair", pair);
        givens.statement()
                .show(
                        Line.condition(symbol(key))
                                .eq(
                                        pair
                                                ? WrittenValues.pair(pole)
                                                : key.equals("z")
                                                        ? inPolarLetters(pole).orElse(written(pole))
                                                        : written(pole)),
                        key);
        return new GivenPole(key, key.equals("s") ? lineOf(pole) : "point", pole, List.of(), List.of());
    }

    /** In a formula such as sigma + j omega, a space is a product and does not part two entries. */
    private static List<Scalar> values(Givens givens, String key) {
        if (givens.known(key).isEmpty()
                && givens.raw(key) instanceof Given.Text typed
                && typed.text().matches("[^,;=\\[]*[\\p{L})]\\s+[\\p{L}(][^,;=]*")) {
            List<Expr> signs = givens.reading(key, () -> Lists.bothSigns(typed.text()).stream()
                    .map(text -> Parser.expression(text, Reading.VALUE))
                    .toList());
            if (!Trees.symbols(signs.get(0)).isEmpty()) {
                givens.note(key, Value.Ordered.of(signs), signs);
                return givens.reading(
                        key, () -> signs.stream().map(Evaluate::exactly).toList());
            }
        }
        return new ListReader(givens).list(key);
    }

    /** With the real part first, whatever its letters. */
    static Expr written(Scalar pole) {
        if (pole.isConstant() || pole.isReal()) {
            return pole.toExpr();
        }
        Expr imaginary = term(Expr.Constant.J, pole.im().toExpr());
        return pole.re().isZero() ? imaginary : sum(pole.re().toExpr(), imaginary);
    }

    /** A value such as r e^(jθ), which shows its magnitude and its angle already. */
    static Optional<Expr> inPolarLetters(Scalar z) {
        return z.isConstant() || z.isReal()
                ? Optional.empty()
                : Optional.of(Trigonometry.angle(z).toExpr())
                        .filter(angle -> !Trees.any(angle, Expr.Call.class::isInstance))
                        .map(angle -> term(z.abs().toExpr(), Exprs.exp(term(Expr.Constant.J, angle))));
    }

    private static String lineOf(Scalar s) {
        boolean across = s.re().equals(SIGMA);
        boolean along = s.im().equals(OMEGA) || s.im().equals(Scalar.symbol("w"));
        Set<String> fixed = (across ? s.im() : s.re()).symbols();
        return across && along
                ? "plane"
                : across == along || !Set.of("T").containsAll(fixed) ? "point" : across ? "omega" : "sigma";
    }

    private static GivenPole fromParts(Givens givens) {
        Scalar pole = Scalar.complex(
                coordinate(givens, "sigma", "sigma", "sigma"), coordinate(givens, "omega", "omega", "w"));
        givens.noteMeaning("s", new Value.Formula(pole.toExpr()));
        return new GivenPole("s", lineOf(pole), pole, List.of(), List.of());
    }

    /** A number, which the statement shows, or else its letter. */
    private static Scalar coordinate(Givens givens, String key, String letter, String otherLetter) {
        Scalar open = Scalar.symbol(letter);
        Map<String, Scalar> letters =
                new HashMap<>(Map.of(letter, open, "T", givens.period().orElse(Scalar.symbol("T"))));
        letters.put(otherLetter, open);
        if (!givens.has(key)
                || (givens.known(key).isEmpty() && givens.text(key).strip().matches("wn|ωn"))) {
            givens.note(key, Given.of(letter));
            return Lettered.leftOpen(givens, key, letter);
        }
        Scalar value = Lettered.read(givens, key, letters);
        if (!value.equals(open)) {
            givens.statement()
                    .show(
                            Line.condition(symbol(letter))
                                    .eq(
                                            key.equals("omega") || key.equals("wn")
                                                    ? Lettered.measured(value, "rad/s")
                                                    : value.toExpr()),
                            key);
        }
        return value;
    }

    private static GivenPole fromDamping(Givens givens) {
        Scalar zeta = coordinate(givens, "zeta", ZETA.name(), ZETA.name());
        Scalar natural = coordinate(givens, "wn", NATURAL.name(), "w_n");
        if (natural.knownSign().orElse(0) <= 0) {
            throw givens.refusal("wn", "wn must be positive");
        }
        Expr damping = named(ZETA, zeta.toExpr());
        Expr frequency = named(NATURAL, natural.toExpr());
        boolean oscillates = !zeta.isConstant() || zeta.pow(2).compare(Rational.ONE) < 0;
        Expr root = Exprs.sqrt(oscillates ? minus(Exprs.ONE, power(damping, 2)) : minus(power(damping, 2), Exprs.ONE));
        // The checks give the letters only such values as keep this root real.
        givens.noteMeaning("root", new Value.Formula(Trees.unnamed(root)));
        Expr formula = sum(
                negate(product(damping, frequency)), term(oscillates ? Expr.Constant.J : Exprs.ONE, frequency, root));
        Scalar s = Evaluate.exactly(formula).approximate();
        boolean openFrequency = natural.symbols().contains(NATURAL.name());
        Line line = Line.equal(named(S, written(s)), formula);
        Step step = SamplingRules.POLE_FROM_DAMPING
                .step()
                .fact("oscillates", oscillates)
                .fact("open", !zeta.isConstant())
                .show(
                        zeta.isConstant()
                                ? line.eq(Trees.unnamed(formula)).eq(written(s))
                                : openFrequency ? line : line.eq(Trees.unnamed(formula)))
                .result(Answer.of("s", S, written(s)))
                .build();
        return new GivenPole(
                "zeta",
                zeta.isConstant()
                        ? openFrequency && oscillates && !zeta.isZero() ? "zeta" : "point"
                        : openFrequency ? "grid" : "wn",
                s,
                List.of(
                        Answer.of("zeta", ZETA, zeta.toExpr()).aside(),
                        Answer.of("wn", NATURAL, Lettered.measured(natural, "rad/s"))
                                .aside()),
                List.of(step));
    }
}
