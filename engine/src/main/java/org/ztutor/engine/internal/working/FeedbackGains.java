package org.ztutor.engine.internal.working;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.step.Answer;

/** The gains of a state feedback or an observer, under the letters and with the sign that other books give them. */
final class FeedbackGains {
    private FeedbackGains() {}

    private static Optional<Quantity> of(Truths truths) {
        return truths.answers().stream()
                .map(Answer::name)
                .filter(name -> name.matches("[KL]"))
                .flatMap(name -> truths.called(name).stream())
                .filter(gain -> gain.variable().isEmpty()
                        && gain.value() instanceof Expr.Matrix matrix
                        && Trees.children(matrix).size() > 1
                        && (matrix.rows().size() == 1 || matrix.rows().get(0).size() == 1))
                .findFirst();
    }

    static void addNames(Truths truths, Conventions names) {
        of(truths).ifPresent(gain -> {
            boolean feedback = gain.name().equals("K");
            names.call(gain, feedback ? "F L Kc Kf" : "K Ke Ko Lo Lp G H", Standing.USUAL);
            List<Expr> entries = Trees.children(gain.value());
            for (int i = 0; i < entries.size(); i++) {
                for (String letter : feedback ? List.of("f", "l") : List.of("k", "ke", "g", "h")) {
                    names.call(Conventions.derived("", entries.get(i), gain.step()), letter + (i + 1), Standing.USUAL);
                }
            }
        });
    }

    /** Whether a name may stand for the gains, and is given something of their size. */
    static boolean areMeantBy(Desk desk, List<Scope.Reading> meanings, Expr typed) {
        return typed instanceof Expr.Matrix
                && of(desk.truths())
                        .filter(gain -> Trees.children(typed).size()
                                        == Trees.children(gain.value()).size()
                                && meanings.stream()
                                        .anyMatch(meaning -> meaning.expr().equals(gain.value())))
                        .isPresent();
    }

    /** Takes a line such as F = [f2 f1] as naming the entries; false if it is no such line. */
    static boolean nameEntries(Desk desk, List<Scope.Reading> meanings, Expr typed) {
        List<Expr> letters = Trees.children(typed);
        if (!areMeantBy(desk, meanings, typed)
                || !letters.stream()
                        .allMatch(letter ->
                                letter instanceof Expr.Symbol && !desk.truths().isLetter(Names.keyOf(letter)))) {
            return false;
        }
        Quantity gain = of(desk.truths()).orElseThrow();
        boolean eitherSign = meanings.stream()
                .flatMap(meaning -> meaning.names().stream())
                .anyMatch(label -> label.name().equals("F"));
        for (int i = 0; i < letters.size(); i++) {
            Expr entry = Trees.children(gain.value()).get(i);
            String name = Names.keyOf(letters.get(i));
            desk.scope().redefine(new Quantity(name, "", entry, Standing.CERTAIN, gain.step()));
            if (eitherSign) {
                desk.scope().add(new Quantity(name, "", Exprs.negate(entry), Standing.OWN, gain.step()));
            }
        }
        return true;
    }
}
