package org.ztutor.engine.internal.syntax.parsing;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Refuses what would parse as a product or a sum, but is written for something else. */
record FalseProducts(List<Token> tokens, Reading reading) {
    private static final Pattern TRANSFORM =
            Pattern.compile("Z(\\^[({]?-1[)}]?)?[({\\[]|L(\\{|\\^[({]?-1[)}]?[({\\[])");
    private static final Pattern NUMBERS = Pattern.compile("\\[ ?[-+]?[\\d.]+( [-+][\\d.]+)+ ?]");
    private static final int LONGEST_OPERATOR = 7;

    static void refuse(List<Token> tokens, Reading reading) {
        FalseProducts products = new FalseProducts(tokens, reading);
        for (int at = 0; at < tokens.size(); at++) {
            if (tokens.get(at).is("[")) {
                products.refuseList(at);
            } else if (tokens.get(at).names("Z") || tokens.get(at).names("L")) {
                products.refuseTransform(at);
            }
        }
    }

    /** MATLAB's [1 -0.5] is two numbers. */
    private void refuseList(int at) {
        int end = at + 1;
        while (end < tokens.size() - 1
                && !tokens.get(end).opens()
                && !tokens.get(end).closes()) {
            end++;
        }
        String typed = spelling(at, end + 1, " ").strip();
        if (NUMBERS.matcher(typed).matches()) {
            throw tokens.get(at)
                    .fault(
                            typed
                                    + " is a list, and one value is expected; write coefficients as {num: [1, -0.5], den: [1, 2]}, and a sum with round brackets");
        }
    }

    /** Z{x(n)} is no multiple of x(n), and Z beside z is a slip. */
    private void refuseTransform(int at) {
        Token name = tokens.get(at);
        String typed = spelling(at, at + LONGEST_OPERATOR, "");
        if (reading.keepsSignals() && typed.matches("Z[(\\[][nkt].*")) {
            return;
        } else if (TRANSFORM.matcher(typed).lookingAt() && holds("[zsnkt]")) {
            throw name.fault(
                    name.text()
                            + " before a bracket names a transform; give only what stands inside it, or put * after a constant");
        } else if (typed.matches("Z(?![_\\d]).*") && holds("z") && !reading.keepsSignals()) {
            throw name.fault("both Z and z stand here; write the variable as z, and give a constant another name");
        }
    }

    /** In Vc(k+1) = 0.9Vc(k) + u(k) the V is part of a name, and in Cv(k+1) = Cv(k) + i(k) it is not. */
    void refuseLongSignal() {
        if (!spelling(0, 4, " ").matches(" ?[A-Z][a-df-tz][(\\[][nkt]")) {
            return;
        }
        String first = tokens.get(0).text();
        String second = tokens.get(1).text();
        List<Integer> places = IntStream.range(1, tokens.size())
                .filter(at -> tokens.get(at).names(second))
                .boxed()
                .toList();
        if (places.size() > 1
                && places.stream()
                        .allMatch(at -> tokens.get(at - 1).names(first)
                                && !tokens.get(at).spaced())) {
            throw tokens.get(0)
                    .fault(first + second + " is ambiguous: write " + first + "_" + second + " for one signal, or "
                            + first + "*" + second + " for a product");
        }
    }

    private boolean holds(String names) {
        return tokens.stream()
                .anyMatch(
                        token -> token.type() == Token.Type.NAME && token.text().matches(names));
    }

    private String spelling(int from, int to, String space) {
        return tokens.subList(from, Math.min(to, tokens.size())).stream()
                .map(token -> (token.spaced() ? space : "") + token.text())
                .collect(Collectors.joining());
    }
}
