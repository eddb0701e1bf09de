package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Holds what is in the runnable jar against the libraries that the build packed into it. */
@EnabledIfSystemProperty(named = "ztutor.archive", matches = ".+")
class JarIT {
    private static final Pattern CLASS_NAME = Pattern.compile("(?<![a-z/])[a-z][a-z0-9]*+(?:/[\\w$]++)++");
    private static final String CLASS = ".class";

    private static ZipFile jar;

    /** The classes and fonts of each library that has any of them in the jar, by the name of the library's jar. */
    private static final Map<String, Set<String>> LIBRARIES = new TreeMap<>();

    @BeforeAll
    static void open() throws IOException {
        jar = new ZipFile("target/ztutor.jar");
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            File library = new File(entry);
            if (library.isFile() && !library.getName().startsWith("ztutor-")) {
                try (ZipFile zip = new ZipFile(library)) {
                    Set<String> own = zip.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.matches("(?!META-INF).*/.+\\.(class|ttf)"))
                            .collect(Collectors.toSet());
                    if (own.stream().anyMatch(JarIT::holds)) {
                        LIBRARIES.put(library.getName().replaceFirst("\\.jar$", ""), own);
                    }
                }
            }
        }
    }

    @AfterAll
    static void close() throws IOException {
        jar.close();
    }

    private static boolean holds(String name) {
        return jar.getEntry(name) != null;
    }

    private static String text(String name) throws IOException {
        assertThat(holds(name)).as(name).isTrue();
        return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void theNoticeListsExactlyTheLibrariesThatAreThere() throws IOException {
        String notice = text("META-INF/NOTICE");
        assertThat(notice).startsWith(Files.readString(Path.of("../NOTICE"))).doesNotContain(Notices.UNRECORDED);
        assertThat(Pattern.compile("(?m)^ +[\\w.-]+:(\\S+):(\\S+)$")
                        .matcher(notice)
                        .results()
                        .map(line -> line.group(1) + "-" + line.group(2)))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(LIBRARIES.keySet());
    }

    @Test
    void everyLibraryAndFontKeepsItsOwnLicence() throws IOException {
        assertThat(text("META-INF/LICENSE")).isEqualTo(Files.readString(Path.of("../LICENSE")));
        // A licence in full disclaims warranties, and a mere pointer to one does not.
        assertThat(LIBRARIES.keySet())
                .allSatisfy(
                        library -> assertThat(licensesOf(library)).as(library).containsIgnoringCase("warrant"));
        assertThat(licensesOf("jlatexmath")).contains("As a special exception", "GNU GENERAL PUBLIC LICENSE", "Knuth");
        assertThat(licensesOf("ztutor-output")).containsIgnoringCase("SIL Open Font License");
        assertThat(licensesOf("")).contains("Bitstream Vera", "Liberation");
    }

    private static String licensesOf(String library) throws IOException {
        StringBuilder texts = new StringBuilder();
        for (ZipEntry entry : jar.stream()
                .filter(entry -> entry.getName().startsWith("META-INF/licenses/" + library))
                .toList()) {
            texts.append(text(entry.getName()));
        }
        return texts.toString();
    }

    /** Follows every reference, starting from all the classes of ztutor and of the libraries that are whole. */
    @Test
    void noClassThatWasLeftOutCanBeReached() throws IOException {
        Set<String> trimmed = LIBRARIES.values().stream()
                .filter(files -> files.stream().anyMatch(name -> name.endsWith(CLASS) && !holds(name)))
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
        assertThat(trimmed).contains("gnu/trove/list/array/TIntArrayList.class");
        Deque<String> waiting = jar.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.endsWith(CLASS) && !trimmed.contains(name))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Set<String> reached = new HashSet<>();
        while (!waiting.isEmpty()) {
            String user = waiting.remove();
            for (String used : classesNamedIn(user)) {
                if (trimmed.contains(used) && reached.add(used)) {
                    assertThat(holds(used))
                            .as("%s, which %s uses, is excluded in app/pom.xml", used, user)
                            .isTrue();
                    waiting.add(used);
                }
            }
        }
        assertThat(reached).contains("gnu/trove/list/array/TIntArrayList.class");
    }

    /** Reads the texts of a class file's constant pool, as chapter 4.4 of the JVM specification lays it out. */
    private static List<String> classesNamedIn(String file) throws IOException {
        DataInputStream in = new DataInputStream(
                new ByteArrayInputStream(jar.getInputStream(jar.getEntry(file)).readAllBytes()));
        in.skipBytes(8);
        List<String> names = new ArrayList<>();
        for (int left = in.readUnsignedShort() - 1; left > 0; left--) {
            switch (in.readByte()) {
                case 1 ->
                    CLASS_NAME
                            .matcher(in.readUTF().replace('.', '/'))
                            .results()
                            .forEach(name -> names.add(name.group() + CLASS));
                case 7, 8, 16, 19, 20 -> in.skipBytes(2);
                case 15 -> in.skipBytes(3);
                case 5, 6 -> {
                    in.skipBytes(8);
                    left--;
                }
                default -> in.skipBytes(4);
            }
        }
        return names;
    }

    @Test
    void eachLibraryModuleHasItsSourcesAndTheJavadocOfItsPromisedPackages() throws IOException {
        for (String module : List.of("engine", "problem-bank", "generator", "templates", "output")) {
            String artifact = "../%s/target/ztutor-%<s-%s-".formatted(module, System.getProperty("ztutor.version"));
            try (ZipFile sources = new ZipFile(artifact + "sources.jar");
                    ZipFile javadoc = new ZipFile(artifact + "javadoc.jar")) {
                assertThat(sources.stream().map(ZipEntry::getName)).anyMatch(name -> name.endsWith(".java"));
                assertThat(javadoc.stream().map(ZipEntry::getName))
                        .anyMatch(name -> name.matches("org/ztutor/\\w+/[A-Z]\\w+\\.html"))
                        .noneMatch(name -> name.contains("/internal/"));
            }
        }
    }
}
