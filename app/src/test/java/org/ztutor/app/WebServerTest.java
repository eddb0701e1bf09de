package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Engine;

class WebServerTest {
    private static final Served SERVED = new Served("tutor.example");

    @AfterAll
    static void stop() {
        SERVED.close();
    }

    private static Map<String, Object> typed(Object kind, Object givens) {
        return Map.of("kind", kind, "givens", givens, "template", "", "seed", 0);
    }

    private static JsonNode drawExam(Map<String, String> cover, Map<String, String> givens) {
        Map<String, Object> row =
                Map.of("kind", "inverse-z", "template", "", "difficulty", "", "marks", "5", "givens", givens);
        return SERVED.call("exam/draw", Map.of("cover", cover, "roster", "", "questions", List.of(row)));
    }

    /** The first line of our own server's reply, to a request written by hand since clients tidy theirs. */
    private static String statusLine(String path, String host) throws IOException {
        try (Socket socket =
                new Socket(SERVED.address().getHost(), SERVED.address().getPort())) {
            socket.getOutputStream()
                    .write(("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Test
    void worksEveryKindsExampleAsTheFormSendsIt() {
        JsonNode kinds = SERVED.call("course", Map.of()).get("kinds");
        assertThat(kinds).hasSameSizeAs(Engine.kinds());
        for (JsonNode kind : kinds) {
            JsonNode page =
                    SERVED.call("work", Map.of("source", typed(kind.get("name"), kind.get("example")), "width", 20));
            assertThat(page.at("/task/answers").asText())
                    .as(kind + " " + page.path("message"))
                    .containsAnyOf("<svg", "passage");
            assertThat(page.at("/task/asks").isEmpty())
                    .as(kind.toString())
                    .isEqualTo(List.of("written", "theory")
                            .contains(kind.get("name").asText()));
        }
    }

    @Test
    void compressesWhatItSendsAndLetsABrowserKeepOnlyItsFiles() {
        HttpResponse<String> first = SERVED.send(SERVED.request("style.css").header("Accept-Encoding", "gzip"));
        assertThat(first.headers().allValues("Content-Encoding")).containsExactly("gzip");
        assertThat(first.headers().allValues("Cache-Control")).containsExactly("no-cache");
        String tag = first.headers().firstValue("ETag").orElseThrow();
        HttpResponse<String> again = SERVED.send(SERVED.request("style.css").header("If-None-Match", tag));
        assertThat(again.statusCode()).isEqualTo(304);
        assertThat(again.headers().firstValue("Content-Security-Policy")).isPresent();
        assertThat(SERVED.send(SERVED.request("main.js").header("If-None-Match", tag))
                        .body())
                .contains("import");
        HttpResponse<String> call = SERVED.send(SERVED.post("course", "{}").header("Accept-Encoding", "gzip"));
        assertThat(call.headers().allValues("Content-Encoding")).containsExactly("gzip");
        assertThat(call.headers().allValues("Cache-Control")).containsExactly("no-store");
    }

    @Test
    void setsEveryCard() {
        JsonNode cards = SERVED.call("course", Map.of()).get("cards");
        assertThat(cards).isNotEmpty().allSatisfy(card -> assertThat(
                        SERVED.call("card", Map.of("name", card.get("name"), "width", 18))
                                .at("/example/steps"))
                .as(card.toString())
                .isNotEmpty());
    }

    @Test
    void refusesAWorkingThatIsTooLong() {
        Object source = typed("inverse-z", Map.of("X", "z/(z-7)"));
        assertThat(SERVED.call(
                                "working",
                                Map.of(
                                        "source",
                                        source,
                                        "part",
                                        "",
                                        "lines",
                                        List.of("1".repeat(65 << 10)),
                                        "width",
                                        40))
                        .toString())
                .contains("limit of 64 KB");
    }

    @Test
    void aTypedProblemMayHaveParts() {
        Object source = typed("inverse-z", Map.of("X", "z/(z-7)", "parts", "[{id: a, kind: inverse-z}]"));
        assertThat(SERVED.call("work", Map.of("source", source, "width", 40)).at("/task/parts/0/steps"))
                .isNotEmpty();
    }

    @Test
    void aFigureOrLogoIsNeverReadFromTheServersDisk(@TempDir Path folder) throws IOException {
        String image = Files.writeString(folder.resolve("own.svg"), "<svg xmlns='http://www.w3.org/2000/svg'/>")
                .toString();
        Map<String, Object> pasted = new HashMap<>(typed("", Map.of()));
        pasted.put("yaml", "{kind: inverse-z, X: z/(z-7), figure: '" + image + "'}");
        assertThat(SERVED.call("read", Map.of("source", pasted, "width", 40)).toString())
                .contains("outside the folder");
        assertThat(drawExam(Map.of("variants", "1", "logo", image), Map.of()).toString())
                .contains("is not here", "\"key\":\"logo\"");
        assertThat(drawExam(Map.of("variants", "1"), Map.of("X", "z", "figure", "{file: '" + image + "'}"))
                        .toString())
                .contains("not in a folder");
        pasted.put("images", Map.of("../own.svg", ""));
        assertThat(SERVED.call("read", Map.of("source", pasted, "width", 40)).toString())
                .contains("plain name");
    }

    @Test
    void aPreviewHoldsNothingOfTheSolution() {
        JsonNode page = SERVED.call("read", Map.of("source", typed("inverse-z", Map.of("X", "z/(z-7)")), "width", 40));
        assertThat(page.at("/task/statement").asText()).contains("Find the sequence");
        assertThat(page.at("/task/steps")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:1, 200",
        "127.0.0.1, 200",
        "'[::1]:80', 200",
        "Tutor.example, 200",
        "other.example, 403",
        "localhost.other.example, 403",
        "127.0.0.1.other.example, 403"
    })
    void answersOnlyToItsOwnNames(String host, String status) throws IOException {
        assertThat(statusLine("/", host)).contains(status);
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, http://other.example, 403",
        "Origin, null, 403",
        "Origin, http://127.0.0.1:1, 403",
        "Sec-Fetch-Site, cross-site, 403",
        "Sec-Fetch-Site, same-site, 403",
        "Sec-Fetch-Site, same-origin, 200",
        "Content-Type, text/plain, 415",
        "Content-Type, application/x-www-form-urlencoded, 415"
    })
    void refusesCallsThatAnotherSiteCouldSend(String header, String value, int status) {
        HttpResponse<String> reply = SERVED.send(SERVED.post("course", "{}").setHeader(header, value));
        assertThat(reply.statusCode()).isEqualTo(status);
        assertThat(reply.headers().firstValue("Access-Control-Allow-Origin")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/pom.xml",
                "/../pom.xml",
                "/%2e%2e/pom.xml",
                "/Assets.class",
                "/api/course",
                "/org/ztutor/app/Main.class"
            })
    void servesNothingButItsOwnPage(String path) throws IOException {
        assertThat(statusLine(path, "localhost")).containsPattern(" 40[04]");
    }

    @Test
    void refusesALongRequestWhetherOrNotItDeclaresItsLength() {
        String body = "{" + " ".repeat(65 << 10) + "}";
        assertThat(SERVED.send(SERVED.post("course", body)).body()).contains("413", "limit of 64 KB");
        assertThat(SERVED.send(SERVED.post("course", "")
                                .POST(HttpRequest.BodyPublishers.ofInputStream(
                                        () -> new ByteArrayInputStream(body.getBytes(StandardCharsets.UTF_8)))))
                        .statusCode())
                .isEqualTo(413);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[]",
                "{}",
                "{\"kind\":",
                "{\"kind\":null,\"givens\":{},\"template\":\"\",\"seed\":0}",
                "{\"kind\":\"inverse-z\",\"givens\":{\"X\":null},\"template\":\"\",\"seed\":0}"
            })
    void aMalformedRequestIsTheSendersFault(String body) {
        assertThat(SERVED.send(SERVED.post("pdf", body)).statusCode()).isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource({"'', 99, A", "'', 0, A", "'', 1.x, A", "q, '', x", "'', 1, nothing"})
    void aBoxThatDoesNotExistIsRefused(String part, String step, String name) {
        JsonNode reply = SERVED.call(
                "judge",
                Map.of(
                        "source",
                        typed("inverse-z", Map.of("X", "z/(z-7)")),
                        "part",
                        part,
                        "step",
                        step,
                        "typed",
                        Map.of(name, "1"),
                        "width",
                        40));
        assertThat(reply.path("message").asText()).contains("no such value");
    }

    @Test
    void anExamFormCannotNameFilesOnTheServer(@TempDir Path folder) throws IOException {
        String roster = Files.writeString(folder.resolve("class.csv"), "id,name\n1,Student A\n")
                .toString();
        assertThat(drawExam(Map.of("roster", roster), Map.of()).path("message").asText())
                .contains("needs either");
        assertThat(drawExam(Map.of("title", "x\"\nroster: " + roster + "\n#"), Map.of())
                        .path("message")
                        .asText())
                .contains("needs either");
    }

    @Test
    void aManifestOfTheFirstReleaseIsReopenedWithNoQuestionChanged() throws IOException, InterruptedException {
        String manifest = Base64.getEncoder()
                .encodeToString(Files.readAllBytes(Path.of("src/test/resources/released/manifest.json")));
        JsonNode form = SERVED.call("exam/reopen", Map.of("manifest", manifest));
        assertThat(form.at("/questions/5/givens/poles").asText()).isEqualTo("0.5 ± j0.5");
        JsonNode status = SERVED.call(
                "exam/draw",
                Map.of(
                        "cover",
                        form.get("cover"),
                        "roster",
                        "",
                        "questions",
                        form.get("questions"),
                        "issued",
                        manifest));
        while (status.path("busy").asBoolean()) {
            Thread.sleep(50);
            status = SERVED.call("exam/status", Map.of("ticket", status.get("ticket")));
        }
        assertThat(status.path("papers")).as(status.toString()).hasSize(2);
    }

    @Test
    void anExamsFaultsNameTheirFields() {
        assertThat(drawExam(Map.of("variants", "501"), Map.of()).toString())
                .contains("at most 500", "\"key\":\"variants\"");
        assertThat(drawExam(Map.of("instructions", "a\nb", "variants", "2", "seed", "soon"), Map.of())
                        .toString())
                .contains("\"key\":\"seed\"")
                .doesNotContain("exam.yaml");
        assertThat(SERVED.call("exam/status", Map.of("ticket", "lost"))
                        .path("status")
                        .asInt())
                .isEqualTo(410);
    }

    @Test
    void theCommandSaysWhenItsPortIsTaken() {
        Outcome.of("serve", "--port", SERVED.address().getPort()).assertRefused("cannot listen", "--port 0");
        Outcome.of("serve", "--port", 70_000).assertRefused("from 0 to 65535");
        Outcome.of("serve", "--time-limit", 0).assertRefused("--time-limit");
    }

    @Test
    void theCommandListensOnLoopbackUnlessToldOtherwise() throws IOException {
        ServeCommand command =
                new ServeCommand(new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream()));
        assertThat(java.net.InetAddress.getByName(command.host).isLoopbackAddress())
                .isTrue();
    }
}
