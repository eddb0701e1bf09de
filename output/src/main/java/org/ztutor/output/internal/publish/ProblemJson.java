package org.ztutor.output.internal.publish;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;

/** A problem exactly as it was asked, in JSON and back. Solving it again gives the same paper and key. */
final class ProblemJson {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private ProblemJson() {}

    static ObjectNode write(Problem problem) {
        ObjectNode json = NODES.objectNode().put("id", problem.id());
        if (problem.kind() != null) {
            json.put("kind", problem.kind());
        }
        json.set("given", write(new Given.Fields(problem.givens(), 0)));
        if (problem.text() != null) {
            json.put("text", problem.text());
        }
        if (problem.marks() != null) {
            json.put("marks", problem.marks().toPlainString());
        }
        problem.use().forEach(id -> json.withArrayProperty("use").add(id));
        problem.parts().forEach(part -> json.withArrayProperty("parts").add(write(part)));
        return json;
    }

    /** @throws IllegalArgumentException if this is no problem */
    static Problem read(JsonNode json) {
        if (!(given(json.required("given")) instanceof Given.Fields givens)) {
            throw new IllegalArgumentException("the givens of a problem have no names");
        }
        return new Problem(
                json.required("id").asText(),
                json.path("kind").textValue(),
                givens.fields(),
                json.path("text").textValue(),
                json.has("marks") ? new BigDecimal(json.path("marks").asText()) : null,
                json.path("use").valueStream().map(JsonNode::asText).toList(),
                json.path("parts").valueStream().map(ProblemJson::read).toList(),
                0);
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

    private static Given given(JsonNode json) {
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
