package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** What a command printed, and its exit status. */
record Outcome(int status, String out, String err) {
    static Outcome of(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status =
                Main.run(out, err, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Standard output of a command that must have succeeded. */
    String text() {
        assertThat(status).as(err).isZero();
        return out;
    }

    /** The problems of a JSON document. */
    com.fasterxml.jackson.databind.JsonNode problems() {
        try {
            return new com.fasterxml.jackson.databind.ObjectMapper()
                    .readTree(out)
                    .get("problems");
        } catch (IOException notJson) {
            throw new AssertionError(out + err, notJson);
        }
    }

    void assertRefused(String... causes) {
        assertThat(status).as(err).isEqualTo(Main.BAD_INPUT);
        assertThat(err).startsWith("ztutor: ").contains(causes).doesNotContain("Exception", "\tat ");
    }
}
