package org.ztutor.output.internal.ink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArabicJoinerTest {
    @ParameterizedTest
    @CsvSource({
        "محمد, MEEM INITIAL|HAH MEDIAL|MEEM MEDIAL|DAL FINAL",
        "سلام, SEEN INITIAL|LAM WITH ALEF FINAL|MEEM",
        "پژمان, PEH INITIAL|JEH FINAL|MEEM INITIAL|ALEF FINAL|NOON",
        "گیتی, GAF INITIAL|FARSI YEH MEDIAL|TEH MEDIAL|FARSI YEH FINAL",
        "بُت, BEH INITIAL|DAMMA|TEH FINAL",
        "لی\u200cر, LAM INITIAL|FARSI YEH FINAL|ZERO WIDTH NON-JOINER|REH"
    })
    void lettersTakeTheFormsOfTheirPlaces(String word, String forms) {
        assertThat(ArabicJoiner.shapeText(word)
                        .chars()
                        .mapToObj(c -> Character.getName(c).replaceAll("ARABIC (LETTER |LIGATURE )?| FORM", ""))
                        .collect(Collectors.joining("|")))
                .isEqualTo(forms);
    }
}
