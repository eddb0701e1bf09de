package org.ztutor.engine.internal.syntax.parsing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.print.PlainSyntax;

class ParserTest {
    private static String read(String typed) {
        return PlainSyntax.of(Parser.expression(typed, Reading.of("z", "n")), Notation.DECIMALS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            quoteCharacter = '"',
            textBlock =
                    """
            2z(z-1)                    => 2*z*(z - 1)
            z**2/((z - 1)*(z - 0.5))   => z^2/((z - 1)*(z - 0.5))
            -z^2                       => -z^2
            2^3^2                      => 2^(3^2)
            1/2/3                      => 1/2/3
            z^-1                       => z^(-1)
            3z^-2(z-1)                 => 3*z^(-2)*(z - 1)
            1/3 u(n)                   => 1/3*u(n)
            nu(n)                      => n*u(n)
            z/(z-.5)                   => z/(z - 0.5)
            z/(z-0,5)                  => z/(z - 0.5)
            2.5e-1z                    => 0.25*z
            5E-1                       => 0.5
            2e^(-t)                    => 2*exp(-t)
            e^(-aT)                    => exp(-a*T)
            sin wt                     => sin(w*t)
            sin^2(t)                   => sin(t)^2
            COS(t)                     => cos(t)
            |z-1|                      => abs(z - 1)
            0.5+0.5i                   => 0.5 + 0.5*j
            j0.5                       => j*0.5
            a1 z + a_2                 => a_1*z + a_2
            z/[(z-1)(z+2)]             => z/((z - 1)*(z + 2))
            z.^2./(z-1);               => z^2/(z - 1)
            Z/(Z-1)                    => z/(z - 1)
            X(z) = z/(z-1)             => z/(z - 1)
            G(z) = Y(z)/U(z) = 1/z     => 1/z
            z^2 + z = 0                => z^2 + z
            z²/((z − 1)·(z – 0.5))     => z^2/((z - 1)*(z - 0.5))
            1/(1 – 0.5z⁻¹)             => 1/(1 - 0.5*z^(-1))
            3δ[n] + ½ⁿ u[n−1]          => 3*delta(n) + (1/2)^n*u(n - 1)
            sin(ωt)                    => sin(omega*t)
            √2 × π                     => sqrt(2)*pi
            cos(60°)                   => cos(60*pi/180)
            𝑧/(𝑧 − 1)                  => z/(z - 1)
            （ｚ＋１）                 => z + 1
            $\\frac{z^{2}}{\\left(z-1\\right)}$ => z^2/(z - 1)
            \\dfrac{1}{2}\\cdot\\sqrt{3} => 1/2*sqrt(3)
            \\frac12 z                 => 1/2*z
            \\frac z{z-1}              => z/(z - 1)
            z - 0{,}5                  => z - 0.5
            \\cos(60^\\circ)           => cos(60*pi/180)
            \\mathrm{e}^{-2t}\\sin(\\omega t) => exp(-2*t)*sin(omega*t)
            X(z) &= z/(z-1).           => z/(z - 1)
            0.5^n, n >= 0              => 0.5^n
            z/(z-1), |z| > 1           => z/(z - 1)
            0.5^n 1(n)                 => 0.5^n*u(n)
            np.exp(-np.pi*z)           => exp(-pi*z)
            Rational(1,2)*z            => 1/2*z
            KroneckerDelta(n-1,0)      => delta(n - 1)
            KroneckerDelta(2, n)       => delta(n - 2)
            δ_0(n) + u_s(n) + us(n)    => delta(n) + u(n) + u(n)
            cosh(a)                    => (exp(a) + exp(-a))/2
            0.5 - 0.5*I                => 0.5 - 0.5*j
            P + I*z/(z-1)              => P + I*z/(z - 1)
            kP + Kdz + K_iz + V_max    => k_P + K_d*z + K_i*z + V_max
            Ts/(z-1)                   => T/(z - 1)
            cos(ωn)                    => cos(omega*n)
            cos(ωn t)                  => cos(omega_n*t)
            a(z-1) + K(z/(z-1))        => a*(z - 1) + K*(z/(z - 1))
            Acos(wt)                   => A*cos(w*t)
            0.5^n for n ≥ 0            => 0.5^n
            """)
    void readsWhatPeopleType(String typed, String meant) {
        assertThat(read(typed)).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            textBlock =
                    """
            z/(z-1)(z+2) => z/((z - 1)*(z + 2)) => z/(z - 1)*(z + 2)
            1/2z         => 1/(2*z)             => 1/2*z
            e^-2t        => exp(-2*t)           => exp(-2)*t
            2^nT         => 2^(n*T)             => 2^n*T
            sin t/2      => sin(t/2)            => sin(t)/2
            1(n-2)       => u(n - 2)            => 1*(n - 2)
            z2 + 1       => z^2                 => 2*z
            z - 1,000    => 1.000               => 1000
            """)
    void spellsOutBothReadingsOfAnAmbiguity(String typed, String first, String second) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> read(typed))
                .withMessageContainingAll("ambiguous", first + " or " + second);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            quoteCharacter = '"',
            textBlock =
                    """
            z/((z-1)(z+2)  => 3 => never closed
            z-1)           => 4 => closes nothing
            (z-1]          => 5 => needs ) here
            z^             => 3 => ends where a value is expected
            z*/2           => 3 => a value is expected before '/'
            1 2            => 3 => two numbers
            1.2.3          => 4 => two numbers
            z − sinc(t)    => 5 => 'sinc' is not a name
            z² # 1         => 4 => '#' cannot stand here
            1, z           => 2 => not a list
            z + 1 = 2      => 7 => not an equation
            sin^-1(t)      => 1 => inverse function
            1e999          => 1 => limit
            2½             => 2 => ambiguous
            0.5^n, n >= 1  => 6 => u(n-1)
            X(z)/z = 1/z   => 8 => only a name
            zX(z) = 1      => 7 => only a name
            1/z, |z| < 1   => 4 => one-sided
            1 + z + ...    => 9 => write every term
            1 + G(z)       => 5 => G(z) is not a function
            2 + y(0)       => 5 => y(0) is not a function
            eye(2)         => 1 => 'eye' is not a name
            z, 1 < |z| < 2 => 2 => one-sided
            0.5^n, n < 0   => 6 => one-sided
            [1,2]/[1,3]    => 2 => ambiguous
            sqr(2)         => 1 => did you mean sqrt
            \\mathcal{Z}   => 1 => \\mathcal
            """)
    void pointsAtTheFaultInTheTextAsTyped(String typed, int column, String cause) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> read(typed))
                .withMessageContaining(cause)
                .satisfies(fault -> assertThat(fault.column()).isEqualTo(column));
    }

    @Test
    void keepsTheLetterOfALeftHandSide() {
        assertThat(Parser.labelled("Y(z) = 1/z", Reading.of("z")).letter()).isEqualTo("Y");
        assertThat(Parser.labelled("Y(z)/U(z) = 1/z", Reading.of("z")).letter()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            textBlock =
                    """
            y(k+1) - 0.5y(k) = 2u(k)
            y[k+1] − 0,5 y[k] = 2 u[k]
            y_{k+1} - 0.5 y_k = 2 u_k
            yₖ₊₁ − 0.5yₖ = 2uₖ
            """)
    void readsSignalsInEveryNotation(String typed) {
        Parser.Equation equation = Parser.equation(typed, Reading.SIGNALS);
        assertThat(PlainSyntax.of(equation.left(), Notation.DECIMALS)).isEqualTo("y(k + 1) - 0.5*y(k)");
        assertThat(PlainSyntax.of(equation.right(), Notation.DECIMALS)).isEqualTo("2*u(k)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            quoteCharacter = '"',
            textBlock =
                    """
            [0 1; -0.16 -1]
            [0, 1; -0.16, -1]
            A = [0 1; -0.16 -1];
            [[0, 1], [-0.16, -1]]
            [[0 1] [-0.16 -1]]
            np.array([[0, 1], [-0.16, -1]])
            {{0, 1}, {-0.16, -1}}
            [0 -0.16; 1 -1]'
            \\begin{bmatrix} 0 & 1 \\\\ -0.16 & -1 \\end{bmatrix}
            \\left[\\begin{array}{cc} 0 & 1 \\\\ -0.16 & -1 \\end{array}\\right]
            """)
    void readsAMatrixInEveryNotation(String typed) {
        assertThat(Lists.rows(typed)).containsExactly(List.of("0", "1"), List.of("-0.16", "-1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            textBlock =
                    """
            [1 -2]          => 1|-2
            [1 - 2]         => 1-2
            1,2,3           => 1|2|3
            0,5; 0,25       => 0,5|0,25
            [0,5 0,25]      => 0,5|0,25
            0,5 ± j0,5      => 0,5±j0,5
            0,5, 0,25       => 0,5|0,25
            [1 j]           => 1|j
            np.ones(2)      => 1|1
            2*eye(2)        => 2|0|0|2
            diag([a, 2])    => a|0|0|2
            [eye(1) 2; 3 4] => 1|2|3|4
            [1,2, 3]        => 1|2|3
            0.5 + 0.5 j, 0  => 0.5 + 0.5 j|0
            """)
    void cutsListsWhereAPersonWould(String typed, String entries) {
        assertThat(String.join("|", Lists.items(typed))).isEqualTo(entries);
    }

    @Test
    void refusesToDropWhatStandsBesideALatexMatrix() {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> Lists.rows("\\frac{1}{2}\\begin{bmatrix} 0 & 1 \\\\ 2 & 3 \\end{bmatrix}"))
                .withMessageContaining("beside the matrix");
        assertThat(Lists.rows("B = \\begin{bmatrix} 0 & 1 \\end{bmatrix}^T"))
                .containsExactly(List.of("0"), List.of("1"));
    }
}
