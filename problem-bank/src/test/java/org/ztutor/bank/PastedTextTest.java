package org.ztutor.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class PastedTextTest {
    @Test
    void aMarkdownFenceIsDroppedAndLinesKeepTheirNumbers() {
        assertThat(new TextFile("class.csv", "```csv\r\nid,name\r\n1,A\r\n```\r\n").text())
                .isEqualTo("\nid,name\n1,A\n");
    }

    @Test
    void oneStrayByteIsPlacedAndDoesNotGarbleTheOtherNames() {
        byte[] bytes = "Zoë\nRenée\nX?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xe9;
        assertThatThrownBy(() -> TextFile.decode("class.csv", bytes, null, warning -> {}))
                .hasMessageContainingAll("class.csv, line 3", "damaged character");
    }
}
