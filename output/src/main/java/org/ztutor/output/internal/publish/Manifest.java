package org.ztutor.output.internal.publish;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ztutor.bank.Cover;
import org.ztutor.bank.Place;
import org.ztutor.engine.InputException;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Origin;
import org.ztutor.generator.Question;
import org.ztutor.generator.Student;
import org.ztutor.output.ExamFormat;
import org.ztutor.output.internal.Checksum;

/**
 * The record of what was issued from a folder, as {@link ManifestWriter} wrote it.
 *
 * @param answers for each student's id, a checksum of the answers recorded
 * @param files the checksum of each file that ztutor wrote
 */
public record Manifest(Exam exam, Map<String, String> answers, Set<ExamFormat> formats, Map<String, String> files) {
    public static final String NAME = "manifest.json";
    static final int VERSION = 1;
    static final ObjectMapper JSON = new ObjectMapper();

    /** A name that stays inside the folder. */
    private static final Pattern OUR_FILE = Pattern.compile("((papers|keys|answers)/)?[\\w@][\\w@.-]*");

    /** Reads one paper at a time, since a large class does not fit in memory as a tree. */
    public static Manifest read(Path file) {
        Place place = new Place(file.toString(), 0);
        try (InputStream in = Files.newInputStream(file);
                JsonParser parser = JSON.createParser(in)) {
            ObjectNode head = JSON.createObjectNode();
            List<Exam.Paper> papers = new ArrayList<>();
            Map<String, String> answers = new HashMap<>();
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                if (parser.nextToken() == JsonToken.START_ARRAY && key.equals("variants")) {
                    while (parser.nextToken() == JsonToken.START_OBJECT) {
                        JsonNode variant = parser.readValueAsTree();
                        papers.add(paper(variant));
                        if (answers.put(variant.path("id").asText(), answersOf(variant)) != null) {
                            throw new IllegalArgumentException("two papers have the id " + variant.path("id"));
                        }
                    }
                } else {
                    head.set(key, parser.readValueAsTree());
                }
                if (head.path("version").asLong() > VERSION) {
                    throw place.fault("the manifest has format version " + head.path("version")
                            + ", and this ztutor reads version " + VERSION + "; use a later release");
                }
            }
            return of(head, papers, answers);
        } catch (JsonProcessingException broken) {
            throw damaged(
                    new Place(
                            file.toString(),
                            broken.getLocation() == null
                                    ? 0
                                    : broken.getLocation().getLineNr()),
                    "it is not complete JSON");
        } catch (IllegalArgumentException wrong) {
            throw damaged(
                    place,
                    String.valueOf(wrong.getMessage()).replaceAll("No value for property ('.*').*", "it lacks $1"));
        } catch (IOException failure) {
            throw place.fault(
                    failure instanceof NoSuchFileException
                            ? "there is no such file"
                            : "cannot read the file: " + failure.getMessage());
        }
    }

    /** Whether the other exam holds every paper of this one. */
    public boolean isPartOf(Exam other) {
        return exam.fingerprint().equals(other.fingerprint())
                && identities(other).containsAll(identities(exam));
    }

    private static Set<String> identities(Exam exam) {
        return exam.papers().stream()
                .map(paper -> paper.student().id()
                        + Checksum.of(paper.questions().stream()
                                .map(question ->
                                        ProblemJson.write(question.problem()).toString())
                                .collect(Collectors.joining())))
                .collect(Collectors.toSet());
    }

    static String answersOf(JsonNode variant) {
        return Checksum.of(variant.findValues("answers").toString());
    }

    private static InputException damaged(Place place, String cause) {
        return place.fault(
                "this is not a manifest of ztutor's, or it is damaged (" + cause + "); restore it from a copy");
    }

    private static Manifest of(JsonNode head, List<Exam.Paper> papers, Map<String, String> answers) {
        head.required("version");
        JsonNode exam = head.required("exam");
        List<Integer> spaces = exam.required("answer-space-mm")
                .valueStream()
                .map(JsonNode::asInt)
                .toList();
        if (papers.isEmpty()
                || papers.stream().anyMatch(paper -> paper.questions().size() != spaces.size())) {
            throw new IllegalArgumentException("papers or questions are missing");
        }
        Map<String, String> files = new TreeMap<>();
        head.required("files").forEachEntry((name, checksum) -> {
            if (!OUR_FILE.matcher(name).matches()) {
                throw new IllegalArgumentException("it lists the file " + name);
            }
            files.put(name, checksum.asText());
        });
        Cover cover = new Cover(
                exam.required("title").asText(),
                exam.path("institution").asText(),
                exam.path("course").asText(),
                exam.path("date").asText(),
                exam.path("duration").asText(),
                exam.path("instructions").asText(),
                exam.path("paper").asText().equals("letter"),
                exam.path("transform-table").asBoolean());
        return new Manifest(
                new Exam(
                        cover,
                        exam.required("seed").asLong(),
                        exam.required("fingerprint").asText(),
                        spaces,
                        papers),
                answers,
                head.required("formats")
                        .valueStream()
                        .map(format -> ExamFormat.named(format.asText()))
                        .collect(Collectors.toSet()),
                files);
    }

    private static Exam.Paper paper(JsonNode variant) {
        return new Exam.Paper(
                new Student(
                        variant.required("id").asText(),
                        variant.required("name").asText()),
                variant.required("code").asText(),
                variant.required("problems")
                        .valueStream()
                        .map(Manifest::question)
                        .toList());
    }

    private static Question question(JsonNode problem) {
        return new Question(
                ProblemJson.read(problem.required("source")),
                problem.has("template")
                        ? new Origin(
                                problem.path("template").asText(),
                                problem.path("difficulty").asInt(),
                                problem.path("seed").asLong())
                        : null);
    }
}
