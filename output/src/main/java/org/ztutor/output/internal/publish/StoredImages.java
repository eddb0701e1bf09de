package org.ztutor.output.internal.publish;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ztutor.generator.Exam;
import org.ztutor.output.internal.Checksum;

/** The one copy that a manifest keeps of each image, under its checksum. Any thread may ask for a name. */
final class StoredImages {
    static final String DATA = "data";
    static final String IMAGE = "image";

    private final Map<String, String> names = new ConcurrentHashMap<>();

    StoredImages(Exam exam) {
        if (exam.cover().logo() != null) {
            nameOf(exam.cover().logo().base64());
        }
        exam.papers().forEach(paper -> paper.questions()
                .forEach(question -> ProblemJson.write(question.problem(), this::nameOf)));
    }

    String nameOf(String base64) {
        return names.computeIfAbsent(
                base64, data -> Checksum.of(Base64.getMimeDecoder().decode(data)));
    }

    ObjectNode json() {
        ObjectNode json = Manifest.JSON.createObjectNode();
        names.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(image -> json.put(image.getValue(), image.getKey()));
        return json;
    }

    /** @throws IllegalArgumentException if an image is not the one that was stored */
    static Map<String, String> read(JsonNode images) {
        Map<String, String> read = new HashMap<>();
        images.forEachEntry((name, data) -> {
            if (!Checksum.of(Base64.getMimeDecoder().decode(data.asText())).equals(name)) {
                throw new IllegalArgumentException("an image is not as it was stored");
            }
            read.put(name, data.asText());
        });
        return read;
    }

    static String dataOf(String name, Map<String, String> images) {
        return Optional.ofNullable(images.get(name))
                .orElseThrow(() -> new IllegalArgumentException("it lacks the image " + name));
    }
}
