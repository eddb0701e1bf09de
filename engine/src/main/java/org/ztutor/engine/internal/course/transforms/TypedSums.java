package org.ztutor.engine.internal.course.transforms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.internal.syntax.parsing.Parser;

/**
 * The running sums and convolution sums in a text, which the parser does not read. Each gives way to a signal with a name of its own.
 *
 * @param text with those names in the sums' places
 * @param factors for each such name, the signal that is summed, or the two that are convolved
 */
record TypedSums(String text, Map<String, List<String>> factors) {
    static final String SIGN = "(?:\\\\?[sS]um|[Σ∑])";
    private static final String NAME = "[A-Za-z](?:_?\\d)?";
    private static final String UPPER = "(?<upper>[nk](?: *[-−] *\\d{1,2})?)";
    private static final String BODY = "(?<first>" + NAME + ")[(\\[](?<at>[a-z])[)\\]](?: *[*·]? *(?<second>" + NAME
            + ")[(\\[](?<index>[nk]) *[-−] *\\k<at>[)\\]])?";
    private static final List<Pattern> FORMS = Stream.of(
                    SIGN + " *_?[{(](?<dummy>[a-z]) *= *0[})] *\\^[{(]?" + UPPER + "[})]? *" + BODY,
                    SIGN + " *\\((?<dummy>[a-z]) *= *0 +to +" + UPPER + "\\) *" + BODY,
                    SIGN + "\\( *" + BODY + " *, *(?<dummy>[a-z]) *[=,] *0 *(?:,|\\.\\.|:|to) *" + UPPER + " *\\)")
            .map(Pattern::compile)
            .toList();
    private static final int FIRST_NUMBER = 900;

    static TypedSums of(String typed) {
        Parser.requireShort(typed);
        Map<String, List<String>> factors = new LinkedHashMap<>();
        String text = typed;
        for (Pattern form : FORMS) {
            Matcher sum = form.matcher(text);
            StringBuilder rest = new StringBuilder();
            while (sum.find()) {
                boolean convolves = sum.group("second") != null;
                if (sum.group("at").equals(sum.group("dummy"))
                        && !sum.group("upper").startsWith(sum.group("dummy"))
                        && (!convolves || sum.group("upper").equals(sum.group("index")))) {
                    String name = "v_" + (FIRST_NUMBER + factors.size());
                    factors.put(
                            name,
                            Stream.of(sum.group("first"), sum.group("second"))
                                    .filter(Objects::nonNull)
                                    .map(signal -> signal.replaceFirst("_?(\\d)", "_$1"))
                                    .toList());
                    sum.appendReplacement(rest, " " + name + "(" + sum.group("upper") + ")");
                }
            }
            text = sum.appendTail(rest).toString();
        }
        if (Pattern.compile(SIGN).matcher(text).find()
                || factors.values().stream().flatMap(List::stream).anyMatch(name -> !GeneralSignal.isName(name))) {
            throw new InputException(
                    "a sum runs over a general signal from 0 to the index, as in sum(x(m), m = 0..n) or sum(x(m) h(n - m), m = 0..n); write any other sum out");
        }
        return new TypedSums(text, factors);
    }
}
