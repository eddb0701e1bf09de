package org.ztutor.output.internal.publish;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Engine;
import org.ztutor.generator.Exam;
import org.ztutor.output.internal.Checksum;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;

/** Digests of what decides a printed page besides the exam itself. */
final class Edition {
    /** A version number would not tell two builds of a checkout apart. */
    static final String OF_PROGRAM = Checksum.of(Stream.of(Engine.class, Exam.class, Templates.class, Edition.class)
            .map(module -> module.getProtectionDomain().getCodeSource())
            .distinct()
            .map(Edition::code)
            .collect(Collectors.joining()));

    private static final int MOST_TEMPLATES = 200;

    private Edition() {}

    /** Empty if the user's files cannot be read, or are too many to be only wording and layouts. */
    static Optional<String> of(Options options) {
        StringBuilder all = new StringBuilder(OF_PROGRAM + options.digits() + options.detail());
        try {
            for (Path font : options.fonts()) {
                all.append(Checksum.of(font));
            }
            if (options.templates() != null) {
                List<Path> files = filesUnder(options.templates(), MOST_TEMPLATES);
                if (files.size() == MOST_TEMPLATES) {
                    return Optional.empty();
                }
                for (Path file : files) {
                    all.append(options.templates().relativize(file)).append(Checksum.of(file));
                }
            }
        } catch (IOException | UncheckedIOException unreadable) {
            return Optional.empty();
        }
        return Optional.of(all.toString());
    }

    private static String code(@Nullable CodeSource source) {
        if (source == null || source.getLocation() == null) {
            return unknown();
        }
        try {
            Path place = Path.of(source.getLocation().toURI());
            if (Files.isDirectory(place)) {
                return filesUnder(place, Integer.MAX_VALUE).stream()
                        .map(file -> file + " " + file.toFile().lastModified())
                        .collect(Collectors.joining());
            }
            try (ZipFile jar = new ZipFile(place.toFile())) {
                return String.valueOf(
                        jar.stream().mapToLong(ZipEntry::getCrc).reduce(0, (sum, next) -> 31 * sum + next));
            }
        } catch (IOException | URISyntaxException | RuntimeException elsewhere) {
            return unknown();
        }
    }

    private static List<Path> filesUnder(Path folder, int most) throws IOException {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(Files::isRegularFile).limit(most).sorted().toList();
        }
    }

    /** What cannot be read matches nothing that another run has recorded. */
    private static String unknown() {
        return UUID.randomUUID().toString();
    }
}
