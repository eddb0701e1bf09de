package org.ztutor.output.internal.publish;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;

/** A problem exactly as it was asked, in JSON and back. Solving it again gives the same paper and key. */
final class ProblemJson {
    static final String FIGURE = "figure";
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private ProblemJson() {}

    /** @param images gives the name that stands for the data of a figure */
    static ObjectNode write(Problem problem, UnaryOperator<String> images) {
        ObjectNode json = NODES.objectNode().put("id", problem.id());
        if (problem.kind() != null) {
            json.put("kind", problem.kind());
        }
        json.set(
                "given",
                write(new Given.Fields(swapped(problem.givens(), StoredImages.DATA, StoredImages.IMAGE, images), 0)));
        if (problem.text() != null) {
            json.put("text", problem.text());
        }
        if (problem.marks() != null) {
            json.put("marks", problem.marks().toPlainString());
        }
        problem.use().forEach(id -> json.withArrayProperty("use").add(id));
        problem.parts().forEach(part -> json.withArrayProperty("parts").add(write(part, images)));
        return json;
    }

    /** @throws IllegalArgumentException if this is no problem */
    static Problem read(JsonNode json, Map<String, String> images) {
        if (!(given(json.required("given")) instanceof Given.Fields givens)) {
            throw new IllegalArgumentException("the givens of a problem have no names");
        }
        return new Problem(
                json.required("id").asText(),
                json.path("kind").textValue(),
                swapped(
                        givens.fields(),
                        StoredImages.IMAGE,
                        StoredImages.DATA,
                        name -> StoredImages.dataOf(name, images)),
                json.path("text").textValue(),
                json.has("marks") ? new BigDecimal(json.path("marks").asText()) : null,
                json.path("use").valueStream().map(JsonNode::asText).toList(),
                json.path("parts").valueStream().map(part -> read(part, images)).toList(),
                0);
    }

    /** The givens with one field of their figure exchanged for another. */
    private static Map<String, Given> swapped(
            Map<String, Given> givens, String from, String to, UnaryOperator<String> change) {
        if (!(givens.get(FIGURE) instanceof Given.Fields figure
                && figure.fields().get(from) instanceof Given.Text value)) {
            return givens;
        }
        Map<String, Given> fields = new LinkedHashMap<>(figure.fields());
        fields.remove(from);
        fields.put(to, Given.of(change.apply(value.text())));
        Map<String, Given> swapped = new LinkedHashMap<>(givens);
        swapped.put(FIGURE, new Given.Fields(fields, 0));
        return swapped;
    }

    private static JsonNode write(Given given) {
        if (given instanceof Given.Items items) {
            ArrayNode list = NODES.arrayNode();
            items.items().forEach(item -> list.add(write(item)));
            return list;
        } else if (given instanceof Given.Fields fields) {
            ObjectNode object = NODES.objectNode();
            fields.fields().forEach((key, value) -> object.set(key, write(value)));
            return object;
        }
        return NODES.textNode(((Given.Text) given).text());
    }

    static Given given(JsonNode json) {
        if (json.isArray()) {
            return new Given.Items(json.valueStream().map(ProblemJson::given).toList(), 0);
        } else if (json.isObject()) {
            Map<String, Given> fields = new LinkedHashMap<>();
            json.forEachEntry((key, value) -> fields.put(key, given(value)));
            return new Given.Fields(fields, 0);
        }
        return Given.of(json.asText());
    }
}
