package org.ztutor.bank.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The files of the shipped templates. A jar need not list its folders, so the build writes an index into it. */
public final class ShippedFiles {
    private static final String FOLDER = "/org/ztutor/bank/templates";
    private static final String INDEX = "/org/ztutor/bank/index.txt";

    private ShippedFiles() {}

    /** The build's step. Its arguments are the module's folder of resources, and the one that goes into the jar. */
    public static void main(String[] folders) throws IOException {
        Files.writeString(Path.of(folders[1], INDEX), String.join("\n", namesIn(Path.of(folders[0], FOLDER))));
    }

    /** The text of each file by its name. Outside a jar the folder itself is listed, since it may have been edited. */
    public static Map<String, String> texts() {
        URL folder = ShippedFiles.class.getResource(FOLDER);
        try {
            List<String> names = folder != null && folder.getProtocol().equals("file")
                    ? namesIn(Path.of(folder.toURI()))
                    : read(INDEX).lines().toList();
            Map<String, String> texts = new LinkedHashMap<>();
            for (String name : names) {
                texts.put(name, read(name));
            }
            return texts;
        } catch (IOException | URISyntaxException failure) {
            throw new IllegalStateException("cannot read the shipped templates", failure);
        }
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(".yaml") && !name.startsWith("."))
                    .map(name -> FOLDER + "/" + name)
                    .sorted()
                    .toList();
        }
    }

    private static String read(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ShippedFiles.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
