package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ztutor.engine.InputException;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.View;

class AnyTextTest {
    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings()
                .withCharRange('\0', '\u00ff')
                .withChars("<>&]\\{}%#\u200b\u200c\u202e\u0301\u2028\ufeff\uffffễЖلاپאω山")
                .ofMaxLength(24);
    }

    private static Document paper(String text) {
        return new Document(new Heading(text, text, "", text, "", "", text, "", "", false), View.PAPER, List.of());
    }

    /** An exam checks every name before it writes anything, so the check must tell. */
    @Property(tries = 120, seed = "4")
    void aTextThatPassesItsCheckPrintsWithNoReplacementSign(@ForAll("texts") String text) throws IOException {
        try {
            Samples.RENDERER.checkName(text, Format.PDF);
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining("no font has");
            return;
        }
        String page = Samples.pages(Samples.RENDERER.render(paper(text.replace("#", "")), Format.PDF))
                .get(0);
        assertThat(page).contains("End of paper").doesNotContain("#");
    }

    @Property(tries = 120, seed = "5")
    void noTextOpensAGroupOrAFormulaInTex(@ForAll("texts") String text) {
        String bare = Samples.source(paper(text.replaceAll("[山\uffff]", "")), Format.TEX)
                .replaceAll("\\\\[\\\\{}$%#&]", "");
        assertThat(count(bare, '{')).isEqualTo(count(bare, '}'));
        assertThat(count(bare, '$')).isEven();
        assertThat(bare.substring(bare.indexOf("\\begin{document}")))
                .doesNotContain("#", "&")
                .doesNotContainPattern("%.");
    }

    private static long count(String text, char wanted) {
        return text.chars().filter(c -> c == wanted).count();
    }
}
