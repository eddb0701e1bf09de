package org.ztutor.app;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ztutor.bank.Bank;
import org.ztutor.bank.ProblemFile;
import org.ztutor.bank.Selector;
import org.ztutor.bank.Template;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Kind;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Answer;
import org.ztutor.generator.Parallel;
import org.ztutor.generator.ProblemText;
import org.ztutor.generator.TemplateReport;

/** A few draws from each shipped template. They are made and solved once, on first use, for all the tests that ask. */
final class BankSamples {
    /** Raise it with -Dztutor.draws=20 for a long run. */
    static final int JUDGED_DRAWS = Integer.getInteger("ztutor.draws", 1);

    static final List<Sample> ALL =
            Bank.shipped().list(Selector.ALL).stream().map(Sample::new).toList();

    private static final List<Template> WORKED = Bank.shipped().select(Selector.ALL);
    private static final Supplier<List<Solution>> ASKING = once(BankSamples::askForLastAnswers);

    static final class Sample {
        private final Template template;
        private final Supplier<TemplateReport> report;
        private final Supplier<Solution> solution;
        private final Supplier<Solution> reread;

        private Sample(Template template) {
            this.template = template;
            report = once(() -> TemplateReport.of(template, Math.max(3, JUDGED_DRAWS), 7, JUDGED_DRAWS));
            solution = once(() -> Engine.solve(problem()));
            reread = once(() -> Engine.solve(WORKED.contains(template) ? withoutText(readBack()) : readBack()));
        }

        TemplateReport report() {
            return report.get();
        }

        /** The first draw. */
        Problem problem() {
            return report().examples().get(0);
        }

        Solution solution() {
            return solution.get();
        }

        /** The first draw, written as YAML and read again. */
        Problem readBack() {
            ProblemFile file = ProblemFile.of(new TextFile(template.id(), ProblemText.of(problem())));
            return ((ProblemFile.Stated) file.entries().get(0)).problem();
        }

        /** The solution of what was read back, in ztutor's own words if it has any for the kind. */
        Solution reread() {
            return reread.get();
        }

        @Override
        public String toString() {
            return template.id();
        }
    }

    private BankSamples() {}

    /** A solution from each template that has working, with none of the template's own words. */
    static List<Solution> worded() {
        return Parallel.map(
                ALL.stream().filter(sample -> WORKED.contains(sample.template)).toList(), Sample::reread);
    }

    static List<Problem> problems() {
        return worded().stream().map(Solution::problem).toList();
    }

    /** The first of the worded solutions for each kind, and for each topic of the questions in parts. */
    static List<Solution> ofEachKind() {
        Set<String> seen = new HashSet<>();
        return Parallel.map(
                ALL.stream()
                        .filter(sample -> WORKED.contains(sample.template)
                                && seen.add(sample.template.id().replaceFirst("/.*", " ") + sample.template.topic()))
                        .toList(),
                Sample::reread);
    }

    /** The worded solutions, and each kind's example asking for its last answer alone. */
    static List<Solution> wordedAndAsking() {
        return Stream.concat(worded().stream(), ASKING.get().stream()).toList();
    }

    /** The other kinds hold only a user's own words. */
    static boolean isWorked(Kind kind) {
        return !List.of("written", "choice", "theory").contains(kind.name());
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

    private static List<Solution> askForLastAnswers() {
        return Parallel.map(
                Engine.kinds().stream()
                        .filter(BankSamples::isWorked)
                        .map(Kind::example)
                        .toList(),
                example -> {
                    List<Answer> asked = Engine.solve(example).answers().stream()
                            .filter(Answer::asked)
                            .toList();
                    return Engine.solve(
                            example.with("ask", asked.get(asked.size() - 1).name()));
                });
    }

    private static <T> Supplier<T> once(Supplier<T> work) {
        return new Supplier<>() {
            private T result;

            @Override
            public synchronized T get() {
                if (result == null) {
                    result = work.get();
                }
                return result;
            }
        };
    }
}
