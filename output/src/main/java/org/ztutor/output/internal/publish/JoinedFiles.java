package org.ztutor.output.internal.publish;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ztutor.output.internal.pdf.Pdf;
import org.ztutor.output.internal.pdf.PdfBinder;

/** The PDFs of the whole class, which are all open at once and grow as the papers come. */
final class JoinedFiles {
    private final Map<String, PdfBinder> open = new HashMap<>();

    private JoinedFiles() {}

    /** Opens the files, does the work, and completes them. */
    static void write(Staging staging, List<String> names, Consumer<JoinedFiles> work) {
        new JoinedFiles().opening(staging, names, work);
    }

    private void opening(Staging staging, List<String> names, Consumer<JoinedFiles> work) {
        if (open.size() == names.size()) {
            work.accept(this);
            return;
        }
        String name = names.get(open.size());
        // What is handed out student by student may not start on the back of another's.
        boolean twoSided = Stream.of(Stack.PAPERS, Stack.KEYS, Stack.SCHEMES)
                .map(Stack::joined)
                .anyMatch(name::equals);
        staging.put(name, out -> {
            try (PdfBinder binder = new PdfBinder(out, twoSided)) {
                open.put(name, binder);
                opening(staging, names, work);
            }
        });
    }

    void add(String name, Pdf pdf, String bookmark) {
        try {
            Objects.requireNonNull(open.get(name)).add(pdf, bookmark);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
