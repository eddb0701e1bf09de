package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.signals.SignalParser;
import org.ztutor.engine.internal.models.signals.TypedSignal;
import org.ztutor.engine.internal.models.systems.ShiftOperators;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Value;

/** Sorts the terms of a {@link GeneralSignal}. */
final class GeneralSignalReader {
    private final Givens givens;
    private final TypedSums sums;
    private final Expr parsed;
    private final boolean timed;
    private final Expr.Symbol index;
    private final Expr.Symbol dummy;
    private final Scalar period;

    private final List<GeneralSignal.Term> terms = new ArrayList<>();
    private final List<Expr> known = new ArrayList<>();

    GeneralSignalReader(Givens givens, TypedSums sums, Expr parsed) {
        this.givens = givens;
        this.sums = sums;
        Expr.Symbol variable = TypedSignal.variableOf(parsed, "n", "t").orElse(symbol("k"));
        timed = variable.equals(TIME);
        index = timed ? SampledTransform.INDEX : variable;
        this.parsed = timed || !Trees.mentions(parsed, "Delta") && !Trees.mentions(parsed, "nabla")
                ? parsed
                : ShiftOperators.of(parsed, index).writtenOut(parsed);
        dummy = Stream.of("m", "l", "i")
                .filter(letter -> !Trees.mentions(parsed, letter))
                .findFirst()
                .map(Exprs::symbol)
                .orElse(symbol("mu"));
        period = timed || Trees.mentions(parsed, "T") ? Sampling.periodOrSymbol(givens) : Rational.ONE;
    }

    /** @param label the letter on the left of the text; empty if there was none */
    GeneralSignal read(String label) {
        givens.noticeDecimals(parsed);
        if (!index.name().equals("k")) {
            givens.noteConstants(parsed);
        }
        collect(parsed, Exprs.ONE);
        if (terms.isEmpty()) {
            throw new InputException("the general signal is multiplied by zero; leave it out");
        }
        if (terms.stream().anyMatch(term -> term.source().letter().isPresent()) && !isLoneSignal()) {
            throw new InputException(
                    "a shift by a letter is worked for a signal that stands alone, as in x(n + N); leave out the rest, or give a number for the shift");
        }
        List<String> names =
                terms.stream().flatMap(term -> term.source().names().stream()).toList();
        if (!label.isEmpty() && names.contains(GeneralSignal.small(label))) {
            throw new InputException(
                    label
                            + " stands on both sides, so this is an equation; give the left side another name, or use the kind difference-equation");
        }
        String letter = Stream.of(label.toLowerCase(Locale.ROOT), "y", "w", "v", "g")
                .filter(name -> GeneralSignal.isName(name) && !names.contains(name))
                .findFirst()
                .orElse("y_0");
        givens.noteMeaning(
                "x", new Value.Formula(withSignals(signal -> source(signal).toExpr(index, dummy))));
        Expr typed = withSignals(signal -> sums.factors().containsKey(GeneralSignal.nameOf(signal))
                ? source(signal).toExpr(index, dummy)
                : apply(GeneralSignal.small(GeneralSignal.nameOf(signal)), signal.argument()));
        return new GeneralSignal(letter, typed, index, dummy, List.copyOf(terms), sum(known));
    }

    private boolean isLoneSignal() {
        return parsed instanceof Expr.Apply && sums.factors().isEmpty();
    }

    private Expr withSignals(Function<Expr.Apply, Expr> written) {
        return Trees.rewrite(parsed, node -> node instanceof Expr.Apply signal ? written.apply(signal) : node);
    }

    private static boolean holdsSignal(Expr expr) {
        return Trees.any(expr, Expr.Apply.class::isInstance);
    }

    private void collect(Expr expr, Expr weight) {
        List<Expr> carriers = Trees.children(expr).stream()
                .filter(GeneralSignalReader::holdsSignal)
                .toList();
        if (expr instanceof Expr.Apply signal && carriers.isEmpty()) {
            add(source(signal), new SignalParser(index).read(sampled(weight)));
        } else if (carriers.isEmpty()) {
            known.add(sampled(term(weight, expr)));
        } else if (expr instanceof Expr.Sum sum) {
            sum.terms().forEach(each -> collect(each, weight));
        } else if (expr instanceof Expr.Negation
                || (expr instanceof Expr.Product && carriers.size() == 1)
                || (expr instanceof Expr.Quotient bar && !holdsSignal(bar.denominator()))) {
            collect(
                    carriers.get(0),
                    product(weight, Trees.mapChildren(expr, child -> holdsSignal(child) ? Exprs.ONE : child)));
        } else {
            throw new InputException(
                    "only sums of shifted and weighted signals have a transform in terms of X(z), and products or functions of signals have none; for a convolution write sum(x(m) h(n - m), m = 0..n)");
        }
    }

    private Expr sampled(Expr expr) {
        return Sampling.at(givens.withPeriod(expr), period, index);
    }

    private GeneralSignal.Source source(Expr.Apply signal) {
        Scalar at = Evaluate.exactly(sampled(signal.argument()));
        Scalar inSamples = timed || Trees.mentions(signal.argument(), "T") ? at.over(period) : at;
        Scalar offset = inSamples.minus(Scalar.symbol(index.name()));
        Optional<Expr.Symbol> letter = offset.symbols().stream()
                .filter(name -> !name.matches("[nkT]")
                        && offset.pow(2).sameAs(Scalar.symbol(name).pow(2)))
                .findFirst()
                .map(Exprs::symbol);
        if (!(letter.map(count -> offset.over(Scalar.symbol(count.name()))).orElse(offset) instanceof Rational shift)
                || !shift.isInteger()
                || Math.abs(shift.toDouble()) > FunctionReader.HIGHEST_DEGREE) {
            throw new InputException("a general signal must be shifted by a whole number of samples, at most "
                    + FunctionReader.HIGHEST_DEGREE + ", or by a letter, as in x(n - 3), x(t + 2T) or x(n + N), unlike "
                    + PlainSyntax.of(signal, Notation.DECIMALS));
        }
        List<String> summed = sums.factors().get(GeneralSignal.nameOf(signal));
        GeneralSignal.Operation operation = summed == null
                ? GeneralSignal.Operation.NONE
                : summed.size() == 1 ? GeneralSignal.Operation.RUNNING_SUM : GeneralSignal.Operation.CONVOLUTION;
        return new GeneralSignal.Source(
                operation,
                (summed == null ? List.of(GeneralSignal.nameOf(signal)) : summed)
                        .stream().map(GeneralSignal::small).toList(),
                shift.numerator().intValueExact(),
                letter);
    }

    private void add(GeneralSignal.Source source, Signal weight) {
        // A step that is on by the time a delayed signal starts changes nothing.
        if (weight.settlesAt() > Math.max(0, -source.shift())
                || weight.modes().stream().anyMatch(Mode::isImpulse)) {
            throw new InputException(
                    "a step or an impulse cuts samples out of the general signal; give the step the signal's own delay, as in x(n - 2) u(n - 2)");
        }
        weight.settled().modes().forEach(mode -> terms.add(new GeneralSignal.Term(mode, source)));
    }
}
