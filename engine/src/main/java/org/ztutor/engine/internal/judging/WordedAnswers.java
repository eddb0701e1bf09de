package org.ztutor.engine.internal.judging;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Value;

/** Answers that are no mathematics: options that are chosen, and text that is written. */
enum WordedAnswers implements Equivalence {
    CHOSEN,
    WRITTEN;

    private static final Pattern CAPTION = Pattern.compile("(?i)^\\s*(options?|answers?)\\b\\s*[:=]?");

    @Override
    public Optional<Finding> judge(Trial trial) {
        if (this == WRITTEN) {
            return Optional.of(Finding.unchecked("for-a-person"));
        }
        List<Block.Passage> right = ((Value.Words) trial.key()).passages();
        List<Block.Passage> chosen = ((Value.Words) trial.typed()).passages();
        return Optional.of(
                chosen.equals(right)
                        ? Finding.RIGHT
                        : Finding.wrong(
                                        right.size() == 1 && chosen.size() > 1
                                                ? "option-one-only"
                                                : right.containsAll(chosen) ? "option-missing" : "option-wrong")
                                .with("several", chosen.size() > 1));
    }

    @Override
    public boolean isUnique(Solution solution, Answer answer) {
        return this == CHOSEN;
    }

    /** Options by their letters or numbers, or one by its text. With nothing to choose from, nothing is read. */
    static Value read(List<Block.Passage> options, Given given) {
        if (options.isEmpty()) {
            return new Value.Words(List.of());
        }
        String typed = AnswerReader.joined(given, ", ");
        List<String> names = Stream.of(
                        CAPTION.matcher(typed).replaceFirst("").split("(?i)\\band\\b|[\\s,;&()\\[\\]]|\\.(?!\\d)"))
                .filter(name -> !name.isEmpty())
                .toList();
        List<Block.Passage> named = options.stream()
                .filter(option -> names.stream().anyMatch(name -> isNamed(option, name)))
                .toList();
        if (names.isEmpty()
                || !names.stream().allMatch(name -> options.stream().anyMatch(option -> isNamed(option, name)))) {
            List<Block.Passage> quoted =
                    options.stream().filter(option -> reads(option, typed)).toList();
            if (quoted.size() != 1) {
                throw new InputException("give the letter of an option, from A to "
                        + options.get(options.size() - 1).letter() + ", with commas between several");
            }
            return new Value.Words(quoted);
        }
        for (String name : names) {
            if (name.matches("\\d+")
                    && options.stream().anyMatch(option -> reads(option, name) && !isNamed(option, name))) {
                throw new InputException(
                        name + " is the number of one option and the text of another; give the letter");
            }
        }
        return new Value.Words(named);
    }

    private static boolean isNamed(Block.Passage option, String name) {
        return name.equalsIgnoreCase(option.letter())
                || name.equals(String.valueOf(option.letter().charAt(0) - 'A' + 1));
    }

    private static boolean reads(Block.Passage option, String typed) {
        return option.text()
                .replace("$", "")
                .equalsIgnoreCase(typed.replace("$", "").strip());
    }
}
