package org.ztutor.output.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MathMlTest {
    /** Elements are written as name(children), and tokens bare. */
    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '"',
            textBlock =
                    """
   -0.5z^{-1} => − 0.5 sup( z row( − 1 ) )
   (z - 1)^2 => sup( row( ( z − 1 ) ) 2 )
   \\frac12 x^23 => frac( 1 2 ) sup( x 2 ) 3
   \\sum\\limits_{k=0}^{\\infty} a_k => underover( ∑ row( k = 0 ) ∞ ) sub( a k )
   \\left.\\frac{a}{b}\\right|_{z=1} => sub( row( frac( a b ) | ) row( z = 1 ) )
   \\begin{bmatrix} 1 & 2 \\\\ 3 & 4 \\\\ \\end{bmatrix} => row( [ table( tr( td( 1 ) td( 2 ) ) tr( td( 3 ) td( 4 ) ) ) ] )
   \\sqrt[3]{\\hat x} \\not\\in \\mathbb{R} => root( over( x ^ ) 3 ) ∉ R
   \\text{a <b> \\& c} < 30^{\\circ} => a &lt;b&gt; &amp; c &lt; row( 30 ° )
   \\operatorname{rank}\\bigl(A\\bigr) => rank row( ( A ) )
   x^ } & \\frac{ => sup( x row( ) ) frac( row( ) row( ) )
   """)
    void keepsTheStructureOfAFormula(String tex, String outline) {
        assertThat(MathMl.of(tex, false)
                        .replaceAll("</?(math|mi|mn|mo|mtext)( [^>]*)?>", " ")
                        .replaceAll("<m(\\w+)[^>]*>", " $1( ")
                        .replaceAll("</\\w+>", " ) ")
                        .replaceAll(" +", " ")
                        .strip())
                .isEqualTo(outline);
    }
}
