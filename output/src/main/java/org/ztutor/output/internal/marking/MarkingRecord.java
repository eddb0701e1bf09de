package org.ztutor.output.internal.marking;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.ztutor.bank.Place;
import org.ztutor.bank.TextFile;
import org.ztutor.generator.Progress;
import org.ztutor.generator.Table;
import org.ztutor.output.internal.Checksum;
import org.ztutor.output.internal.publish.Staging;

/**
 * What the last marking of a folder used and wrote.
 *
 * @param answers the full path that the typed answers came from, or empty
 * @param files the checksum of each file that was written
 */
record MarkingRecord(String answers, Map<String, String> files) {
    static final String NAME = "marking.json";

    /** The names that the folder's copy of the typed answers may have: that of text, and that of a workbook. */
    static final List<String> COPIES = List.of("typed-answers.csv", "typed-answers.xlsx");

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern OUR_FILE =
            Pattern.compile("(feedback/|grades|report|to-check|typed-answers)[\\w@.-]*");

    static MarkingRecord read(Path folder) {
        Path file = folder.resolve(NAME);
        if (Files.notExists(file)) {
            return new MarkingRecord("", Map.of());
        }
        try {
            JsonNode json = JSON.readTree(file.toFile());
            Map<String, String> files = new TreeMap<>();
            json.path("files").forEachEntry((name, checksum) -> files.put(name, checksum.asText()));
            files.keySet().removeIf(name -> !OUR_FILE.matcher(name).matches());
            files.put(NAME, Checksum.of(file));
            return new MarkingRecord(json.path("answers").asText(), files);
        } catch (IOException damaged) {
            throw new Place(file.toString(), 0)
                    .fault("this record of the last marking cannot be read; delete it, and mark again");
        }
    }

    void write(Staging staging) {
        ObjectNode json = JSON.createObjectNode().put("answers", answers);
        files.forEach(json.putObject("files")::put);
        staging.put(NAME, json.toPrettyString());
    }

    static Optional<Path> copyIn(Path folder) {
        return COPIES.stream().map(folder::resolve).filter(Files::isRegularFile).findFirst();
    }

    /** Answers to questions that have since moved or changed must not be judged again as they stand. */
    static void retireAnswers(Staging staging, Progress progress) {
        copyIn(staging.folder())
                .ifPresent(copy ->
                        progress.warn("the typed answers were for the questions as they were, and are put aside as "
                                + staging.keepCopy(String.valueOf(copy.getFileName()), TextFile.bytesOf(copy))
                                + "; bring their headers up to date, and give them to mark again with --answers"));
    }

    static String nameOfCopy(byte[] answers) {
        return COPIES.get(Table.isWorkbook(answers) ? 1 : 0);
    }
}
