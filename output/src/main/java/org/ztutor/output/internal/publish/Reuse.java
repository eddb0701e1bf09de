package org.ztutor.output.internal.publish;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Likeness;
import org.ztutor.generator.Question;
import org.ztutor.generator.Student;
import org.ztutor.output.internal.Checksum;
import org.ztutor.output.internal.page.PaperScheme;

/**
 * What the manifest keeps beside a paper so that the next run need not solve or print it again. It is only a saving: it is
 * passed over when another build wrote it, or when the paper's record has been edited.
 */
public final class Reuse {
    private static final String KEY = "reuse";

    /** Bytes and not trees, since a large class would not fit in memory. */
    private final Map<String, byte[]> variants = new HashMap<>();

    /**
     * A student's share of the files for the whole class.
     *
     * @param inputs a digest of all that the student's documents are made from
     * @param variant as the manifest has it
     * @param row of the table of answers
     * @param scheme null if no page was printed
     */
    record Share(String inputs, ObjectNode variant, String row, @Nullable PaperScheme scheme) {
        /** The variant with what a later run can reuse. */
        ObjectNode stored(Exam.Paper paper) {
            ObjectNode whole = variant.deepCopy();
            ObjectNode reuse = whole.putObject(KEY)
                    .put("of", seal(variant))
                    .put("inputs", inputs)
                    .put("lists", packed(new Lists(row, scheme)));
            ArrayNode likenesses = reuse.putArray("likeness");
            paper.questions()
                    .forEach(question -> likenesses.add(Likeness.of(question)
                            .map(known -> known.identity() + " " + known.verdict())
                            .orElse("")));
            return whole;
        }
    }

    record Lists(String row, @Nullable PaperScheme scheme) {}

    /** Takes note of a variant that is being read, and gives its paper with what is known of the questions. */
    Exam.Paper add(JsonNode variant, Exam.Paper paper) throws IOException {
        JsonNode reuse = variant.path(KEY);
        if (!reuse.has("of") || !reuse.path("of").asText().equals(seal(bare(variant)))) {
            return paper;
        }
        variants.put(paper.student().id(), Manifest.JSON.writeValueAsBytes(variant));
        List<Question> questions = new ArrayList<>();
        for (Question question : paper.questions()) {
            String[] likeness =
                    reuse.path("likeness").path(questions.size()).asText().split(" ", 2);
            questions.add(likeness.length == 2 ? new Likeness(likeness[0], likeness[1]).on(question) : question);
        }
        return new Exam.Paper(paper.student(), paper.code(), questions);
    }

    /** The student's share, if it was made from these inputs. */
    Optional<Share> share(Student student, String inputs) {
        try {
            byte[] stored = variants.get(student.id());
            JsonNode variant = stored == null ? MissingNode.getInstance() : Manifest.JSON.readTree(stored);
            if (!variant.path(KEY).path("inputs").asText().equals(inputs)) {
                return Optional.empty();
            }
            try (InputStream packed = new InflaterInputStream(new ByteArrayInputStream(
                    Base64.getDecoder().decode(variant.path(KEY).path("lists").asText())))) {
                Lists lists = Manifest.JSON.readValue(packed, Lists.class);
                return Optional.of(new Share(inputs, bare(variant), lists.row(), lists.scheme()));
            }
        } catch (IOException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    private static ObjectNode bare(JsonNode variant) {
        return Manifest.JSON
                .createObjectNode()
                .<ObjectNode>setAll((ObjectNode) variant)
                .without(KEY);
    }

    private static String seal(JsonNode variant) {
        return Checksum.of(Edition.OF_PROGRAM + variant);
    }

    private static String packed(Lists lists) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(Manifest.JSON.writeValueAsBytes(lists));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
