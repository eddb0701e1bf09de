package org.ztutor.engine.internal.working;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;

/** The false values in the lines so far, and those that nothing has yet borne out. It tells what follows from them. */
final class Mistakes {
    private final Truths truths;
    private final Digits digits;
    private final List<Slip> slips = new ArrayList<>();
    private final Set<BigDecimal> numbers = new TreeSet<>();
    private final List<Suspect> suspects = new ArrayList<>();
    private final Map<Integer, Ruling> blamed = new HashMap<>();
    private final Set<String> tainted = new HashSet<>();
    private int line;
    private int lastFalseLine = -1;

    /** @param right what should have stood in its place, if that is known */
    private record Slip(Expr value, @Nullable Expr right) {}

    /** A value that the student gave a name of their own, and that the problem is not known to have. */
    record Suspect(int line, Expr label, Expr value) {}

    Mistakes(Truths truths, Digits digits) {
        this.truths = truths;
        this.digits = digits;
    }

    void startLine(int number) {
        line = number;
    }

    boolean any() {
        return lastFalseLine >= 0;
    }

    boolean areJustAbove() {
        return any() && line - lastFalseLine <= 2;
    }

    /** Earlier lines that a later one has shown to be wrong, by their place. */
    Map<Integer, Ruling> blamed() {
        return blamed;
    }

    void noteFalseLine() {
        lastFalseLine = line;
    }

    void note(Expr value, @Nullable Expr right) {
        noteFalseLine();
        slips.add(0, new Slip(value, right));
        Sampled found = truths.sample(value);
        if (found.isConstant() && found.size() == 1 && !(Trees.unsigned(value) instanceof Expr.Literal)) {
            IntStream.rangeClosed(3, 4)
                    .forEach(kept -> numbers.add(new BigDecimal(found.value().abs(), new MathContext(kept))));
        }
        Digits.literals(value)
                .map(Expr.Literal::value)
                .filter(number ->
                        !digits.isGiven(number) && number.compareTo(BigDecimal.ONE) != 0 && number.signum() != 0)
                .forEach(numbers::add);
    }

    /** A letter that stands in a false equation, which no one value of it can be checked against. */
    void taint(String letter) {
        tainted.add(letter);
    }

    boolean haveTainted(Quantity quantity) {
        return tainted.contains(quantity.name());
    }

    void suspect(Expr label, Expr value) {
        suspects.add(0, new Suspect(line, label, value));
    }

    /** Calls the earliest line wrong whose value passes the test, unless a mistake is known already. */
    boolean blame(Predicate<Suspect> test) {
        Optional<Suspect> found = any()
                ? Optional.empty()
                : suspects.stream()
                        .filter(suspect -> suspect.line() < line)
                        .filter(test)
                        .min(Comparator.comparingInt(Suspect::line));
        found.ifPresent(suspect -> {
            blamed.put(suspect.line(), Ruling.wrong("line-leads-astray", 0).with("label", suspect.label()));
            note(suspect.value(), null);
        });
        return found.isPresent();
    }

    /** The false values, the latest first. */
    Stream<Expr> values() {
        return slips.stream().map(Slip::value);
    }

    boolean includeFormOf(Expr value) {
        return values().anyMatch(earlier -> isFormOf(value, earlier));
    }

    /** Whether a false side has a number that a false line brought in. */
    boolean areCarriedBy(Expr typed) {
        return Digits.literals(typed).anyMatch(number -> numbers.contains(number.value()));
    }

    /** Whether an earlier false value accounts for this one. */
    boolean explain(Expr value, Expr right) {
        return areCarriedBy(value)
                || hasFalseEntry(value, right)
                || slips.stream().anyMatch(slip -> isFormOf(value, slip.value()) || isOutAlike(value, right, slip));
    }

    /** Whether the first wrong entry of a matrix stands in an earlier false one. */
    private boolean hasFalseEntry(Expr value, Expr right) {
        Sampled found = truths.sample(value);
        int entry = found.size() > 1 && found.fits(truths.sample(right))
                ? truths.sample(right).firstMiss(found.widened(0.01))
                : -1;
        List<Complex> entries = found.values().get(0);
        return entry >= 0
                && entry < entries.size()
                && values().map(truths::sample)
                        .filter(earlier -> earlier.size() > 1)
                        .flatMap(earlier -> earlier.values().get(0).stream())
                        .anyMatch(other -> other.subtract(entries.get(entry)).abs() < 1e-9);
    }

    /** Whether a value is out by the factor, its inverse, or the difference by which an earlier one was. */
    private boolean isOutAlike(Expr value, Expr right, Slip slip) {
        Expr meant = slip.right();
        return meant != null
                && (same(Exprs.product(value, meant), Exprs.product(right, slip.value()))
                        || same(Exprs.product(value, slip.value()), Exprs.product(right, meant))
                        || same(Exprs.sum(value, meant), Exprs.sum(right, slip.value())));
    }

    /** Whether one is the other, or the other's transform or inverse, a factor z aside. */
    boolean isFormOf(Expr value, Expr earlier) {
        Set<String> variables = truths.variablesOf(value);
        Set<String> before = truths.variablesOf(earlier);
        if (variables.contains("n") && before.contains("z")) {
            return same(value, Transforms.inverseZ(earlier))
                    || same(value, Transforms.inverseZ(Exprs.product(Transforms.Z, earlier)));
        } else if (variables.contains("z") && before.contains("n")) {
            return same(Transforms.inverseZ(value), earlier);
        } else if (variables.isEmpty() && before.contains("t")) {
            return truths.called("T").stream()
                    .anyMatch(period -> same(value, new Expr.At(earlier, Exprs.symbol("t"), period.value())));
        }
        return same(value, earlier) || (variables.contains("z") && same(value, Exprs.product(Transforms.Z, earlier)));
    }

    private boolean same(Expr one, Expr other) {
        ToDoubleFunction<BigDecimal> radius = digits.drifting(digits.claimed(one, Exprs.ZERO));
        return Sampled.of(one, truths.probes(), radius)
                .against(Sampled.of(other, truths.probes(), digits::used))
                .holds();
    }

    /** The mark of a false claim that no earlier line is known to lead to. */
    Ruling unexplained(Ruling wrong) {
        return any() ? Ruling.DOUBTFUL : wrong;
    }
}
