package org.ztutor.engine.internal.course.sampling;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;

class ReconstructTest {
    @ParameterizedTest
    @CsvSource({
        "sinc, 0.75, 2.1220659",
        "zoh, 1.2, 3",
        "foh, 1.2, 3.8",
        "triangle, 1.2, 2.6",
        "foh, 2.25, -1",
        "zoh, -1, 0",
        "sinc, 3T, 2",
        "foh, 600 ms, 1.2"
    })
    void eachMethodGivesItsValue(String method, String instant, String value) {
        Solved.of("reconstruct", "samples=[0, 1, 3, 2] | T=0.5 | method=" + method + " | instant=" + instant)
                .expect("value", value);
    }

    @Test
    void theHoldShowsItsSlope() {
        Solved.of("reconstruct", "samples=[0, 1, 3, 2] | T=0.5 | method=foh | instant=1.2")
                .shows("slope-of-the-hold", "(3 − 1)/0.5 = 4");
    }

    @Property(tries = 15, seed = "4")
    void aFirstOrderHoldFollowsARampAfterItsFirstPeriod(@ForAll @IntRange(min = 10, max = 39) int tenths) {
        Solved.of("reconstruct", "samples=[0, 2, 4, 6] | T=1 | method=foh | instant=" + tenths + "/10")
                .expect("value", String.valueOf(tenths / 5.0));
    }

    @Test
    void aMistypedUnitIsNoLetter() {
        Solved.assertRefused("reconstruct", "samples=[1, 2] | T=1 | instant=2 q", "must be a real number");
    }
}
