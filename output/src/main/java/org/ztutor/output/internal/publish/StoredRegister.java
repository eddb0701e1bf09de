package org.ztutor.output.internal.publish;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ztutor.generator.Register;

/** A {@link Register} in a manifest, and back. */
final class StoredRegister {
    private StoredRegister() {}

    static ObjectNode write(Register register) {
        ObjectNode json = Manifest.JSON.createObjectNode();
        register.platform()
                .ifPresent(platform -> json.put("platform", platform.name().toLowerCase(Locale.ROOT)));
        register.heads().forEach(json.putArray("columns")::add);
        register.ids().forEach(json.putArray("ids")::add);
        ObjectNode rows = json.putObject("rows");
        register.rows().forEach((id, cells) -> cells.forEach(rows.putArray(id)::add));
        return json;
    }

    /** @throws IllegalArgumentException if this is no register */
    static Register read(JsonNode json) {
        List<String> heads = texts(json.path("columns"));
        List<Integer> ids = json.path("ids").valueStream().map(JsonNode::asInt).toList();
        Map<String, List<String>> rows = new HashMap<>();
        json.path("rows").forEachEntry((id, cells) -> rows.put(id, texts(cells)));
        if (ids.stream().anyMatch(id -> id < 0 || id >= heads.size())
                || rows.values().stream().anyMatch(row -> row.size() != heads.size())) {
            throw new IllegalArgumentException("the rows of its roster do not fit the columns");
        }
        return new Register(
                Stream.of(Register.Platform.values())
                        .filter(platform -> platform.name()
                                .equalsIgnoreCase(json.path("platform").asText()))
                        .findFirst(),
                heads,
                ids,
                rows);
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }
}
