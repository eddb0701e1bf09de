package org.ztutor.engine.internal.course.states.motion;

import java.util.List;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.internal.derivation.givens.Entry;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;

/** Reads {@code method} in a kind that may stand among parts with methods of their own. */
final class OwnMethod {
    private static final String KEY = "method";

    private OwnMethod() {}

    /** The default, if a method above the parts is none of this kind's. */
    static String read(Givens givens) {
        List<String> words = givens.typeOf(KEY, GivenType.Choice.class).words();
        Entry entry = givens.entries().get(KEY);
        if (entry == null
                || entry.origin() != Entry.Origin.INHERITED
                || words.contains(Spelling.normal(givens.text(KEY)))) {
            return givens.choice(KEY);
        }
        givens.statement().facts().fact(KEY, words.get(0));
        return words.get(0);
    }
}
