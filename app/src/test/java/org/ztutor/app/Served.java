package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.ztutor.app.internal.web.Site;
import org.ztutor.app.internal.web.WebServer;
import org.ztutor.bank.Bank;
import org.ztutor.bank.TextFile;
import org.ztutor.templates.Options;

/** A server of the tests' own, on a free port of this computer. */
final class Served implements AutoCloseable {
    static final ObjectMapper JSON = new ObjectMapper();

    /** One known problem each, so that a test can play the student without asking the program for the answers. */
    private static final String KNOWN =
            """
            templates:
              - id: test/two-poles
                title: Two poles
                topic: known
                difficulty: 1
                parameters: {p: [2]}
                problem: {kind: inverse-z, X: z/((z-1)(z+<p>))}
              - id: test/cubic
                title: A cubic
                topic: known
                difficulty: 2
                parameters: {c: [3]}
                problem: {kind: stability, method: jury, P: 4z^3 + <c>z^2 + 2z + 1}
              - id: test/which
                title: Which
                topic: questions
                problem: {kind: choice, text: Which pole is stable?, options: [$z = 2$, the one at $0.5$], answer: 2, shuffle: false}
              - id: test/parts
                title: Two parts
                topic: known
                difficulty: 3
                parameters: {a: [2]}
                problem:
                  equation: <a>y(k+1) - y(k) = u(k)
                  parts:
                    - {id: a, kind: to-difference-equation}
                    - {id: b, kind: stability}
            """;

    final List<Throwable> ourFaults = new CopyOnWriteArrayList<>();

    private final HttpClient client = HttpClient.newHttpClient();
    private final WebServer server;

    Served(String... names) {
        Bank bank = Bank.shipped().plus(Bank.of(List.of(new TextFile("known.yaml", KNOWN))));
        server = WebServer.start(
                new Site("127.0.0.1", 0, List.of(names), Duration.ofMinutes(2), bank, Options.DEFAULT, fault -> {
                    ourFaults.add(fault);
                    return fault.toString();
                }));
    }

    URI address() {
        return URI.create(server.address());
    }

    /** The address at which the exam in a folder is marked. */
    String marking(Path folder) {
        return server.offerForMarking(folder);
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(server.address() + path));
    }

    HttpRequest.Builder post(String name, String body) {
        return request("api/" + name)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body));
    }

    HttpResponse<String> send(HttpRequest.Builder request) {
        return client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    /** The reply to a call, whether a result or a fault. */
    JsonNode call(String name, Object arguments) {
        try {
            return JSON.readTree(
                    send(post(name, JSON.writeValueAsString(arguments))).body());
        } catch (IOException notJson) {
            throw new AssertionError(notJson);
        }
    }

    String code(String templateId) {
        return call("course", Map.of())
                .get("templates")
                .valueStream()
                .filter(template -> template.get("id").asText().equals(templateId))
                .findFirst()
                .orElseThrow()
                .get("code")
                .asText();
    }

    @Override
    public void close() {
        server.close();
        assertThat(ourFaults).isEmpty();
    }
}
