package org.ztutor.engine.internal.course.equations;

import org.ztutor.engine.internal.checking.GivenSignal;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.SequenceCheck;

/** Adds up the products of the typed samples. */
final class ConvolutionCheck extends SequenceCheck {
    ConvolutionCheck(Instance instance) {
        super(
                instance,
                convolved(
                        GivenSignal.of(instance, instance.given("x")), GivenSignal.of(instance, instance.given("h"))));
    }

    private static GivenSignal convolved(GivenSignal x, GivenSignal h) {
        return new GivenSignal(x.order() + h.order(), count -> Ratio.ofSamples(h.samples(count))
                .response(x.samples(count), count));
    }
}
