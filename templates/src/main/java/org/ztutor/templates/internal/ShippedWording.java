package org.ztutor.templates.internal;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The shipped sections, words and cards. An index says which file holds each, so a file is read only when it is needed.
 * The build writes the index into the jar. Outside a jar it is made from the files at each start, since they may have been edited.
 */
public final class ShippedWording {
    /** In the order of the course. */
    private static final List<String> TOPICS = List.of(
            "transforms",
            "difference-equations",
            "sampling",
            "sampled-data",
            "stability",
            "loop-analysis",
            "controller-design",
            "state-space",
            "state-design");

    private static final String WORDING = "wording";
    private static final String THEORY = "theory/";
    private static final String EXTENSION = ".ftl";
    private static final String INDEX = "index.txt";
    private static final String FILE_MARK = "== ";

    private record Contents(Map<String, Section> sections, Map<String, String> words) {}

    /** The files by what they hold. The index lists a word with a colon after it, as a wording file does. */
    private final Map<String, String> files = new LinkedHashMap<>();

    private final Map<String, Contents> read = new ConcurrentHashMap<>();

    private ShippedWording() {}

    static ShippedWording load() {
        ShippedWording shipped = new ShippedWording();
        URL folder = ShippedWording.class.getResource(Sources.ROOT + WORDING);
        try {
            String index = folder != null && folder.getProtocol().equals("file")
                    ? shipped.indexOf(Path.of(folder.toURI()))
                    : Sources.shipped(INDEX).text();
            String file = "";
            for (String line : index.split("\n")) {
                if (line.startsWith(FILE_MARK)) {
                    file = line.substring(FILE_MARK.length());
                } else {
                    shipped.files.put(line, file);
                }
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("the shipped wording cannot be listed", e);
        }
        return shipped;
    }

    /** The build's step. Its arguments are the module's folder of resources, and the one that goes into the jar. */
    public static void main(String[] folders) throws IOException {
        Files.writeString(
                Path.of(folders[1], Sources.ROOT, INDEX),
                new ShippedWording().indexOf(Path.of(folders[0], Sources.ROOT, WORDING)));
    }

    private String indexOf(Path wording) throws IOException {
        List<String> names = new ArrayList<>();
        for (Path file : Sources.files(wording)) {
            if (file.toString().endsWith(EXTENSION)) {
                names.add(WORDING + "/" + file.getFileName());
            }
        }
        TOPICS.forEach(topic -> names.add(THEORY + topic + EXTENSION));
        StringBuilder index = new StringBuilder();
        for (String name : names) {
            index.append(FILE_MARK).append(name).append('\n');
            contents(name).sections().keySet().forEach(section -> index.append(section)
                    .append('\n'));
            contents(name).words().keySet().forEach(word -> index.append(word).append(":\n"));
        }
        return index.toString();
    }

    Optional<Section> section(String name) {
        String file = files.get(name);
        return Optional.ofNullable(
                file == null ? null : contents(file).sections().get(name));
    }

    Optional<String> word(String key) {
        String file = files.get(key + ":");
        return Optional.ofNullable(file == null ? null : contents(file).words().get(key));
    }

    /** The names of the cards, or of all the other sections. */
    List<String> sectionNames(boolean ofCards) {
        return files.keySet().stream()
                .filter(name -> !name.endsWith(":") && name.startsWith(Section.CARD) == ofCards)
                .toList();
    }

    /** The topic of each card by its name, in the order of the course. */
    Map<String, String> cardTopics() {
        Map<String, String> topics = new LinkedHashMap<>();
        files.forEach((name, file) -> {
            if (name.startsWith(Section.CARD)) {
                topics.put(
                        name.substring(Section.CARD.length()),
                        file.substring(THEORY.length(), file.length() - EXTENSION.length()));
            }
        });
        return Collections.unmodifiableMap(topics);
    }

    private Contents contents(String file) {
        return read.computeIfAbsent(file, ShippedWording::parse);
    }

    private static Contents parse(String file) {
        Contents contents = new Contents(new LinkedHashMap<>(), new LinkedHashMap<>());
        for (Section section : Section.allOf(Sources.shipped(file))) {
            if (section.name().equals(Section.WORDS)) {
                contents.words().putAll(section.words());
            } else {
                contents.sections().put(section.name(), section);
            }
        }
        return contents;
    }
}
