package org.ztutor.engine.internal.syntax.parsing;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A name before a bracket, as in a(z - 1), y(k + 1) or f(x).
 *
 * @param inside the tokens between the brackets
 * @param raised whether the bracket has an exponent
 * @param inner whether it stands in an exponent or in the argument of a function
 */
record Application(String name, List<Token> inside, boolean raised, boolean inner) {
    private static final Pattern SIGNAL_NAME = Pattern.compile("[fghxyv](_.*)?");
    private static final Pattern GAIN_NAME = Pattern.compile("([KkTa-dw]|[a-z]{2,})(_.*)?");
    private static final Set<String> OPERATORS = Set.of("Delta", "nabla", "q");

    /** Whether it is a sample of a signal. */
    boolean isSample(Reading reading) {
        if (reading.is(Reading.Role.FORMULA) || Token.isAmong(name, "nk") || !holds("nkt")) {
            return false;
        }
        boolean signal = SIGNAL_NAME.matcher(name).matches();
        if (holdsSample()) {
            boolean factor = OPERATORS.contains(name)
                    || (isSum() ? !signal : GAIN_NAME.matcher(name).matches());
            return !factor && (signal || !raised);
        } else if (inside.stream().anyMatch(token -> token.is("^") || token.type() == Token.Type.FUNCTION)) {
            return signal && !isSum();
        } else if (!reading.keepsSignals()
                && (reading.variables().contains(name) || reading.variables().contains("s") && holds("zs"))) {
            return false;
        }
        boolean factor = inner || (Token.isAmong(name, "KT") && !reading.keepsSignals());
        return signal || !(factor && isSum());
    }

    /** Whether it is the value of a function, such as G(z), A(q^-1), y(0) or b(1), which nobody would write for a product. */
    boolean isFunctionValue(Reading reading) {
        boolean function = SIGNAL_NAME.matcher(name).matches() || Token.isAmong(name, "FGHSXY");
        List<Token> unsigned = inside.stream().filter(token -> !token.is("-")).toList();
        if (Token.isAmong(name, "zsnkt") || reading.variables().contains(name)) {
            return false;
        } else if (unsigned.size() == 1 && unsigned.get(0).type() == Token.Type.NUMBER) {
            return !raised && (function || (inside.size() == 1 && inside.get(0).isWhole()));
        } else if (inside.size() == 1 && inside.get(0).type() == Token.Type.NAME) {
            return holds("zsqnkt") || !(raised || holds("eij") || inside.get(0).names("pi"));
        }
        return holds("zsq") && (isSum() ? Token.isAmong(name, "XYF") : function || name.matches("[A-JL-SU-Z]"));
    }

    private boolean holds(String letters) {
        return inside.stream().anyMatch(token -> Token.isAmong(token.text(), letters));
    }

    /** As in K(r(k) - y_{k-1}). */
    private boolean holdsSample() {
        return IntStream.range(2, inside.size())
                .anyMatch(i -> Token.isAmong(inside.get(i).text(), "nkt")
                        && (inside.get(i - 1).opens() || inside.get(i - 1).is("_"))
                        && inside.get(i - 2).type() != Token.Type.FUNCTION
                        && inside.get(i - 2).text().matches("[\\w}]+"));
    }

    private boolean isSum() {
        return IntStream.range(1, inside.size())
                .anyMatch(i -> (inside.get(i).is("+") || inside.get(i).is("-"))
                        && (inside.get(i - 1).type() != Token.Type.SIGN
                                || inside.get(i - 1).closes()));
    }
}
