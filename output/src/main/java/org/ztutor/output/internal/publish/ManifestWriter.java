package org.ztutor.output.internal.publish;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.ztutor.bank.Cover;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Recipe;
import org.ztutor.output.ExamFormat;
import org.ztutor.output.internal.json.JsonWriter;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;

/** Writes a {@link Manifest} as the papers come, each on a line of its own so that a search for an id finds it. */
final class ManifestWriter {
    private final OutputStream out;

    private boolean first = true;

    ManifestWriter(Exam exam, StoredImages images, Options options, Path folder, OutputStream out) throws IOException {
        this.out = out;
        Cover cover = exam.cover();
        ObjectNode head = Manifest.JSON
                .createObjectNode()
                .put("title", cover.title())
                .put("institution", cover.institution())
                .put("course", cover.course())
                .put("date", cover.date())
                .put("duration", cover.duration())
                .put("instructions", cover.instructions())
                .put("paper", cover.letter() ? "letter" : "a4")
                .put("transform-table", cover.transformTable())
                .put("language", cover.language())
                .put("follow-through", exam.followThrough())
                .put("seed", exam.seed())
                .put("fingerprint", exam.fingerprint());
        exam.answerSpaces().forEach(head.putArray("answer-space-mm")::add);
        if (cover.logo() != null) {
            head.putObject("logo")
                    .put("file", cover.logo().file())
                    .put("caption", cover.logo().caption())
                    .put(StoredImages.IMAGE, images.nameOf(cover.logo().base64()));
        }
        for (Recipe recipe : exam.recipes()) {
            ObjectNode overrides = head.withArrayProperty("questions")
                    .addObject()
                    .put("id", recipe.id())
                    .put("selector", recipe.selector())
                    .put("stream", recipe.stream())
                    .put("values", recipe.values())
                    .putObject("overrides");
            recipe.overrides().forEach(overrides::put);
        }
        write("{\"version\": " + Manifest.VERSION + ",\n\"exam\": " + head + ",\n\"options\": "
                + StoredOptions.write(options, folder) + ",\n\"roster\": " + StoredRegister.write(exam.register())
                + ",\n\"images\": " + images.json() + ",\n\"variants\": [");
    }

    static ObjectNode variant(
            Exam.Paper paper, List<Item.Solved> items, StoredImages images, Templates templates, Options options) {
        ObjectNode variant = Manifest.JSON
                .createObjectNode()
                .put("id", paper.student().id())
                .put("name", paper.student().name())
                .put("code", paper.code());
        for (int i = 0; i < items.size(); i++) {
            try {
                ObjectNode problem =
                        (ObjectNode) Manifest.JSON.readTree(JsonWriter.summary(items.get(i), templates, options));
                problem.set("source", ProblemJson.write(paper.questions().get(i).problem(), images::nameOf));
                variant.withArrayProperty("problems").add(problem);
            } catch (JsonProcessingException impossible) {
                throw new IllegalStateException(impossible);
            }
        }
        return variant;
    }

    void add(JsonNode variant) throws IOException {
        write((first ? "\n" : ",\n") + variant);
        first = false;
    }

    void finish(Set<ExamFormat> formats, SortedMap<String, String> files) throws IOException {
        write("\n],\n\"formats\": "
                + formats.stream()
                        .sorted()
                        .map(format -> '"' + format.name().toLowerCase(Locale.ROOT) + '"')
                        .toList()
                + files.entrySet().stream()
                        .map(file -> '"' + file.getKey() + "\": \"" + file.getValue() + '"')
                        .collect(Collectors.joining(",\n", ",\n\"files\": {\n", "\n}}\n")));
    }

    private void write(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
