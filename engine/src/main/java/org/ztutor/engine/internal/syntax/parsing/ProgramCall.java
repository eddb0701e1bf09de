package org.ztutor.engine.internal.syntax.parsing;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.InputException;

/**
 * A call of a MATLAB or Python function, cut into the texts of its arguments.
 *
 * @param module its prefix, such as "np."; empty if it has none
 * @param options the arguments that have a name, as in dt=0.1 or 'Ts', 0.1; the names are in lower case
 * @param start where it begins in the text that it was found in
 * @param end where it ends there
 */
public record ProgramCall(
        String module, String name, List<String> arguments, Map<String, String> options, int start, int end) {
    static final Pattern MODULE = Pattern.compile(
            "(?:(?:np|numpy|scipy|sp|sym|sympy|c?math|control|ctrl|ctl|ct|co|matlab|signal|sig)\\.(?=[A-Za-z])){1,3}");
    private static final Pattern START =
            Pattern.compile("(?<![A-Za-z_.])((?:" + MODULE + ")?)([A-Za-z]{2,20}+)\\s*+\\(");
    private static final Pattern OPTION = Pattern.compile("(?s)(\\w+)\\s*=(.*)");

    /** The first call of one of these functions. */
    public static Optional<ProgramCall> first(String text, Set<String> names) {
        Parser.requireShort(text);
        Matcher start = START.matcher(text);
        while (start.find()) {
            if (names.contains(start.group(2))) {
                int end = start.end();
                for (int depth = 1; depth > 0; end++) {
                    if (end == text.length()) {
                        throw new InputException(
                                "the bracket of " + start.group(2) + " is never closed; add ) where it should end");
                    }
                    depth += Brackets.change(text.charAt(end));
                    Lists.requireShallow(depth);
                }
                return Optional.of(
                        of(start.group(1), start.group(2), text.substring(start.end(), end - 1), start.start(), end));
            }
        }
        return Optional.empty();
    }

    /** The same, if the call is all of the text. */
    public static Optional<ProgramCall> whole(String text, Set<String> names) {
        return first(text, names).filter(call -> call.start == 0 && call.end == text.length());
    }

    private static ProgramCall of(String module, String name, String inside, int start, int end) {
        List<String> arguments = new ArrayList<>();
        Map<String, String> options = new TreeMap<>();
        for (Iterator<String> pieces = Lists.split(inside, ",").iterator(); pieces.hasNext(); ) {
            String piece = pieces.next();
            Matcher option = OPTION.matcher(piece);
            if (option.matches()) {
                options.put(option.group(1).toLowerCase(Locale.ROOT), unquoted(option.group(2)));
            } else if (piece.matches("['\"]\\w{2,}['\"]") && pieces.hasNext()) {
                options.put(unquoted(piece).toLowerCase(Locale.ROOT), unquoted(pieces.next()));
            } else {
                arguments.add(piece);
            }
        }
        return new ProgramCall(module, name, arguments, options, start, end);
    }

    private static String unquoted(String text) {
        return text.strip().replaceAll("^['\"]|['\"]$", "");
    }

    /** Refuses a call with too few or too many arguments, or with an option that is not among these. */
    public void require(int least, int most, String example, String... known) {
        for (String option : options.keySet()) {
            if (!List.of(known).contains(option)) {
                throw new InputException(
                        "the option " + option + " of " + name + " is not read; write it as " + example);
            }
        }
        if (arguments.size() < least || arguments.size() > most) {
            throw new InputException(
                    name + " is read in the form " + example + "; check its arguments and their brackets");
        }
    }
}
