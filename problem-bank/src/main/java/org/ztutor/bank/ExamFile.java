package org.ztutor.bank;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;

/**
 * An exam as its file describes it.
 *
 * @param banks folders of the lecturer's own templates, relative to the file
 * @param avoid manifests whose problems must not be dealt again, relative to the file
 * @param followThrough the share of its marks that a typed answer keeps if it follows from an earlier wrong one
 */
public record ExamFile(
        String name,
        Cover cover,
        long seed,
        Audience audience,
        List<String> banks,
        List<Question> questions,
        List<Given.Text> avoid,
        BigDecimal followThrough) {
    /** The most students or variants of one exam. */
    public static final int MOST_PAPERS = 5000;

    public ExamFile {
        banks = List.copyOf(banks);
        questions = List.copyOf(questions);
        avoid = List.copyOf(avoid);
    }

    /** An exam with full follow-through. */
    public ExamFile(
            String name,
            Cover cover,
            long seed,
            Audience audience,
            List<String> banks,
            List<Question> questions,
            List<Given.Text> avoid) {
        this(name, cover, seed, audience, banks, questions, avoid, BigDecimal.ONE);
    }

    /** An exam that avoids no other. */
    public ExamFile(
            String name, Cover cover, long seed, Audience audience, List<String> banks, List<Question> questions) {
        this(name, cover, seed, audience, banks, questions, List.of());
    }

    /** Who gets a paper. */
    public sealed interface Audience {}

    /** So many papers without names. */
    public record Variants(int count) implements Audience {}

    /** The students in a file, whose path is relative to the exam file. */
    public record Roster(String path, @Nullable Charset encoding, int line, Columns columns, Order order)
            implements Audience {
        /** A roster whose papers are in order of id. */
        public Roster(String path, @Nullable Charset encoding, int line, Columns columns) {
            this(path, encoding, line, columns, Order.ID);
        }

        /** A roster whose columns are found from its header. */
        public Roster(String path, @Nullable Charset encoding, int line) {
            this(path, encoding, line, Columns.GUESSED);
        }
    }

    /** The order of the papers, and of every list of them. It changes nobody's numbers. */
    public enum Order {
        ID,
        ROSTER,
        NAME
    }

    /**
     * The columns of a roster, each by its header or by its number from 1. An empty list leaves them to be found.
     *
     * @param id a row uses the first of these that it fills
     * @param name these are joined in order
     */
    public record Columns(List<String> id, List<String> name) {
        public static final Columns GUESSED = new Columns(List.of(), List.of());

        public Columns {
            id = List.copyOf(id);
            name = List.copyOf(name);
        }
    }

    /**
     * A question: the same {@code problem} for everybody if there is one, and otherwise drawn.
     *
     * @param id empty if it has none
     * @param answerSpace millimetres left blank after it, or after each of its parts
     * @param overrides the {@code text}, {@code ask}, {@code show}, {@code scheme} and {@code notation} to give a drawn problem
     */
    public record Question(
            String id,
            Selector selector,
            @Nullable Problem problem,
            @Nullable BigDecimal marks,
            int answerSpace,
            int line,
            Map<String, Given> overrides) {
        public Question {
            overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
        }

        /** A question that takes its template as it is. */
        public Question(
                String id,
                Selector selector,
                @Nullable Problem problem,
                @Nullable BigDecimal marks,
                int answerSpace,
                int line) {
            this(id, selector, problem, marks, answerSpace, line, Map.of());
        }
    }

    /** @throws InputException with the file and the line in its message */
    public static ExamFile of(TextFile file) {
        return ExamReader.of(file);
    }
}
