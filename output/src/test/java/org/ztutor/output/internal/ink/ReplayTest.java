package org.ztutor.output.internal.ink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReplayTest {
    @Test
    void svgSharesGlyphsAndEscapesItsAlternative() {
        SvgInk ink = new SvgInk();
        String first = ink.svg(Formulas.inline("y"), "a < \"b\"");
        String second = ink.svg(Formulas.inline("y+y"), "");
        assertThat(first)
                .contains(
                        "aria-label=\"a &lt; &quot;b&quot;\"",
                        "vertical-align:-0.194em",
                        "href=\"#g0\"",
                        "currentColor");
        assertThat(second).contains("aria-hidden", "href=\"#g0\"", "href=\"#g1\"");
        assertThat(ink.definitions()).contains("id=\"g0\"", "id=\"g1\"").doesNotContain("id=\"g2\"");
    }

    @Test
    void decimalsAreShort() {
        assertThat(List.of(0.0, -0.0001, 1.5, -0.05, 12.0, 0.9996, 2.007))
                .map(Decimals::of)
                .containsExactly("0", "0", "1.5", "-0.05", "12", "1", "2.007");
    }
}
