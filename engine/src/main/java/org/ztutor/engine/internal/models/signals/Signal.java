package org.ztutor.engine.internal.models.signals;

import static org.ztutor.engine.expr.Exprs.sum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Combining;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Interruption;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;

/** A one-sided sequence with a rational z-transform, as a sum of unlike modes. */
public record Signal(List<Mode> modes) {
    public static final Signal ZERO = new Signal(List.of());

    private static final int MOST_MODES = 120;
    private static final int MOST_IMPULSES = 2 * Givens.MOST_TERMS;

    public Signal {
        List<Mode> gathered = new ArrayList<>();
        for (Mode mode : modes) {
            gather(plain(mode), gathered);
        }
        gathered.removeIf(mode -> mode.coefficient().isZero());
        long impulses = gathered.stream().filter(Mode::isImpulse).count();
        if (impulses > MOST_IMPULSES
                || gathered.size() - impulses > MOST_MODES
                || gathered.stream().anyMatch(mode -> mode.power() >= FunctionReader.HIGHEST_DEGREE)) {
            throw new InputException("the signal's transform is past the limit of degree "
                    + FunctionReader.HIGHEST_DEGREE + "; simplify it");
        }
        modes = List.copyOf(gathered);
    }

    public static Signal of(Mode mode) {
        return new Signal(List.of(mode));
    }

    public static Signal constant(Scalar value) {
        return of(Mode.geometric(value, Rational.ONE, 0));
    }

    /** The finite sequence with these samples. */
    public static Signal of(List<Scalar> samples) {
        return new Signal(IntStream.range(0, samples.size())
                .mapToObj(n -> Mode.geometric(samples.get(n), Rational.ZERO, n))
                .toList());
    }

    private static void gather(Mode mode, List<Mode> gathered) {
        for (int i = 0; i < gathered.size(); i++) {
            if (gathered.get(i).isLike(mode)) {
                gathered.set(
                        i,
                        mode.withCoefficient(
                                mode.coefficient().plus(gathered.get(i).coefficient())));
                return;
            }
        }
        gathered.add(mode);
    }

    /** With a positive angle, and with no wave where the samples do not oscillate or only alternate. */
    private static Mode plain(Mode mode) {
        if (mode.isImpulse()) {
            return Mode.geometric(mode.formula(0), Rational.ZERO, mode.delay());
        } else if (mode.wave() == Mode.Wave.NONE) {
            return mode;
        } else if (Trigonometry.sin(mode.angle()).isZero()) {
            Mode flat = mode.withWave(Mode.Wave.NONE, Rational.ZERO)
                    .withBase(mode.base().times(Trigonometry.cos(mode.angle())));
            return mode.wave() == Mode.Wave.SIN ? flat.withCoefficient(Rational.ZERO) : flat;
        } else if (mode.angle().knownSign().orElse(1) > 0) {
            return mode;
        }
        Mode mirrored = mode.withWave(mode.wave(), mode.angle().negate());
        return mode.wave() == Mode.Wave.SIN
                ? mirrored.withCoefficient(mode.coefficient().negate())
                : mirrored;
    }

    public boolean isFinite() {
        return modes.stream().allMatch(Mode::isImpulse);
    }

    /** The index from which one formula gives every sample. */
    public int settlesAt() {
        return modes.stream()
                .mapToInt(mode -> mode.delay() + (mode.isImpulse() ? 1 : 0))
                .max()
                .orElse(0);
    }

    /** That formula, as modes without delay. */
    public Signal settled() {
        return new Signal(modes.stream()
                .filter(mode -> !mode.isImpulse())
                .flatMap(mode -> mode.withDelay(0).formulaAt(-mode.delay()).stream())
                .toList());
    }

    public Signal plus(Signal other) {
        return new Signal(Stream.concat(modes.stream(), other.modes.stream()).toList());
    }

    public Signal times(Scalar factor) {
        return new Signal(modes.stream()
                .map(mode -> mode.withCoefficient(mode.coefficient().times(factor)))
                .toList());
    }

    /** The product, sample by sample. */
    public Signal times(Signal other) {
        List<Mode> products = new ArrayList<>();
        for (Mode a : modes) {
            Interruption.check();
            for (Mode b : other.modes) {
                int start = Math.max(a.delay(), b.delay());
                for (Mode left : a.formulaAt(start - a.delay())) {
                    b.formulaAt(start - b.delay()).forEach(right -> products.addAll(multiply(left, right, start)));
                }
            }
        }
        return new Signal(products);
    }

    private static List<Mode> multiply(Mode a, Mode b, int start) {
        Mode wavy = a.wave() == Mode.Wave.NONE ? b : a;
        Mode both = new Mode(
                a.coefficient().times(b.coefficient()),
                a.power() + b.power(),
                a.base().times(b.base()),
                wavy.wave(),
                wavy.angle(),
                start);
        if (a.wave() == Mode.Wave.NONE || b.wave() == Mode.Wave.NONE) {
            return List.of(both);
        }
        Mode.Wave wave = a.wave() == b.wave() ? Mode.Wave.COS : Mode.Wave.SIN;
        Scalar half = both.coefficient().times(Rational.HALF);
        boolean twoSines = a.wave() == Mode.Wave.SIN && b.wave() == Mode.Wave.SIN;
        boolean cosineThenSine = a.wave() == Mode.Wave.COS && b.wave() == Mode.Wave.SIN;
        return List.of(
                both.withWave(wave, a.angle().minus(b.angle())).withCoefficient(cosineThenSine ? half.negate() : half),
                both.withWave(wave, a.angle().plus(b.angle())).withCoefficient(twoSines ? half.negate() : half));
    }

    /** The signal at n + shift, for n from 0 on. */
    public Signal advanced(int shift) {
        return new Signal(
                modes.stream()
                        .flatMap(mode -> mode
                                .withDelay(Math.max(0, mode.delay() - shift))
                                .formulaAt(Math.max(0, shift - mode.delay()))
                                .stream())
                        .toList());
    }

    /** With pi, e^-1 and the like as decimals in every coefficient and base. */
    public Signal inDecimals() {
        return new Signal(modes.stream()
                .map(m -> m.withCoefficient(WrittenValues.decimal(m.coefficient()))
                        .withBase(WrittenValues.decimal(m.base())))
                .toList());
    }

    public Scalar at(int n) {
        return modes.stream()
                .filter(mode -> n >= mode.delay())
                .map(mode -> mode.formula(n - mode.delay()))
                .reduce(Rational.ZERO, Scalar::plus);
    }

    public List<Scalar> samples(int count) {
        return IntStream.range(0, count).mapToObj(this::at).toList();
    }

    public RationalFunction transform() {
        if (isFinite() && modes.size() > 1) {
            List<Scalar> samples = new ArrayList<>(Collections.nCopies(settlesAt(), Rational.ZERO));
            modes.forEach(mode -> samples.set(mode.delay(), mode.coefficient()));
            return RationalFunction.of(Poly.falling(samples), Poly.monomial(Rational.ONE, samples.size() - 1));
        }
        return Combining.total(modes.stream().map(Mode::transform).toList());
    }

    public Expr toExpr(Expr index) {
        return sum(modes.stream().map(mode -> mode.toExpr(index)).toList());
    }
}
