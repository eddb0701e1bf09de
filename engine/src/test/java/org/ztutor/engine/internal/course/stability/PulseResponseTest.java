package org.ztutor.engine.internal.course.stability;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;

class PulseResponseTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "n 0.5^n # true # 0.5/(1 − 0.5)² = 2",
                "n^2 0.5^n # true # = 6",
                "cos(pi n/2) # false # 1 + 0 + 1",
                "[1, -2, 0.5] # true # = 3.5",
                "u(n) - u(n-3) + 0.5^n # true # = 5",
                "2(0.9)^k sin(k) - 0.5^k # true # = 22",
                "1/(n+1) # false # = ∞",
                "(-1)^k/(k+1)^2 # true # < ∞",
                "0.5^n + 0.1^(n-90) u(n-90) # true # ≤",
                "1.001^n # false # → ∞"
            })
    void theAbsoluteSumDecides(String h, String bibo, String line) {
        Solved.of("stability", "h=" + h).shows("absolute-sum", line).expect("bibo", bibo);
    }

    @ParameterizedTest
    @CsvSource({"0.1, stable", "100 ms, stable", "1 min, unstable", "1, unstable"})
    void aNumberUnderHIsStillThePeriod(String period, String verdict) {
        Solved.of("stability", "plant=3/(s(s+1)) | h=" + period).expect("verdict", verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "h=(a-2) a^n, depends on a",
        "h=1/n, count from 0",
        "h=0.5, sampling period",
        "h=0.5^n | ask=verdict, ask for bibo"
    })
    void whatCannotBeDecidedIsRefused(String givens, String advice) {
        Solved.assertRefused("stability", givens, advice);
    }

    @Test
    void aLetterInTheRatioGetsItsRange() {
        Solved.of("stability", "h=n (2a)^n").shows("summable-range", "−1/2 < a < 1/2");
    }
}
