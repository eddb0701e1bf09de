package org.ztutor.app;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.ztutor.bank.ProblemFile;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.LineJudgement;
import org.ztutor.engine.Solution;
import org.ztutor.generator.Parallel;
import org.ztutor.output.Format;
import org.ztutor.output.Renderer;
import org.ztutor.templates.Item;
import org.ztutor.templates.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Judge the answers and the working that you typed into a file of problems.",
        footer = {
            "",
            "A problem with its attempt:",
            "  kind: inverse-z",
            "  X: z/((z-1)(z+2))",
            "  attempt:",
            "    x: (1 - (-2)^n)/3",
            "  working:",
            "    - X(z)/z = A/(z-1) + B/(z+2)",
            "    - A = 1/(1+2) = 1/3"
        })
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "Problems that each have an attempt, or - for standard input.")
    String name = "";

    @Mixin
    Destination destination = new Destination();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    private record Checked(
            SolveCommand.Outcome outcome, List<List<Judgement>> judgements, List<List<LineJudgement>> working) {}

    @Override
    public Integer call() throws IOException {
        Format format = destination.format();
        Renderer renderer = destination.renderer();
        ProblemFile file = SolveCommand.read(name, destination, terminal);
        List<Checked> checked =
                Parallel.map(file.entries(), entry -> check(entry, SolveCommand.solve(entry, renderer, format)));
        List<Report.Entry> entries = checked.stream()
                .map(one -> new Report.Entry(one.outcome().item(), one.judgements(), one.working()))
                .toList();
        if (format == Format.JSON || entries.stream().anyMatch(entry -> entry.item() instanceof Item.Solved)) {
            destination.write(renderer.render(new Report(file.title(), entries), format), terminal);
        }
        return SolveCommand.conclude(
                file, checked.stream().map(Checked::outcome).toList(), renderer, terminal);
    }

    private static Checked check(ProblemFile.Entry entry, SolveCommand.Outcome outcome) {
        if (!(entry instanceof ProblemFile.Stated stated) || !(outcome.item() instanceof Item.Solved solved)) {
            return new Checked(outcome, List.of(), List.of());
        }
        Solution solution = solved.solution();
        ProblemFile.Attempt attempt = stated.attempt();
        if (!solution.parts().isEmpty()
                && !(attempt.answers().isEmpty() && attempt.working().isEmpty())) {
            return failed(
                    stated,
                    "this problem has parts, so put an attempt or working under each part that you answer",
                    Main.BAD_INPUT);
        }
        List<ProblemFile.Attempt> attempts = solution.parts().isEmpty() ? List.of(attempt) : attempt.parts();
        List<Solution> leaves = solution.leaves();
        try {
            return new Checked(
                    outcome,
                    Judge.parts(
                            solution,
                            attempts.stream().map(ProblemFile.Attempt::answers).toList()),
                    IntStream.range(0, leaves.size())
                            .mapToObj(i ->
                                    Judge.working(leaves.get(i), attempts.get(i).working()))
                            .toList());
        } catch (InputException refusal) {
            return failed(stated, String.valueOf(refusal.getMessage()), Main.BAD_INPUT);
        } catch (RuntimeException | StackOverflowError fault) {
            Main.trace(fault);
            return failed(stated, Main.ourFault(fault), Main.OUR_FAULT);
        }
    }

    private static Checked failed(ProblemFile.Stated stated, String message, int status) {
        return new Checked(
                new SolveCommand.Outcome(
                        new Item.Failed(
                                stated.problem().id(), message, stated.problem().line()),
                        status),
                List.of(),
                List.of());
    }
}
