package org.ztutor.output.internal.publish;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.output.internal.Checksum;
import org.ztutor.output.internal.json.JsonWriter;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;

/** The answers that a manifest recorded, to be compared by value with those that are found now. */
public final class StoredAnswers {
    /** Texts and not trees, since a large class would not fit in memory. */
    private final Map<String, String> byProblem = new HashMap<>();

    void add(JsonNode variant) {
        variant.path("problems")
                .forEach(problem ->
                        byProblem.put(key(variant, problem), answersOf(problem).toString()));
    }

    /** Whether the solution's answers read exactly as those that were recorded for the paper with this id. */
    public boolean confirm(String id, Problem source, Solution solution, Templates templates, Options options) {
        JsonNode variant = variantOf(id, source, solution, templates, options);
        JsonNode problem = variant.path("problems").path(0);
        return answersOf(problem).toString().equals(byProblem.get(key(variant, problem)));
    }

    /** Whether they differ from those in value. */
    public boolean contradict(String id, Problem source, Solution solution, Templates templates, Options options) {
        return contradict(variantOf(id, source, solution, templates, options), List.of(Item.of(solution)));
    }

    private static JsonNode variantOf(
            String id, Problem source, Solution solution, Templates templates, Options options) {
        ObjectNode problem = (ObjectNode) parse(JsonWriter.summary(Item.of(solution), templates, options));
        ObjectNode variant = Manifest.JSON.createObjectNode().put("id", id);
        variant.putArray("problems").add(problem.<JsonNode>set("source", ProblemJson.write(source, image -> "")));
        return variant;
    }

    /** Whether the variant, as it is written now, answers a recorded problem otherwise. */
    boolean contradict(JsonNode variant, List<Item.Solved> items) {
        for (int i = 0; i < items.size(); i++) {
            JsonNode problem = variant.path("problems").path(i);
            String recorded = byProblem.get(key(variant, problem));
            JsonNode found = answersOf(problem);
            if (recorded != null
                    && !recorded.equals(found.toString())
                    && !agree(parse(recorded), found, items.get(i).solution().leaves())) {
                return true;
            }
        }
        return false;
    }

    private static boolean agree(JsonNode recorded, JsonNode found, List<Solution> leaves) {
        return IntStream.range(0, leaves.size()).allMatch(i -> agree(recorded.path(i), found.path(i), leaves.get(i)));
    }

    /** All go to the judge together, since some are only right together; its word counts on those that read differently. */
    private static boolean agree(JsonNode recorded, JsonNode found, Solution solution) {
        Map<String, Given> attempt = new LinkedHashMap<>();
        recorded.forEachEntry((name, value) -> {
            if (found.has(name)) {
                attempt.put(name, ProblemJson.given(value));
            }
        });
        return recorded.equals(found)
                || Judge.answers(solution, attempt).stream()
                        .allMatch(judged -> recorded.path(judged.name()).equals(found.path(judged.name()))
                                || judged.verdict() == Judgement.Verdict.CORRECT
                                || judged.verdict() == Judgement.Verdict.WRONG_FORM);
    }

    private static JsonNode answersOf(JsonNode problem) {
        return Manifest.JSON
                .createArrayNode()
                .addAll((problem.has("parts") ? problem.path("parts").valueStream() : Stream.of(problem))
                        .map(leaf -> leaf.has("answers") ? leaf.path("answers") : Manifest.JSON.createObjectNode())
                        .toList());
    }

    /** The same for a student's problem wherever it stands, and whatever its marks and words. */
    private static String key(JsonNode variant, JsonNode problem) {
        JsonNode source = problem.path("source").deepCopy();
        Stream.concat(Stream.of(source), source.path("parts").valueStream()).forEach(each -> {
            if (each instanceof ObjectNode fields && each.path("given") instanceof ObjectNode givens) {
                fields.remove(List.of("id", "marks", "text"));
                givens.remove(List.of("show", "scheme", ProblemJson.FIGURE));
            }
        });
        return Checksum.of(variant.path("id").asText() + source);
    }

    private static JsonNode parse(String json) {
        try {
            return Manifest.JSON.readTree(json);
        } catch (JsonProcessingException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
