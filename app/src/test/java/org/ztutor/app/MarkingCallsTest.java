package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkingCallsTest {
    private static final Served SERVED = new Served();

    @TempDir
    Path scratch;

    @AfterAll
    static void stop() {
        SERVED.close();
    }

    /** The same two questions for everybody, so that a test knows the answers. */
    static Path exam(Path scratch, String audience) throws IOException {
        Files.writeString(scratch.resolve("class.csv"), "id,name\n007,Student Äbel\n12,Student <b>B</b>\n");
        Path file = Files.writeString(
                scratch.resolve("exam.yaml"),
                """
                title: Quiz
                seed: 1
                %s
                questions:
                  - marks: 6
                    problem: {kind: inverse-z, X: z/((z-1)(z-0.2))}
                  - problem:
                      plant: 1/(s+1)
                      T: 1
                      parts:
                        - {id: a, kind: discretize, marks: 4}
                        - {id: b, kind: response, use: a, input: step, marks: 5}
                """
                        .formatted(audience));
        Outcome.of("exam", file, "--out", scratch.resolve("out"), "--format", "html")
                .text();
        return scratch.resolve("out");
    }

    private static String ticket(Path folder) {
        return SERVED.marking(folder).replaceAll(".*=", "");
    }

    private static JsonNode find(String ticket, String text) {
        return SERVED.call("mark/find", Map.of("ticket", ticket, "text", text));
    }

    private static JsonNode enter(String ticket, String id, String code, String mark, String was) {
        return SERVED.call(
                "mark/enter", Map.of("ticket", ticket, "id", id, "code", code, "slot", "1", "mark", mark, "was", was));
    }

    @Test
    void aMarkReachesTheSheetUnlessItIsTooHighOrAnotherMarkerWasFirst() throws IOException {
        Path folder = exam(scratch, "roster: class.csv");
        String ticket = ticket(folder);
        String code = find(ticket, "7").at("/rows/0/code").asText();
        assertThat(find(ticket, "abel").at("/rows/0/id").asText()).isEqualTo("007");
        assertThat(find(ticket, "student").get("rows")).hasSize(2);
        assertThat(find(ticket, "1").get("rows")).as("a part of an id").isEmpty();

        assertThat(enter(ticket, "007", code, "6,5", "").toString()).contains("above the maximum of 6");
        assertThat(enter(ticket, "007", code, "4,5", "").at("/state/students").toString())
                .contains("{\"id\":\"007\",\"slots\":[\"2a\",\"2b\"]}");
        assertThat(enter(ticket, "007", code, "3", "").toString()).contains("409", "entered 4.5");
        assertThat(enter(ticket, "99", code, "3", "").toString()).contains("no such paper");
        assertThat(folder.resolve("marks.csv")).content(StandardCharsets.UTF_8).contains("Äbel\",4.5,");

        Files.createFile(folder.resolve(".~lock.marks.csv#"));
        assertThat(find(ticket, "").at("/state/warnings/0").asText()).contains("spreadsheet");
    }

    @Test
    void nothingIsGivenWithoutTheTicketAndNoFileButTheGrades() throws IOException {
        String ticket = ticket(exam(scratch, "variants: 2"));
        assertThat(find("", "A").path("status").asInt()).isEqualTo(410);
        assertThat(SERVED.call("course", Map.of()).toString()).doesNotContain(ticket);

        enter(ticket, "s31", "B", "2", "");
        assertThat(find(ticket, "s31").at("/rows/0/code").asText()).isEqualTo("B");
        assertThat(SERVED.call("mark/grade", Map.of("ticket", ticket))
                        .get("files")
                        .toString())
                .contains("grades.csv", "report.html", "feedback.zip");
        for (String name : List.of(
                "manifest.json", "../exam.yaml", scratch.resolve("exam.yaml").toString())) {
            assertThat(SERVED.call("mark/file", Map.of("ticket", ticket, "name", name))
                            .path("status")
                            .asInt())
                    .isEqualTo(404);
        }
    }

    @Test
    void anUploadBringsItsMarksButCannotNameWordingOnTheServer() throws IOException {
        ObjectNode manifest = (ObjectNode) Served.JSON.readTree(
                exam(scratch, "roster: class.csv").resolve("manifest.json").toFile());
        manifest.withObjectProperty("options")
                .put("templates", scratch.resolve("missing").toString());
        Base64.Encoder base64 = Base64.getEncoder();
        String sent = base64.encodeToString(Served.JSON.writeValueAsBytes(manifest));
        String ticket = SERVED.call(
                        "mark/open",
                        Map.of(
                                "manifest",
                                sent,
                                "marks",
                                base64.encodeToString("id,1,2a,2b\n12,1,2,3\n".getBytes(StandardCharsets.UTF_8))))
                .get("ticket")
                .asText();

        assertThat(find(ticket, "12").at("/rows/0/marks/2b").asText()).isEqualTo("3");
        JsonNode graded = SERVED.call("mark/grade", Map.of("ticket", ticket));
        assertThat(graded.at("/counts/MARKED").asInt()).isOne();
        assertThat(graded.toString()).doesNotContain("--templates");
        assertThat(SERVED.call("mark/open", Map.of("manifest", sent, "marks", "AAAA"))
                        .path("status")
                        .asInt())
                .isEqualTo(422);
        assertThat(SERVED.call("mark/open", Map.of("manifest", "eyJ4", "marks", ""))
                        .toString())
                .contains("not a manifest");
    }

    @Test
    void theCommandRefusesAFolderWithoutAnExam() {
        Outcome.of("serve", "--port", 0, "--mark", scratch).assertRefused("no manifest.json");
    }
}
