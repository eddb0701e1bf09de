package org.ztutor.engine.internal.course.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.step.Block;

/** Reads the givens that are text, and stay text. */
final class OwnWords {
    static final GivenType PROSE = new GivenType.Prose("text, with TeX between dollar signs");
    static final GivenSpec TEXT = GivenSpec.of("text", "the question", PROSE);
    private static final int LONGEST = 20_000;

    private OwnWords() {}

    static void readQuestion(Givens givens) {
        if (text(givens, TEXT.key()).isEmpty()) {
            throw givens.refusal(TEXT.key(), "the question has no text; write the question under text");
        }
    }

    /** Empty if it is left out. A list, as of the points that earn marks, gets a line for each item. */
    static Optional<Block.Passage> text(Givens givens, String key) {
        if (!givens.has(key)) {
            return Optional.empty();
        }
        String text = givens.raw(key) instanceof Given.Items list
                ? list.items().stream().map(item -> "• " + item(item, key)).collect(Collectors.joining("\n"))
                : item(givens.raw(key), key);
        givens.note(key, Given.of(text));
        return Optional.of(new Block.Passage("", text)).filter(any -> !text.isEmpty());
    }

    /** The items of a list. One that is typed as a single text is cut at the commas outside formulas and brackets. */
    static List<String> list(Givens givens, String key) {
        if (givens.raw(key) instanceof Given.Items list) {
            return list.items().stream().map(item -> item(item, key)).toList();
        }
        String text = item(givens.raw(key), key).replaceFirst("(?s)^\\[(.*)]$", "$1");
        List<String> items = new ArrayList<>();
        boolean formula = false;
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            formula ^= c == '$' && !text.startsWith("\\", i - 1);
            depth += formula ? 0 : "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (c == ',' && !formula && depth <= 0) {
                items.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        items.add(text.substring(start).strip());
        return items;
    }

    private static String item(Given given, String key) {
        if (!(given instanceof Given.Text text)) {
            throw new InputException(
                    "text is expected in " + key
                            + "; put it in single quotes if it holds a colon or starts with a bracket",
                    key,
                    given.line(),
                    0);
        } else if (text.text().length() > LONGEST) {
            throw new InputException(
                    "the text is past the limit of " + LONGEST + " characters; shorten it", key, given.line(), 0);
        }
        return text.text().strip();
    }
}
