package org.ztutor.engine.internal.course.design;

import java.util.Set;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Spelling;

/** The kind {@code state-feedback} means {@code pole-placement} where poles are given, and no gain. */
public final class StateFeedbackName {
    private static final Set<String> DESIGNS =
            Set.of("pole-placement", "place", "compensator", "output-feedback", "lqr");

    private StateFeedbackName() {}

    /** @param whole the problem of which it is a part, or the problem itself */
    public static String kindMeant(String kind, Problem problem, Problem whole) {
        if (!Spelling.normal(kind).equals("state-feedback") || gives(problem, "K")) {
            return kind;
        }
        boolean gainFromElsewhere = gives(whole, "K")
                || (!problem.use().isEmpty() && whole.parts().stream().anyMatch(StateFeedbackName::designs));
        return gives(problem, "poles") || (gives(whole, "poles") && !gainFromElsewhere)
                ? PolePlacementKind.CONTRACT.name()
                : kind;
    }

    private static boolean gives(Problem problem, String key) {
        return problem.givens().keySet().stream().anyMatch(key::equalsIgnoreCase)
                || problem.use().stream().anyMatch(use -> use.startsWith(key + ":"));
    }

    private static boolean designs(Problem part) {
        return part.kind() != null && DESIGNS.contains(Spelling.normal(part.kind()));
    }
}
