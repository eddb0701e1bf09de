package org.ztutor.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ztutor.engine.internal.Kinds;
import org.ztutor.engine.internal.reading.QuestionReader;
import org.ztutor.engine.internal.reading.ReadQuestion;

/**
 * A question in English, read as a problem. Every number and formula of the question is used, or it is refused.
 *
 * @param readings the one reading, or else those that fit; each can go to {@link Engine#solve}
 * @param doubt why the reading is not sure; empty if it is
 */
public record PastedQuestion(List<Problem> readings, String doubt) {
    /** The given under which a problem holds its question. */
    public static final String KEY = QuestionReader.KEY;

    public PastedQuestion {
        readings = List.copyOf(readings);
    }

    /** @throws InputException if the question cannot be read, or says something that cannot be honoured */
    public static PastedQuestion read(String text) {
        return read(new Problem("", null, Map.of(KEY, Given.of(text)), null, null, List.of(), List.of(), 0));
    }

    /** The same for a problem that has a {@link #KEY}. Its kind, if any, settles a doubt, and its other givens win. */
    public static PastedQuestion read(Problem stated) {
        Map<String, Given> beside = new LinkedHashMap<>(stated.givens());
        if (!(beside.remove(KEY) instanceof Given.Text question)) {
            throw new InputException(
                    "a question is a text; put it in single quotes, or in a block after |", KEY, stated.line(), 0);
        }
        try {
            QuestionReader.Outcome outcome = QuestionReader.read(
                    question.text(), Kinds.all(), stated.kind() == null ? null : Kinds.named(stated.kind()), beside);
            return new PastedQuestion(
                    outcome.readings().stream()
                            .map(read -> {
                                Map<String, Given> givens = new LinkedHashMap<>(read.givens());
                                givens.putAll(beside);
                                return new Problem(
                                        stated.id(),
                                        read.kind(),
                                        givens,
                                        stated.text(),
                                        stated.marks(),
                                        stated.use(),
                                        read.parts(),
                                        stated.line());
                            })
                            .toList(),
                    outcome.doubt());
        } catch (InputException refusal) {
            throw refusal.at(KEY, question.line());
        }
    }

    public boolean isSure() {
        return doubt.isEmpty();
    }

    /** @throws InputException unless the reading is sure; its message has the line to type for each that fits */
    public Problem problem() {
        if (!isSure()) {
            throw new InputException(
                    doubt + "; type the one that you mean:"
                            + readings.stream()
                                    .map(reading -> "\n  " + commandLine(reading))
                                    .collect(Collectors.joining()),
                    KEY,
                    readings.get(0).line(),
                    0);
        }
        return readings.get(0);
    }

    /** The command that solves a reading without parts. */
    public static String commandLine(Problem reading) {
        return ReadQuestion.commandLine(reading);
    }
}
