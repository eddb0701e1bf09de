package org.ztutor.engine.internal.course.states.motion;

import org.ztutor.engine.Spelling;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.givens.Signature;

/** Reads {@code method} in a kind that may stand among parts with methods of their own. */
final class OwnMethod {
    private static final String KEY = "method";

    private OwnMethod() {}

    /** The default, if a method above the parts is none of this kind's. */
    static String read(Givens givens) {
        GivenType.Choice methods = givens.typeOf(KEY, GivenType.Choice.class);
        if (!givens.isInherited(KEY) || isAmong(givens.text(KEY), methods)) {
            return givens.choice(KEY);
        }
        String usual = methods.words().get(0);
        givens.statement().facts().fact(KEY, usual);
        return usual;
    }

    /** Above the parts, forward is the keyword of discretize, whose result may be compared with the exact model. */
    private static boolean isAmong(String typed, GivenType.Choice methods) {
        return !Spelling.normal(typed).equals("forward")
                && Signature.resolve(typed, methods.keywords(), Keyword::word, Keyword::aliases)
                        .isPresent();
    }
}
