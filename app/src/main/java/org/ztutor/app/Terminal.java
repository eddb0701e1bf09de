package org.ztutor.app;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.InputException;
import org.ztutor.generator.Progress;

/** Standard output for results and standard error for everything else, both in UTF-8. */
final class Terminal implements Progress {
    private static final int SHORTEST_WITH_BAR = 30;
    private static final int BAR_WIDTH = 78;

    private final OutputStream bytes;
    private final PrintStream errors;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Set<String> warned = new HashSet<>();
    private final List<String> heldBack = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable ProgressBar bar;

    Terminal(OutputStream out, OutputStream err) {
        this.bytes = out;
        this.errors = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.out = new PrintWriter(out, true, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Whether a person is reading standard output as it comes. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
    boolean isInteractive() {
        return bytes instanceof FileOutputStream && System.console() != null;
    }

    void write(byte[] document) {
        try {
            bytes.write(document);
            bytes.flush();
        } catch (IOException failure) {
            // A reader such as head may leave early; a full disk is another matter.
            if (!String.valueOf(failure.getMessage()).contains("pipe")) {
                throw new InputException("cannot write to standard output: " + failure.getMessage());
            }
        }
    }

    void error(String message) {
        endBar();
        err.println("ztutor: " + message);
    }

    @Override
    public synchronized void warn(String message) {
        if (warned.add(message)) {
            heldBack.add(message);
        }
        if (bar == null) {
            endBar();
        }
    }

    @Override
    public synchronized void start(String stage, int units) {
        endBar();
        if (units >= SHORTEST_WITH_BAR && isInteractive()) {
            bar = new ProgressBarBuilder()
                    .setTaskName(stage)
                    .setInitialMax(units)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new ConsoleProgressBarConsumer(errors, BAR_WIDTH))
                    .build();
        }
    }

    @Override
    public synchronized void step() {
        if (bar != null && bar.step().getCurrent() >= bar.getMax()) {
            endBar();
        }
    }

    /** Prints rows in columns; the last cell of a row may be of any length. */
    void table(List<List<String>> rows) {
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size() - 1; i++) {
                int column = i;
                int width = rows.stream()
                        .filter(other -> other.size() > column + 1)
                        .mapToInt(other -> other.get(column).length())
                        .max()
                        .orElse(0);
                line.append(row.get(i)).append(" ".repeat(width + 2 - row.get(i).length()));
            }
            out.println((line + row.get(row.size() - 1)).stripTrailing());
        }
    }

    void close() {
        endBar();
        out.flush();
        err.flush();
    }

    private synchronized void endBar() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
        heldBack.forEach(message -> err.println("ztutor: warning: " + message));
        heldBack.clear();
    }

    @Override
    public synchronized void note(String message) {
        notes.add(message);
    }

    /** The notes so far, for a command to print after its result. */
    synchronized List<String> notes() {
        return List.copyOf(notes);
    }
}
