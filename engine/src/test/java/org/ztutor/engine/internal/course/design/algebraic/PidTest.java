package org.ztutor.engine.internal.course.design.algebraic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.Solved;
import org.ztutor.engine.internal.derivation.Shapes;

class PidTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
  Kp=2; Ki=0.5; Kd=0.1; T=0.1 # (3.05z^2 - 4z + 1)/(z^2 - z)
  Kp=3; Ti=2; Td=0.25; T=0.05; method=tustin # (18.0375z^2 - 32.9625z + 15)/(z^2 - z)
  Kp=2; Ti=500 ms; T=0.1; method=forward # (2z - 1.6)/(z - 1)
  Kp=2; Td=0.5; T=0.1 # (12z - 10)/z
  Ki=4; T=0.5 # 2z/(z - 1)
  Kp=7 # 7
                    Ku=5; Pu=2; T=0.5 # (6z^2 - 6z + 1.5)/(z^2 - z)
                    Ku=10; Tu=1200 ms; T=0.1; form=pi # (4.95z - 4.5)/(z - 1)
  plant=1/(s+1)^3; T=0.2; tuning=ziegler-nichols # (13.642558088z^2 - 22.80492253z + 9.530186499)/(z^2 - z)
  plant=0.1/(z(z-1)); T=0.5; tuning=ziegler-nichols; form=pi # (5.4z - 4.5)/(z - 1)
  """)
    void addsTheTerms(String givens, String controller) {
        DirectDesignTest.assertFunction(Solved.of("pid", givens), "controller", controller);
    }

    @Test
    void keepsLetters() {
        Solved.of("pid", "Kp=Kp; Ki=Ki; Kd=Kd")
                .shows("control-law", "(K_p + K_iT + K_d/T) e(k) − (K_p + 2K_d/T) e(k − 1)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
  plant=1/(s+1)^3; T=0.2 # 6.2409159 # 4.0721316
  plant=0.5/(z-0.5); T=0.1 # 3 # 0.2
  plant=1/(z(z-1.5)); T=1 # 1 # 8.6936316
  """)
    void derivesTheUltimateGainAndPeriod(String givens, double gain, double period) {
        Solved solved = Solved.of("pid", givens + "; tuning=ziegler-nichols");
        assertThat(solved.number("Ku")).isCloseTo(gain, within(1e-6));
        assertThat(Solved.number(Shapes.map(solved.value("Pu"), Shapes::bare))).isCloseTo(period, within(1e-6));
    }

    @Test
    void gainsWithAPlantCloseTheLoop() {
        Solved.assertClose(
                Solved.of("pid", "plant=0.5/(z-0.8); Kp=2; Ki=0.7; T=1; method=forward")
                        .sorted("poles"),
                new double[] {0.3, 0.5});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
  T=0.1 # needs gains
  Ti=2; T=0.1 # give Kp too
  Kp=1; Ki=1; Ti=2; T=0.1 # keep one
  Kp=1; Kd=u(-n); T=1 # must be a real constant
                    Kp=0; Ki=0 # every gain is zero
  tuning=ziegler-nichols # needs the plant
  plant=1/s^2; T=1; tuning=ziegler-nichols # no positive gain
  plant=-1/(s+1); T=1; tuning=ziegler-nichols # without oscillating
  """)
    void saysWhatToChange(String givens, String words) {
        Solved.assertRefused("pid", givens, words);
    }
}
