package org.ztutor.engine.internal.course.states.motion;

import org.ztutor.engine.internal.checking.Continuous;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.course.states.ModelCheck;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Sums the exponential of [A B; 0 0] T as a series, which gives [A_d B_d; 0 I] with no eigenvalue and no integral. */
final class DiscretizeModelCheck {
    private final Instance instance;
    private final ModelCheck model;
    private final ModelCheck sampled;

    DiscretizeModelCheck(Instance typed) {
        // A period that is left open is taken short enough for the fastest mode to be seen.
        boolean open = !typed.has("T") || !Shapes.symbols(typed.given("T")).isEmpty();
        instance = open ? typed.with("T", typed.period().times(moment(ModelCheck.of(typed)))) : typed;
        model = ModelCheck.of(instance);
        int order = model.order();
        int inputs = model.b().width();
        Matrix joined = model.a().beside(model.b()).above(Matrix.zero(inputs, order + inputs));
        int terms = instance.is("method", "euler") ? 2 : instance.has("terms") ? instance.terms() : 0;
        Matrix both = terms > 0
                ? firstTerms(joined.times(instance.period()), terms)
                : Continuous.exponential(joined, instance.period());
        sampled = new ModelCheck(
                Matrix.of(order, order, both::get),
                Matrix.of(order, inputs, (i, j) -> both.get(i, order + j)),
                model.c(),
                model.d());
    }

    /** By Horner's rule. */
    private static Matrix firstTerms(Matrix exponent, int terms) {
        Matrix identity = Matrix.identity(exponent.height());
        Matrix sum = identity;
        for (int k = terms - 1; k > 0; k--) {
            sum = identity.plus(exponent.times(sum).times(Scalar.of(1, k)));
        }
        return sum;
    }

    /** A time in which no mode dies out. */
    private static Scalar moment(ModelCheck model) {
        return Scalar.of(2).pow(-Math.max(0, Math.getExponent(ModelCheck.largest(model.a()))));
    }

    boolean exponential(Value answer) {
        Scalar early = moment(model).times(Scalar.of(37, 53));
        return ModelCheck.is(instance.with("t", early), answer, Continuous.exponential(model.a(), early))
                && ModelCheck.is(instance.with("t", instance.period()), answer, sampled.a());
    }

    boolean stateMatrix(Value answer) {
        return ModelCheck.is(instance, answer, sampled.a());
    }

    boolean inputMatrix(Value answer) {
        return ModelCheck.is(instance, answer, sampled.b());
    }

    boolean outputMatrix(Value answer) {
        return ModelCheck.is(instance, answer, sampled.c());
    }

    boolean feedthrough(Value answer) {
        return ModelCheck.is(instance, answer, sampled.d());
    }

    boolean transfer(Value answer) {
        return sampled.system().hasTransfer(instance, answer);
    }
}
