package org.ztutor.app;

import java.util.List;
import org.ztutor.bank.Bank;
import org.ztutor.bank.Selector;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Kind;
import org.ztutor.engine.Problem;
import org.ztutor.engine.step.Answer;
import org.ztutor.generator.Parallel;
import org.ztutor.generator.TemplateReport;

/** One problem from each shipped template, in ztutor's own words. */
final class BankSamples {
    private static List<Problem> drawn = List.of();

    private BankSamples() {}

    static synchronized List<Problem> problems() {
        if (drawn.isEmpty()) {
            drawn = Parallel.map(
                    Bank.shipped().select(Selector.ALL),
                    template -> withoutText(
                            TemplateReport.of(template, 1, 7, 1).examples().get(0)));
        }
        return drawn;
    }

    private static Problem withoutText(Problem problem) {
        return new Problem(
                problem.id().length() == 1 ? problem.id() : "",
                problem.kind(),
                problem.givens(),
                null,
                problem.marks(),
                problem.use(),
                problem.parts().stream().map(BankSamples::withoutText).toList(),
                0);
    }

    /** The other kinds hold only a user's own words. */
    static boolean isWorked(Kind kind) {
        return !List.of("written", "choice", "theory").contains(kind.name());
    }

    /** Each kind's example, asking for its last answer alone. */
    static List<Problem> asking() {
        return Parallel.map(
                Engine.kinds().stream()
                        .filter(BankSamples::isWorked)
                        .map(Kind::example)
                        .toList(),
                example -> {
                    List<Answer> asked = Engine.solve(example).answers().stream()
                            .filter(Answer::asked)
                            .toList();
                    return example.with("ask", asked.get(asked.size() - 1).name());
                });
    }
}
