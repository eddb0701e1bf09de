package org.ztutor.engine.internal.judging;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.Solution;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.syntax.notation.Renaming;
import org.ztutor.engine.internal.syntax.parsing.Lists;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** Reads a typed answer as a value of the same sort as the key's. Faults are {@link InputException}s. */
final class AnswerReader {
    private static final int LONGEST_TEXT = 4000;
    private static final Pattern CAPTION = Pattern.compile("(?i)\\s*(?!yes\\b|no\\b)[\\p{L}_ ()-]{1,40}:");

    private final Solution solution;
    private final Answer answer;
    private final AnswerType type;
    private final EntryReader entries;
    private final EntryLists lists;

    AnswerReader(Solution solution, Answer answer, AnswerType type) {
        this.solution = solution;
        this.answer = answer;
        this.type = type;
        entries = new EntryReader(solution, answer);
        lists = new EntryLists(answer, type, entries);
    }

    Value read(Given given) {
        if (answer.value() instanceof Value.Words) {
            return WordedAnswers.read(solution.options(), given);
        }
        return readInUsualLetters(Renaming.inUsualLetters(solution, given));
    }

    Value readInUsualLetters(Given usual) {
        return value(usual instanceof Given.Text typed ? Given.of(oneSided(unphrased(tidied(typed.text())))) : usual);
    }

    /** Without a caption or a full stop, and with every sort of equals sign as one. Columns stay where they were. */
    private static String tidied(String typed) {
        Matcher caption = CAPTION.matcher(typed);
        String text = caption.lookingAt() ? " ".repeat(caption.end()) + typed.substring(caption.end()) : typed;
        return text.replaceAll("[≈≃≅]", "=")
                .replace("~=", " =")
                .replace("\\approx", "      =")
                .replaceFirst("(?<![.\\d])\\.\\s*$|(?<=\\d\\.\\d{1,20})\\.\\s*$", "");
    }

    private String unphrased(String typed) {
        Value key = answer.value();
        boolean words = key instanceof Value.Truth || (key instanceof Value.Keyword && !key.equals(Value.NONE));
        if (words || typed.length() > LONGEST_TEXT || Words.isNone(typed)) {
            return typed;
        }
        String text = Sentences.withoutSubject(typed);
        return switch (type.shorthand()) {
            case REGION -> Sentences.radius(text);
            case EITHER_SIGN -> Sentences.bound(text);
            default -> text;
        };
    }

    /** A condition that is typed as an equation, with all on one side. */
    private String oneSided(String typed) {
        String[] sides = typed.split("=", -1);
        return type.equivalence() == Multiples.OF_CONDITION
                        && answer.value() instanceof Value.Formula
                        && sides.length == 2
                ? sides[1].strip().equals("0") ? sides[0] : sides[0] + "-(" + sides[1] + ")"
                : typed;
    }

    private Value value(Given given) {
        Value key = answer.value();
        if (given instanceof Given.Fields) {
            throw new InputException("a value is expected here, not names with values; put the answer in quotes");
        } else if (given instanceof Given.Text text
                && (text.text().isBlank() || text.text().length() > LONGEST_TEXT)) {
            throw new InputException(
                    text.text().isBlank()
                            ? "the answer is empty; type one"
                            : "the text is past the limit of " + LONGEST_TEXT + " characters; shorten it");
        } else if (key instanceof Value.Range range) {
            return new RangeReader(
                            entries,
                            range.variable(),
                            solution.notation().symbol(range.variable().name()))
                    .read(given);
        } else if (key instanceof Value.Inequalities) {
            return new InequalityReader(entries).read(given);
        } else if (key instanceof Value.Truth) {
            return new Value.Truth(Words.truth(text(given).replaceFirst("^[\\p{L} ]+=", ""), type.property()));
        } else if (key instanceof Value.Keyword && !key.equals(Value.NONE)) {
            return new Value.Keyword(Words.keyword(text(given).replaceFirst("^[\\p{L} ]+=", ""), type.prompt(answer)));
        } else if (key instanceof Value.Equation) {
            Parser.Equation equation = Parser.equation(text(given), Reading.SIGNALS);
            return new Value.Equation(equation.left(), equation.right());
        } else if (given instanceof Given.Text text && Words.isNone(text.text().replaceFirst(".*=", ""))) {
            return key instanceof Value.Unordered ? new Value.Unordered(List.of()) : Value.NONE;
        }
        Optional<Value> own =
                given instanceof Given.Text text ? type.equivalence().read(text.text(), answer) : Optional.empty();
        return own.orElseGet(() -> mathematics(given, key));
    }

    private Value mathematics(Given given, Value key) {
        if (key instanceof Value.Matrix || (key.equals(Value.NONE) && type.shape() == Prompt.Shape.MATRIX)) {
            return new MatrixReader(type.shorthand(), entries, lists).matrix(given, key);
        } else if (key instanceof Value.Unordered) {
            return new Value.Unordered(lists.list(given));
        } else if (type.shape() == Prompt.Shape.SAMPLES
                && given instanceof Given.Text text
                && text.text().matches("(?s).*z\\s*[\\^⁻].*|.*/\\s*z.*")) {
            return Effort.onGiven(() -> lists.series(text.text()));
        } else if (key.equals(Value.NONE) && type.shape() == Prompt.Shape.ORDERED) {
            return new Value.Ordered(lists.list(given));
        } else if (key instanceof Value.Ordered ordered) {
            boolean table = ordered.items().stream().anyMatch(Shapes::isCollection);
            return new Value.Ordered(
                    table
                            ? lists.rows(given).stream()
                                    .<Value>map(Value.Ordered::new)
                                    .toList()
                            : lists.list(given));
        }
        if (key instanceof Value.Sequence sequence && isListOfNumbers(given)) {
            return new Value.Sequence(
                    Terms.impulses(Shapes.exprs(new Value.Ordered(lists.list(given))), sequence.index()),
                    sequence.index());
        }
        List<String> signs = given instanceof Given.Items list && list.items().size() == 2
                ? ListReader.texts(given)
                : Lists.bothSigns(text(given));
        return signs.size() == 1
                ? entries.value(signs.get(0))
                : new Value.Unordered(signs.stream().map(entries::value).toList());
    }

    private static boolean isListOfNumbers(Given given) {
        return given instanceof Given.Items list
                ? list.items().size() > 1 || list.items().stream().anyMatch(AnswerReader::isListOfNumbers)
                : text(given)
                                .replaceFirst("^\\s*\\p{L}([(\\[][nk][)\\]])?\\s*=", "")
                                .matches(
                                        "\\s*[\\[{]?\\s*[-−]?[\\d./]++(?:(?:, ?|\\s+)[-−]?[\\d./]++)++[,.… ]*[\\]}]?\\s*")
                        && !text(given).matches("[^,]*\\d,\\d+\\s*");
    }

    static String text(Given given) {
        if (given instanceof Given.Items list && list.items().size() == 1) {
            return text(list.items().get(0));
        } else if (given instanceof Given.Text text) {
            return text.text();
        }
        throw new InputException(
                "one value is expected here, not a list; if it starts with a bracket or holds a comma, put it in quotes");
    }

    /** A list as the one text that it was typed as. */
    static String joined(Given given, String separator) {
        return given instanceof Given.Items list
                ? list.items().stream().map(AnswerReader::text).collect(Collectors.joining(separator))
                : text(given);
    }
}
