package org.ztutor.engine.internal.derivation.givens;

import java.util.List;
import org.ztutor.engine.Given;
import org.ztutor.engine.Spelling;

/** Reads keywords and flags. */
record OptionReader(Givens givens) {
    private static final List<String> YES = List.of("true", "yes", "on", "y", "1");
    private static final List<String> NO = List.of("false", "no", "off", "n", "0");

    String choice(String key) {
        GivenType.Choice choice = givens.typeOf(key, GivenType.Choice.class);
        List<String> keywords = choice.words();
        String chosen = !givens.has(key)
                ? keywords.get(0)
                : Signature.resolve(givens.text(key), choice.keywords(), Keyword::word, Keyword::aliases)
                        .orElseThrow(() -> givens.refusal(
                                key,
                                "there is no " + key + " '" + givens.text(key) + "'; "
                                        + Spelling.advice(
                                                givens.text(key),
                                                keywords,
                                                "choose from " + String.join(", ", keywords))));
        givens.note(key, Given.of(chosen));
        givens.statement().facts().fact(key, chosen);
        return chosen;
    }

    boolean flag(String key) {
        String word = givens.has(key) ? Spelling.normal(givens.text(key)) : "false";
        if (!YES.contains(word) && !NO.contains(word)) {
            throw givens.refusal(key, key + " is true or false, not '" + givens.text(key) + "'");
        }
        givens.note(key, Given.of(String.valueOf(YES.contains(word))));
        return YES.contains(word);
    }
}
