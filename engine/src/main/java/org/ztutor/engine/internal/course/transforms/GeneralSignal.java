package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;

/**
 * A sequence that is built from signals which are only named, such as n x(n - 1). Those are zero before index 0.
 *
 * @param letter what the whole is called
 * @param typed as it was typed, in the index or in t
 * @param known the terms that hold no such signal
 */
record GeneralSignal(String letter, Expr typed, Expr.Symbol index, Expr.Symbol dummy, List<Term> terms, Expr known) {
    private static final String KEY = "x";
    /** Before a bracket, the letters left out are the step, a variable, or most likely a factor. */
    private static final Pattern NAME = Pattern.compile("[c-hl-mo-rv-yC-GL-RV-Y](_\\w+)?");
    /** The parser would take log(n) for two constants and a signal g. */
    private static final Pattern LONG_NAME = Pattern.compile(
            "(?<![A-Za-z])(?!(?:sin|cos|exp|sqrt|[dD]elta|nabla|[nkt][A-Za-z])[(\\[])[A-Za-z]{2,}+[(\\[]");

    /** What is done to the named signals. */
    enum Operation {
        NONE,
        RUNNING_SUM,
        CONVOLUTION
    }

    /**
     * A signal, its running sum, or the convolution of two, at the index plus a shift.
     *
     * @param letter the number of samples, if it is a letter; the shift is then only its sign
     */
    record Source(Operation operation, List<String> names, int shift, Optional<Expr.Symbol> letter) {
        Expr toExpr(Expr.Symbol index, Expr.Symbol dummy) {
            Expr at = letter.map(count -> shift > 0 ? Exprs.sum(index, count) : minus(index, count))
                    .orElse(shifted(index, shift));
            Expr summed = apply(names.get(0), dummy);
            return switch (operation) {
                case NONE -> apply(names.get(0), at);
                case RUNNING_SUM -> new Expr.Series(dummy, Exprs.ZERO, at, summed);
                case CONVOLUTION ->
                    new Expr.Series(dummy, Exprs.ZERO, at, product(summed, apply(names.get(1), minus(at, dummy))));
            };
        }
    }

    /** A source times a mode without delay. */
    record Term(Mode weight, Source source) {}

    static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    /** The names of the signals, in the order of the text. */
    List<String> names() {
        return terms.stream()
                .flatMap(term -> term.source().names().stream())
                .distinct()
                .toList();
    }

    /** Empty if the signal is written out, or is at fault in another way that the usual reader will name. */
    static Optional<GeneralSignal> read(Givens givens) {
        if (givens.known(KEY).isPresent()
                || !(givens.raw(KEY) instanceof Given.Text given)
                || parsed(given.text(), Reading.of("n", "k", "t", "s")).isPresent()) {
            return Optional.empty();
        }
        TypedSums sums = TypedSums.of(given.text());
        return parsed(sums.text(), Reading.SIGNALS)
                .filter(labelled -> !labelled.equatedToZero()
                        && !LONG_NAME.matcher(sums.text()).find()
                        && isGeneral(withSteps(labelled.expr())))
                .map(labelled -> {
                    givens.note(KEY, Given.of(given.text().strip()));
                    return new GeneralSignalReader(givens, sums, withSteps(labelled.expr())).read(labelled.letter());
                });
    }

    private static Optional<Parser.Labelled> parsed(String text, Reading reading) {
        try {
            return Optional.of(Parser.labelled(text, reading));
        } catch (InputException otherwise) {
            return Optional.empty();
        }
    }

    /** The difference of u alone is that of a general signal, whose formula holds for the step too. */
    private static boolean isDifferenceOfU(Expr typed) {
        return (Trees.mentions(typed, "Delta") || Trees.mentions(typed, "nabla"))
                && signalsIn(typed).allMatch(signal -> nameOf(signal).equals("u"));
    }

    private static Expr withSteps(Expr typed) {
        return isDifferenceOfU(typed)
                ? typed
                : Trees.rewrite(
                        typed,
                        node -> node instanceof Expr.Apply signal
                                        && nameOf(signal).matches("[uU]|u_s")
                                ? call(Expr.Function.STEP, signal.argument())
                                : node);
    }

    private static boolean isGeneral(Expr typed) {
        List<Expr.Apply> signals = signalsIn(typed).toList();
        return !signals.isEmpty()
                && !Trees.mentions(typed, "s")
                && !Trees.mentions(typed, "z")
                && (isDifferenceOfU(typed) || signals.stream().allMatch(signal -> isName(nameOf(signal))));
    }

    static Stream<Expr.Apply> signalsIn(Expr expr) {
        return Trees.nodes(expr).filter(Expr.Apply.class::isInstance).map(Expr.Apply.class::cast);
    }

    static String nameOf(Expr.Apply signal) {
        return ((Expr.Symbol) signal.name()).name();
    }

    /** The letter of a signal's transform. */
    static String capital(String name) {
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    static String small(String name) {
        return name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
    }
}
