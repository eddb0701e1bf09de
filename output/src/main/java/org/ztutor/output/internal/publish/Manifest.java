package org.ztutor.output.internal.publish;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ztutor.bank.Cover;
import org.ztutor.bank.Place;
import org.ztutor.engine.InputException;
import org.ztutor.engine.figure.Image;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Origin;
import org.ztutor.generator.Question;
import org.ztutor.generator.Recipe;
import org.ztutor.generator.Student;
import org.ztutor.output.ExamFormat;
import org.ztutor.output.internal.Checksum;
import org.ztutor.templates.Options;

/**
 * The record of what was issued from a folder, as {@link ManifestWriter} wrote it.
 *
 * @param options null in a manifest of release 0.1.0
 * @param files the checksum of each file that ztutor wrote
 */
public record Manifest(
        Path file,
        Exam exam,
        StoredAnswers answers,
        @Nullable Options options,
        Set<ExamFormat> formats,
        Map<String, String> files,
        Reuse reuse) {
    public static final String NAME = "manifest.json";
    static final int VERSION = 1;
    static final ObjectMapper JSON = new ObjectMapper();

    /** A name that stays inside the folder. */
    private static final Pattern OUR_FILE =
            Pattern.compile("((papers|keys|answers|schemes|schemes-by-question)/)?[\\w@][\\w@.-]*");

    /** Reads one paper at a time, since a large class does not fit in memory as a tree. */
    public static Manifest read(Path file) {
        Place place = new Place(file.toString(), 0);
        try (InputStream in = Files.newInputStream(file);
                JsonParser parser = JSON.createParser(in)) {
            ObjectNode head = JSON.createObjectNode();
            List<Exam.Paper> papers = new ArrayList<>();
            StoredAnswers answers = new StoredAnswers();
            Reuse reuse = new Reuse();
            Set<String> ids = new HashSet<>();
            Map<String, String> images = imagesIn(file);
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                if (parser.nextToken() == JsonToken.START_ARRAY && key.equals("variants")) {
                    while (parser.nextToken() == JsonToken.START_OBJECT) {
                        JsonNode variant = parser.readValueAsTree();
                        papers.add(reuse.add(variant, paper(variant, images)));
                        answers.add(variant);
                        if (!ids.add(variant.path("id").asText())) {
                            throw new IllegalArgumentException("two papers have the id " + variant.path("id"));
                        }
                    }
                } else if (key.equals("images")) {
                    parser.skipChildren();
                } else {
                    head.set(key, parser.readValueAsTree());
                }
                if (head.path("version").asLong() > VERSION) {
                    throw place.fault("the manifest has format version " + head.path("version")
                            + ", and this ztutor reads version " + VERSION + "; use a later release");
                }
            }
            return of(file, head, papers, answers, reuse, images);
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

    /** The images come first in the file, unless a tool has sorted its keys. */
    private static Map<String, String> imagesIn(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                JsonParser parser = JSON.createParser(in)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                boolean wanted = parser.currentName().equals("images");
                parser.nextToken();
                if (wanted) {
                    return StoredImages.read(parser.readValueAsTree());
                }
                parser.skipChildren();
            }
            return Map.of();
        }
    }

    public Manifest withoutReuse() {
        return new Manifest(file, exam, answers, options, formats, files, new Reuse());
    }

    /** Whether the other exam holds every paper of this one, word for word but for the names. */
    public boolean isPartOf(Exam other) {
        return exam.cover().equals(other.cover())
                && exam.answerSpaces().equals(other.answerSpaces())
                && keepsQuestions(exam, other);
    }

    /** Whether every paper still has its questions, word for word and mark for mark. */
    public static boolean keepsQuestions(Exam then, Exam now) {
        return identities(now).containsAll(identities(then));
    }

    /** Whether everybody still has a paper, under the same id and name. */
    public static boolean keepsStudents(Exam then, Exam now) {
        Set<Student> present = now.papers().stream().map(Exam.Paper::student).collect(Collectors.toSet());
        return then.papers().stream().map(Exam.Paper::student).allMatch(present::contains);
    }

    private static Set<String> identities(Exam exam) {
        StoredImages images = new StoredImages(exam);
        return exam.papers().stream().map(paper -> identity(paper, images)).collect(Collectors.toSet());
    }

    static String identity(Exam.Paper paper, StoredImages images) {
        return paper.student().id()
                + Checksum.of(paper.code()
                        + paper.questions().stream()
                                .map(question -> ProblemJson.write(question.problem(), images::nameOf)
                                        .toString())
                                .collect(Collectors.joining()));
    }

    private static InputException damaged(Place place, String cause) {
        return place.fault(
                "this is not a manifest of ztutor's, or it is damaged (" + cause + "); restore it from a copy");
    }

    private static Manifest of(
            Path file,
            JsonNode head,
            List<Exam.Paper> papers,
            StoredAnswers answers,
            Reuse reuse,
            Map<String, String> images) {
        head.required("version");
        JsonNode exam = head.required("exam");
        List<Integer> spaces = exam.required("answer-space-mm")
                .valueStream()
                .map(JsonNode::asInt)
                .toList();
        List<Recipe> recipes =
                exam.path("questions").valueStream().map(Manifest::recipe).toList();
        if (papers.isEmpty()
                || (!recipes.isEmpty() && recipes.size() != spaces.size())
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
        return new Manifest(
                file,
                new Exam(
                        cover(exam, images),
                        exam.required("seed").asLong(),
                        exam.required("fingerprint").asText(),
                        spaces,
                        papers,
                        recipes,
                        new BigDecimal(exam.path("follow-through").asText("1")),
                        StoredRegister.read(head.path("roster"))),
                answers,
                head.has("options") ? StoredOptions.read(head.path("options"), file) : null,
                head.required("formats")
                        .valueStream()
                        .map(format -> ExamFormat.named(format.asText()))
                        .collect(Collectors.toSet()),
                files,
                reuse);
    }

    private static Exam.Paper paper(JsonNode variant, Map<String, String> images) {
        return new Exam.Paper(
                new Student(
                        variant.required("id").asText(),
                        variant.required("name").asText()),
                variant.required("code").asText(),
                variant.required("problems")
                        .valueStream()
                        .map(problem -> question(problem, images))
                        .toList());
    }

    private static Question question(JsonNode problem, Map<String, String> images) {
        return new Question(
                ProblemJson.read(problem.required("source"), images),
                problem.has("template")
                        ? new Origin(
                                problem.path("template").asText(),
                                problem.path("difficulty").asInt(),
                                problem.path("seed").asLong())
                        : null);
    }

    private static Cover cover(JsonNode exam, Map<String, String> images) {
        JsonNode logo = exam.path("logo");
        return new Cover(
                exam.required("title").asText(),
                exam.path("institution").asText(),
                exam.path("course").asText(),
                exam.path("date").asText(),
                exam.path("duration").asText(),
                exam.path("instructions").asText(),
                exam.path("paper").asText().equals("letter"),
                exam.path("transform-table").asBoolean(),
                exam.path("language").asText("en"),
                logo.isMissingNode()
                        ? null
                        : new Image(
                                logo.path("file").asText(),
                                logo.path("caption").asText(),
                                StoredImages.dataOf(
                                        logo.required(StoredImages.IMAGE).asText(), images)));
    }

    private static Recipe recipe(JsonNode question) {
        Map<String, String> overrides = new HashMap<>();
        question.path("overrides").forEachEntry((key, typed) -> overrides.put(key, typed.asText()));
        return new Recipe(
                question.path("id").asText(),
                question.required("selector").asText(),
                question.required("stream").asText(),
                question.path("values").asText(),
                overrides);
    }
}
