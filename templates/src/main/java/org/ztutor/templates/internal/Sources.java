package org.ztutor.templates.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;

/** Finds and reads template files, the shipped ones and a user's. */
final class Sources {
    private static final String ROOT = "org/ztutor/templates/";
    private static final int GAP_THAT_ENDS_A_FOLDER = 500;

    /** A file's text; {@code shipped} says whose fault a mistake in it is. */
    record Source(String name, String text, boolean shipped) {
        RuntimeException fault(int line, String cause) {
            String message = name + (line > 0 ? ", line " + line : "") + ": " + cause;
            return shipped ? new IllegalStateException(message) : new InputException(message);
        }
    }

    private Sources() {}

    static Source shipped(String name) {
        try (InputStream in = Objects.requireNonNull(Sources.class.getResourceAsStream("/" + ROOT + name), name)) {
            return new Source(name, tidy(new String(in.readAllBytes(), StandardCharsets.UTF_8)), true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Source> shippedWording() {
        URL known = Objects.requireNonNull(Sources.class.getResource("/" + ROOT + "wording/page.ftl"));
        List<String> names = new ArrayList<>();
        try {
            if (known.openConnection() instanceof JarURLConnection connection) {
                connection.setUseCaches(false);
                try (JarFile jar = connection.getJarFile()) {
                    // A folder's entries stand together, and listing all those of the libraries would slow each start.
                    Enumeration<JarEntry> entries = jar.entries();
                    for (int since = 0; entries.hasMoreElements() && since < GAP_THAT_ENDS_A_FOLDER; ) {
                        String name = entries.nextElement().getName();
                        if (name.startsWith(ROOT + "wording/") && name.endsWith(".ftl")) {
                            names.add(name.substring(ROOT.length()));
                            since = 0;
                        } else if (!names.isEmpty()) {
                            since++;
                        }
                    }
                }
            } else {
                for (Path file : files(Path.of(known.toURI()).resolveSibling(""))) {
                    names.add("wording/" + file.getFileName());
                }
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("the shipped wording cannot be listed", e);
        }
        return names.stream()
                .filter(name -> name.endsWith(".ftl"))
                .sorted()
                .map(Sources::shipped)
                .toList();
    }

    /** The files in a user's folder and in its {@code subfolder}, in order of name. */
    static List<Path> list(Path folder, String subfolder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    folder + " is not a folder; --templates takes a folder of wording and layout files");
        }
        try {
            List<Path> found = new ArrayList<>(files(folder));
            if (Files.isDirectory(folder.resolve(subfolder))) {
                found.addAll(files(folder.resolve(subfolder)));
            }
            return found;
        } catch (IOException e) {
            throw new InputException(folder + " cannot be read; check its permissions");
        }
    }

    static Source read(Path file) {
        try {
            return new Source(file.toString(), tidy(Files.readString(file)), false);
        } catch (CharacterCodingException e) {
            throw new InputException(file + " is not UTF-8 text; save it again in that encoding");
        } catch (IOException e) {
            throw new InputException(file + " cannot be read; check its permissions");
        }
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    private static String tidy(String text) {
        return (text.startsWith("\uFEFF") ? text.substring(1) : text).replace("\r\n", "\n");
    }
}
