package org.ztutor.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A step of the build: lists the libraries on its class path in NOTICE, and gives the licence texts of each a folder. */
final class Notices {
    static final String UNRECORDED = "Not yet recorded in libraries.txt";

    private static final Pattern LEGAL =
            Pattern.compile("(?i)(.*/)?([^/]*(licen[cs]e|notice|copying)[^/]*|OFL\\.txt)(?<!\\.class)");

    /** @param text the file of its licence, if its jars do not hold that in full */
    private record Library(String group, String name, String licence, Optional<Path> text) {
        /** The jar's group, artifact and version, if its place in the Maven repository is under this group. */
        Optional<String> coordinatesOf(Path jar) {
            String folders = String.valueOf(jar.getParent()).replace(File.separatorChar, '/');
            Matcher place = Pattern.compile(".*/(" + group.replace('.', '/') + "(?:/.+)?)/([^/]+)/([^/]+)")
                    .matcher(folders);
            return place.matches()
                    ? Optional.of(place.group(1).replace('/', '.') + ":" + place.group(2) + ":" + place.group(3))
                    : Optional.empty();
        }
    }

    private Notices() {}

    /** The arguments are the opening of NOTICE, the folder of libraries.txt, and the file and the folder to write. */
    public static void main(String[] args) throws IOException {
        Path licenses = Path.of(args[3]);
        remove(licenses);
        List<Path> jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(Files::isRegularFile)
                .sorted()
                .collect(Collectors.toCollection(ArrayList::new));
        StringBuilder notice = new StringBuilder(Files.readString(Path.of(args[0])));
        for (Library library : libraries(Path.of(args[1]))) {
            List<Path> own = jars.stream()
                    .filter(jar -> library.coordinatesOf(jar).isPresent())
                    .toList();
            if (!own.isEmpty()) {
                notice.append("\n" + library.name() + "\n" + library.licence() + "\n");
            }
            for (Path jar : own) {
                notice.append("    " + library.coordinatesOf(jar).orElseThrow() + "\n");
                Path folder = folderOf(jar, licenses);
                copyTexts(jar, folder);
                if (library.text().isPresent()) {
                    Path text = library.text().get();
                    Files.copy(text, Files.createDirectories(folder).resolve(text.getFileName()));
                }
            }
            jars.removeAll(own);
        }
        for (Path jar : jars) {
            copyTexts(jar, folderOf(jar, licenses));
            if (!String.valueOf(jar.getFileName()).startsWith("ztutor-")) {
                notice.append("\n" + UNRECORDED + ": " + jar.getFileName() + "\n");
            }
        }
        Files.writeString(Path.of(args[2]), notice);
    }

    private static List<Library> libraries(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("libraries.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" \\| "))
                .map(cells -> new Library(
                        cells[0],
                        cells[1],
                        cells[2],
                        Stream.of(cells).skip(3).findFirst().map(folder::resolve)))
                .toList();
    }

    private static Path folderOf(Path jar, Path licenses) {
        return licenses.resolve(String.valueOf(jar.getFileName()).replaceFirst("\\.jar$", ""));
    }

    private static void copyTexts(Path jar, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream()
                    .filter(entry -> LEGAL.matcher(entry.getName()).matches())
                    .toList()) {
                Path copy = folder.resolve(entry.getName().replaceFirst("^META-INF/", ""));
                Files.createDirectories(copy.getParent());
                Files.copy(zip.getInputStream(entry), copy);
            }
        }
    }

    private static void remove(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
