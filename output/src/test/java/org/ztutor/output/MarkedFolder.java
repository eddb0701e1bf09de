package org.ztutor.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ztutor.generator.Progress;
import org.ztutor.generator.Redraw;
import org.ztutor.output.internal.Csv;
import org.ztutor.templates.Options;

/** A tiny exam in a folder, as a lecturer handles it. */
final class MarkedFolder implements Progress {
    static final String HOLD =
            "{problem: {G: 2/(s+1), T: 0.3, parts: [{id: a, kind: discretize, marks: 4}, {id: b, kind: response, input: step, use: a, ask: [final], marks: 6}]}}";

    final Path home;
    final Path out;
    final List<String> said = new ArrayList<>();

    MarkedFolder(Path home) {
        this.home = home;
        out = home.resolve("out");
        write(
                "class.csv",
                "id,name,email\n007,Ann Lee,ann@example.org\n010,Иван Петров,ivan@example.org\n011,Cy Ng,cy@example.org\n");
    }

    static String written(String text, int marks) {
        return "{problem: {kind: written, text: '" + text + "'}, marks: " + marks + "}";
    }

    @Override
    public void warn(String message) {
        said.add(message);
    }

    @Override
    public void note(String message) {
        said.add(message);
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path write(String name, byte[] bytes) {
        try {
            return Files.write(home.resolve(name), bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A file of the exam's, without quotes, the mark of UTF-8 and carriage returns. */
    String read(String name) {
        try {
            return Files.readString(out.resolve(name)).replaceAll("[\"\r\uFEFF]", "");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    void exam(String... questions) {
        exam("roster: class.csv", false, questions);
    }

    void exam(String keys, boolean fresh, String... questions) {
        said.clear();
        Publisher.of(Options.DEFAULT, Set.of(), this)
                .redrawing(Redraw.CHANGED)
                .publish(
                        write(
                                "exam.yaml",
                                "title: Test\n" + keys + "\nquestions: [" + String.join(", ", questions) + "]\n"),
                        List.of(),
                        out,
                        fresh);
    }

    Grader grader() {
        return Grader.of(out, this);
    }

    Grades mark(String answers) {
        return grader().mark(write("typed.csv", answers));
    }

    static List<String> totals(Grades grades) {
        return grades.students().stream()
                .map(grade ->
                        grade.total().map(Csv::number).orElse(grade.standing().name()))
                .toList();
    }
}
