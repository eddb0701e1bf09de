package org.ztutor.engine.internal.syntax.parsing;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names from other books and programs that are not read, each with what to type in its place. */
final class ForeignNames {
    private static final List<Advice> KNOWN = List.of(
            new Advice(
                    "log(?:10|2)?|lg(?=\\()",
                    "write ln for the natural logarithm, and ln(x)/ln(10) for that to base 10"),
            new Advice("(?:Re|Im|real|imag)(?=[({\\[])", "write the part out, as cos(n) for the real part of e^(jn)"),
            new Advice("(?:sh|ch|tg)(?=\\()", "write sinh, cosh or tan, or put * between the letters of a product"),
            new Advice("ramp(?=[(\\[])", "write a ramp with the step, as (n - 2) u(n - 2)"),
            new Advice("ZOH|zoh|Zoh", "leave the hold out, since it is added for you"),
            new Advice("c2d", "give the function of s as G and the period as T, to the kind discretize"),
            new Advice("feedback", "give the blocks as plant, controller and sensor, to the kind sampled-loop"),
            new Advice("pid(?=\\()", "write the controller out, as 2 + 0.1z/(z - 1)"),
            new Advice("poly(?=\\()", "write the factors out, as (z - 0.5)(z - 2)"),
            new Advice("roots(?=\\()", "list the roots themselves, as [0.5 + 0.5j, 0.5 - 0.5j]"),
            new Advice(
                    "(?:eye|zeros|ones|diag)(?=\\()",
                    "a matrix may be scaled, transposed or added to another; write any other result out"),
            new Advice(
                    "rad(?:ians?)?(?![(\\[_])",
                    "type an angle without its unit, and a frequency in rad/s, which is the angle per sample over T"));

    private record Advice(Pattern name, String text) {
        Advice(String name, String text) {
            this(Pattern.compile("(?:" + name + ")(?![A-Za-z])"), text);
        }
    }

    private ForeignNames() {}

    /** Why the name that starts here is refused, if it is one of these. */
    static Optional<String> refusal(String text, int at) {
        for (Advice advice : KNOWN) {
            Matcher name = advice.name().matcher(text).region(at, text.length());
            if (name.lookingAt()) {
                return Optional.of("'" + name.group() + "' is not a name that ztutor knows here; " + advice.text());
            }
        }
        return Optional.empty();
    }
}
