package org.ztutor.engine.internal.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.derivation.givens.GivenType;

/** One kind of problem that a question asks for, with what has been read for it so far. */
final class Task {
    final Contract<?> kind;
    final Passage passage;
    /** The givens and options, by key. */
    final Map<String, String> givens = new LinkedHashMap<>();
    /** The textbook's letters, by the key that each stands for. */
    final Map<String, String> letters = new HashMap<>();

    final Set<String> answers = new LinkedHashSet<>();
    final Set<Datum> used = new HashSet<>();
    final List<String> use = new ArrayList<>();
    /** The words that are neither answered nor applied, and of which the solution warns. */
    final List<String> left = new ArrayList<>();
    /** The words that asked for it. */
    String request = "";

    boolean wantsUsualAnswers;
    String id = "";

    Task(Contract<?> kind, Passage passage) {
        this.kind = kind;
        this.passage = passage;
    }

    boolean is(String... kinds) {
        return List.of(kinds).contains(kind.name());
    }

    boolean takes(String key) {
        return kind.signature().takes(key);
    }

    boolean has(String key) {
        return givens.containsKey(key);
    }

    boolean usesModelInS() {
        return used.stream()
                .anyMatch(
                        datum -> datum.shape() == Datum.Shape.S && !datum.role().equals("input"));
    }

    GivenType typeOf(String key) {
        return kind.signature().given(key).type();
    }

    /** Whether the kind has such an option, and the option such a keyword. */
    boolean admits(String key, String value) {
        return takes(key)
                && (!(typeOf(key) instanceof GivenType.Choice choice)
                        || choice.words().contains(value));
    }

    /** @throws InputException if the key has another value already */
    void give(String key, String value) {
        String earlier = givens.putIfAbsent(key, value);
        if (earlier != null && !earlier.replace(" ", "").equals(value.replace(" ", ""))) {
            throw new InputException("the question gives both '" + earlier + "' and '" + value + "' as " + key + " of "
                    + kind.name() + "; ask for one at a time, or as parts (a) and (b)");
        }
    }

    Problem problem() {
        Map<String, Given> stated = new LinkedHashMap<>();
        givens.forEach((key, value) -> stated.put(letters.getOrDefault(key, key), Given.of(value)));
        if (!answers.isEmpty() && !wantsUsualAnswers && kind.answers().size() > 1) {
            stated.put("ask", Given.of(String.join(", ", answers)));
        }
        stated.put(ReadQuestion.KEY, ReadQuestion.note(stated, use, left));
        return new Problem(id, kind.name(), stated, null, null, use, List.of(), 0);
    }
}
