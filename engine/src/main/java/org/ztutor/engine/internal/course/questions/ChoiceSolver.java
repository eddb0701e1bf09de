package org.ztutor.engine.internal.course.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Letters the options, and picks out those that the author calls right. */
final class ChoiceSolver {
    private static final int MOST_OPTIONS = 26;

    private ChoiceSolver() {}

    static Derivation solve(Givens givens) {
        OwnWords.readQuestion(givens);
        List<Block.Passage> options = options(givens);
        Value.Words right = new Value.Words(numbers(givens, options.size()).stream()
                .map(number -> options.get(number - 1))
                .toList());
        if (givens.has("shuffle")) {
            givens.flag("shuffle");
        }
        boolean several = right.passages().size() > 1;
        options.forEach(option -> givens.statement().show(option));
        givens.statement().facts().fact("several", several);
        Step step = QuestionRules.WEIGH_OPTIONS
                .step()
                .fact("letters", right.brief())
                .fact("several", several)
                .show(OwnWords.text(givens, "explanation").stream().toList())
                .build();
        return new Derivation(List.of(step), List.of(Answer.of("option", Exprs.word("option"), right)));
    }

    private static List<Block.Passage> options(Givens givens) {
        List<String> texts = OwnWords.list(givens, "options");
        if (texts.size() < 2 || texts.size() > MOST_OPTIONS) {
            throw givens.refusal(
                    "options",
                    "options must be a list of 2 to " + MOST_OPTIONS + " texts, such as [stable, marginal, unstable]");
        }
        List<Block.Passage> options = new ArrayList<>();
        for (String text : texts) {
            int number = options.size() + 1;
            if (text.isEmpty()) {
                throw givens.refusal("options", "option " + number + " is empty; write it, or remove it");
            } else if (texts.indexOf(text) < options.size()) {
                throw givens.refusal(
                        "options",
                        "options " + (texts.indexOf(text) + 1) + " and " + number + " are both '" + text
                                + "'; make them differ");
            } else if (text.replace("\\$", "").matches("(?s)\\$[^$\\d][^$]*")) {
                throw givens.refusal(
                        "options",
                        "option " + number
                                + " opens a formula and does not close it; put an option that holds a comma in single quotes");
            }
            options.add(new Block.Passage(String.valueOf((char) ('A' + options.size())), text));
        }
        givens.note("options", new Given.Items(texts.stream().map(Given::of).toList(), 0));
        givens.noteMeaning(
                "options",
                new Value.Ordered(texts.stream().<Value>map(Value.Keyword::new).toList()));
        return options;
    }

    private static SortedSet<Integer> numbers(Givens givens, int count) {
        String typed = String.join(" ", OwnWords.list(givens, "answer")).strip();
        SortedSet<Integer> numbers = new TreeSet<>();
        for (String word : typed.split("\\s+(and\\s+)?", -1)) {
            int number = word.matches("\\d{1,2}") ? Integer.parseInt(word) : 0;
            if (number < 1 || number > count) {
                throw givens.refusal(
                        "answer",
                        "answer is the number of the right option, from 1 to " + count + ", or a list of several; '"
                                + word + "' is not one");
            } else if (!numbers.add(number)) {
                throw givens.refusal("answer", "answer names option " + number + " twice; keep one");
            }
        }
        List<Given> read =
                numbers.stream().map(number -> Given.of(number.toString())).toList();
        givens.note("answer", read.size() == 1 ? read.get(0) : new Given.Items(read, 0));
        givens.noteMeaning("answer", new Value.Keyword(typed));
        return numbers;
    }
}
