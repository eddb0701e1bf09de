package org.ztutor.output;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ztutor.bank.Place;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Step;
import org.ztutor.output.internal.image.UserImage;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;
import org.ztutor.templates.Wording;

/**
 * Words the warnings of solutions as messages for whoever runs a command.
 *
 * <p>Public for the other modules only; any release may change it.
 */
public final class Warnings {
    private final Templates templates;
    private final Options options;
    private final Consumer<String> listener;
    private final Set<Told> told = new HashSet<>();

    private record Told(String place, String rule, String key, int position) {}

    Warnings(Templates templates, Options options, Consumer<String> listener) {
        this.templates = templates;
        this.options = options;
        this.listener = listener;
    }

    /**
     * Tells the warnings of a problem and its parts. Variants of one problem share their place and name, and a warning
     * that they have in common is told for the first alone. So is one about a given that parts share.
     *
     * @param file empty if the problem came from none
     * @param name such as "problem 2", or empty
     */
    public void tell(Solution whole, String file, String name) {
        String subject = name.isEmpty() ? "" : name + ": ";
        for (Solution solution :
                Stream.concat(Stream.of(whole), whole.parts().stream()).toList()) {
            UserImage.figureOf(solution.problem())
                    .flatMap(figure -> UserImage.of(figure).omission())
                    .filter(message -> told.add(new Told(file, message, "", 0)))
                    .ifPresent(listener);
            Wording wording = templates.wording(solution.notation().asking(options.digits()));
            for (Step warning : solution.warnings()) {
                String key = warning.facts().get("key") instanceof Fact.Keyword typed ? typed.value() : "";
                boolean shared = whole.problem().givens().containsKey(key)
                        && !solution.problem().givens().containsKey(key);
                Problem owner = (shared ? whole : solution).problem();
                Given given = owner.givens().get(key);
                int line = given == null || given.line() == 0 ? owner.line() : given.line();
                String place = (file.isEmpty() ? "" : new Place(file, line) + ": ")
                        + subject
                        + (owner.equals(whole.problem()) ? "" : "part " + owner.id() + ": ");
                if (told.add(new Told(place, warning.rule(), key, position(solution, warning)))) {
                    listener.accept(place + wording.text(warning).text());
                }
            }
        }
    }

    /** Tells apart two warnings of one rule in one solution. */
    private static int position(Solution solution, Step warning) {
        return solution.warnings().stream()
                .filter(other -> other.rule().equals(warning.rule())
                        && Objects.equals(
                                other.facts().get("key"), warning.facts().get("key")))
                .toList()
                .indexOf(warning);
    }
}
