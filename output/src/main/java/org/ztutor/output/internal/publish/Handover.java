package org.ztutor.output.internal.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ztutor.generator.Phrases;
import org.ztutor.generator.Progress;
import org.ztutor.output.internal.Checksum;

/**
 * Moves staged files into a folder that is in use. The plan is written down first, so that a run that dies halfway can be
 * finished. Only a file that still has the checksum it was written with is ever replaced or removed.
 */
record Handover(Path work, Path staged, Path folder) {
    private static final String PLAN = "plan";

    static boolean isUnderWay(Path work) {
        return Files.exists(work.resolve(PLAN));
    }

    static void resume(Path work, Path staged, Path folder) throws IOException {
        if (isUnderWay(work)) {
            new Handover(work, staged, folder).follow();
        }
    }

    void carryOut(
            Map<String, String> written,
            Map<String, String> before,
            Set<String> after,
            boolean fresh,
            boolean superseded,
            Progress progress)
            throws IOException {
        List<String> plan = new ArrayList<>();
        List<String> renamed = new ArrayList<>();
        List<String> left = new ArrayList<>();
        List<String> records = new ArrayList<>();
        Set<String> names = new TreeSet<>(written.keySet());
        before.keySet().stream().filter(name -> !after.contains(name)).forEach(names::add);
        for (String name : names) {
            Path target = folder.resolve(name);
            if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                continue;
            }
            String found = Files.isRegularFile(target) ? Checksum.of(target) : "";
            boolean ours = found.equals(before.get(name)) || (name.equals(Manifest.NAME) && superseded);
            if (found.equals(written.get(name))) {
                Files.delete(staged.resolve(name));
            } else if (ours) {
                plan.addAll(written.containsKey(name) ? List.of() : List.of(name));
            } else if (!fresh && Objects.equals(before.get(name), written.get(name))) {
                Files.delete(staged.resolve(name));
                left.add(name);
            } else {
                String aside = freeName(name);
                plan.add(name + " " + aside);
                if (name.equals(Manifest.NAME) && !before.isEmpty()) {
                    records.add(aside);
                } else {
                    renamed.add(name + " is now " + aside);
                }
            }
        }
        Files.move(Files.write(work.resolve(PLAN + ".new"), plan), work.resolve(PLAN), StandardCopyOption.ATOMIC_MOVE);
        follow();
        records.forEach(name -> progress.note("The record of the papers as they were is kept as " + name));
        warn("edited since ztutor wrote them, and left as they are: ", left, progress);
        warn("not as ztutor wrote them, and so renamed to make way: ", renamed, progress);
    }

    /** A line of the plan is a file to remove, or a file and its new name. Following it twice does no harm. */
    private void follow() throws IOException {
        for (String line : Files.readAllLines(work.resolve(PLAN))) {
            List<Path> paths = Stream.of(line.split(" ")).map(folder::resolve).toList();
            if (paths.size() == 1) {
                Files.deleteIfExists(paths.get(0));
            } else if (Files.exists(paths.get(0), LinkOption.NOFOLLOW_LINKS)
                    && !Files.exists(paths.get(1), LinkOption.NOFOLLOW_LINKS)) {
                Files.move(paths.get(0), paths.get(1));
            }
        }
        Files.write(work.resolve(PLAN), List.of());
        List<Path> files;
        try (Stream<Path> all = Files.walk(staged)) {
            files = all.filter(Files::isRegularFile)
                    .sorted(Comparator.comparing(file -> file.endsWith(Manifest.NAME)))
                    .toList();
        }
        for (Path file : files) {
            Path target = folder.toAbsolutePath().resolve(staged.relativize(file));
            if (!Files.isDirectory(target.resolveSibling("."))) {
                Files.createDirectories(target.getParent());
            }
            Files.move(file, target, StandardCopyOption.REPLACE_EXISTING);
        }
        Files.delete(work.resolve(PLAN));
    }

    String freeName(String name) {
        for (int number = 1; ; number++) {
            String aside = name.replaceFirst("(\\.\\w+)?$", ".kept-" + number + "$1");
            if (!Files.exists(folder.resolve(aside), LinkOption.NOFOLLOW_LINKS)) {
                return aside;
            }
        }
    }

    private static void warn(String what, List<String> files, Progress progress) {
        if (!files.isEmpty()) {
            progress.warn("these files are " + what + Phrases.some(files));
        }
    }
}
