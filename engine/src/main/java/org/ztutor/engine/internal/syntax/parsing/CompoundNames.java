package org.ztutor.engine.internal.syntax.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Joins letters that are one name in some texts and a product in others: ωn, Ts, kp and the like. */
final class CompoundNames {
    private static final Set<String> FREQUENCIES = Set.of("omega", "w");

    private final List<Token> tokens;
    private final Reading reading;

    private CompoundNames(List<Token> tokens, Reading reading) {
        this.tokens = tokens;
        this.reading = reading;
    }

    static List<Token> joined(List<Token> tokens, Reading reading) {
        CompoundNames names = new CompoundNames(tokens, reading);
        boolean imaginary = !reading.is(Reading.Role.TEMPLATE)
                && IntStream.range(0, tokens.size()).noneMatch(names::isConstantI);
        List<Token> joined = new ArrayList<>();
        int at = 0;
        while (at < tokens.size()) {
            Token token = tokens.get(at);
            Optional<String> name = names.startingAt(at);
            joined.add(name.map(token::renamed).orElse(imaginary && token.names("I") ? token.renamed("j") : token));
            at += name.isPresent() ? 2 : 1;
        }
        return joined;
    }

    private Optional<String> startingAt(int at) {
        if (tokens.get(at).type() != Token.Type.NAME
                || !isGlued(at + 1)
                || text(at - 1).equals("_")) {
            return Optional.empty();
        }
        String first = text(at);
        String second = text(at + 1);
        boolean frequency = FREQUENCIES.contains(first) && "ndc".contains(second);
        boolean gain = first.equals("k") && "pid".contains(second);
        boolean period = first.equals("T") && second.equals("s");
        if (reading.is(Reading.Role.TEMPLATE)) {
            return Optional.of(first + second).filter(any -> frequency || gain || period);
        } else if (period) {
            return Optional.of("T").filter(any -> isPeriod(at));
        }
        boolean indexed =
                reading.variables().contains("k") || reading.variables().contains("n");
        boolean oneName = frequency
                ? !second.equals("n") || !indexed || isNaturalFrequency(at)
                : gain && (!indexed || (reading.keepsSignals() && !text(at + 2).equals("^")));
        return Optional.of(first + "_" + second).filter(any -> oneName);
    }

    /** In cos(ωn) the n is the index, and in cos(ωn t) it is not. */
    private boolean isNaturalFrequency(int at) {
        boolean freeN = IntStream.range(0, tokens.size())
                .anyMatch(i -> text(i).equals("n") && !FREQUENCIES.contains(text(i - 1)));
        return !freeN
                && (reading.keepsSignals()
                        || holds("t")
                        || holds("s")
                        || text(at + 2).equals("k")
                        || text(at + 3).equals("k"));
    }

    /** In 1/(Ts + 1) the s is the variable, and in e^(-sTs) or Ts/(z - 1) it is not. */
    private boolean isPeriod(int at) {
        boolean timed = reading.variables().contains("k");
        return !reading.variables().contains("s")
                || holds("z")
                || isBeside(at, "s")
                || (timed && (holds("n") || holds("t") || isBeside(at, "k")));
    }

    /** Whether the letter multiplies the pair that starts here. */
    private boolean isBeside(int at, String letter) {
        return text(at - (text(at - 1).equals("*") ? 2 : 1)).equals(letter)
                || text(at + (text(at + 2).equals("*") ? 3 : 2)).equals(letter);
    }

    /** Python's I is neither a divisor nor the coefficient of z or s, as an inertia or an integral gain is. */
    private boolean isConstantI(int at) {
        int before = text(at - 1).equals("(") ? at - 2 : at - 1;
        int after = Token.isAmong(text(at + 1), "*/") ? at + 2 : at + 1;
        return tokens.get(at).names("I")
                && (text(before).equals("/")
                        || text(at + 1).matches("[_(\\[]|\\d+")
                        || Token.isAmong(text(text(after).equals("(") ? after + 1 : after), "zsT"));
    }

    private boolean isGlued(int at) {
        return at < tokens.size()
                && tokens.get(at).type() == Token.Type.NAME
                && !tokens.get(at).spaced()
                && text(at).length() == 1;
    }

    private boolean holds(String name) {
        return tokens.stream().anyMatch(token -> token.names(name));
    }

    private String text(int at) {
        return at < 0 || at >= tokens.size() ? "" : tokens.get(at).text();
    }
}
