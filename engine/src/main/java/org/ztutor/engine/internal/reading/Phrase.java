package org.ztutor.engine.internal.reading;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line of the table of phrases.
 *
 * @param effects what follows from the phrase; each section of the table says how it is read
 * @param conditions each a list of facts parted by |, of which one must hold; a ! before it says that none may
 */
record Phrase(List<String> effects, List<String> conditions, Pattern pattern) {
    boolean holds(Set<String> facts) {
        return conditions.stream()
                .allMatch(condition -> condition.startsWith("!")
                        != Stream.of(condition.replace("!", "").split("\\|")).anyMatch(facts::contains));
    }

    boolean isIn(String text) {
        return pattern.matcher(text).find();
    }

    String head() {
        return effects.get(0);
    }

    List<String> rest() {
        return effects.subList(1, effects.size());
    }
}
