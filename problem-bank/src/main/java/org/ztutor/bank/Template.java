package org.ztutor.bank;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Given;
import org.ztutor.engine.Given.Text;
import org.ztutor.engine.Problem;

/**
 * A family of problems that differ in their numbers.
 *
 * @param topic empty for that of its first kind
 * @param decimals whether computed numbers are written as decimals, not as fractions
 * @param derived values computed from the parameters and from earlier derived values
 * @param require conditions on those values
 * @param problem the problem, with placeholders
 * @param accept conditions on its answers
 * @param balance the answer, or condition on answers, that an exam spreads evenly over the class
 */
public record Template(
        String id,
        String title,
        String topic,
        int difficulty,
        boolean decimals,
        List<Parameter> parameters,
        List<Derived> derived,
        List<Text> require,
        Problem problem,
        List<Text> accept,
        @Nullable Text balance,
        Place place) {
    public Template {
        parameters = List.copyOf(parameters);
        derived = List.copyOf(derived);
        require = List.copyOf(require);
        accept = List.copyOf(accept);
    }

    /** A value that is drawn. */
    public sealed interface Parameter {
        String name();
    }

    /** Evenly spaced numbers. Each field is a formula; those of {@code except} may name other parameters. */
    public record Range(String name, String from, String to, String step, List<String> except, int line)
            implements Parameter {}

    /** One of a list of numbers, expressions, keywords or lists. */
    public record Choice(String name, List<Given> options) implements Parameter {}

    /** A formula, or a list or matrix of formulas, with a name. */
    public record Derived(String name, Given formula) {}

    /** The kind of the problem, or those of its parts. */
    List<String> kinds() {
        return (problem.parts().isEmpty() ? List.of(problem) : problem.parts())
                .stream()
                        .flatMap(part ->
                                Optional.ofNullable(part.kind() == null ? problem.kind() : part.kind()).stream())
                        .distinct()
                        .toList();
    }
}
