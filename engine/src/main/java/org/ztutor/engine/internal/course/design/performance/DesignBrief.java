package org.ztutor.engine.internal.course.design.performance;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ztutor.engine.expr.Expr;

/**
 * What a problem asks of a controller, besides that it be causal and make the loop stable.
 *
 * @param form the asked form with letters for its parameters, such as K(z - a)/(z - b); empty if any will do
 * @param hasForm whether a controller is of that form
 * @param requirements in the order in which a failure is reported
 */
public record DesignBrief(Optional<Expr> form, Predicate<Candidate> hasForm, List<Requirement> requirements) {
    public static DesignBrief anyForm(List<Requirement> requirements) {
        return new DesignBrief(Optional.empty(), any -> true, requirements);
    }

    public static DesignBrief of(Expr form, Predicate<Candidate> hasForm, List<Requirement> requirements) {
        return new DesignBrief(Optional.of(form), hasForm, requirements);
    }
}
