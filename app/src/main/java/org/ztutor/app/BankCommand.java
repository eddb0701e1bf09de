package org.ztutor.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.bank.Bank;
import org.ztutor.bank.Template;
import org.ztutor.engine.InputException;
import org.ztutor.generator.Parallel;
import org.ztutor.generator.ProblemText;
import org.ztutor.generator.TemplateReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bank", description = "List the templates, or stress-test them.")
final class BankCommand {
    @Command(name = "list", description = "List what there is to draw from.")
    static final class Listing implements Runnable {
        private final Terminal terminal;

        @Mixin
        Selection selection = new Selection();

        @Mixin
        BankOption banks = new BankOption();

        Listing(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public void run() {
            List<List<String>> rows =
                    new ArrayList<>(List.of(List.of("template", "kind", "topic", "difficulty", "title")));
            for (Template template : banks.bank(terminal).list(selection.selector())) {
                rows.add(List.of(
                        template.id(),
                        Bank.kindOf(template),
                        Bank.topicOf(template),
                        String.valueOf(template.difficulty()),
                        template.title()));
            }
            terminal.table(rows);
        }
    }

    @Command(name = "check", description = "Draw each template many times, and report what goes wrong.")
    static final class Check implements Callable<Integer> {
        private static final int MOST_DRAWS = 100_000;
        private static final int FAILURES_SHOWN = 3;

        private final Terminal terminal;

        @Parameters(
                paramLabel = "DIR",
                description = "Folders or files of templates; the shipped ones if none is named.")
        List<Path> folders = new ArrayList<>();

        @Option(names = "--bank", paramLabel = "DIR", description = "The same as DIR.")
        List<Path> banks = new ArrayList<>();

        @Mixin
        Selection selection = new Selection();

        @Option(names = "--draws", paramLabel = "N", description = "Draws of each template (200).")
        int draws = 200;

        @Option(names = "--seed", paramLabel = "S", description = "Another seed gives other draws (0).")
        long seed;

        @Option(names = "--show", paramLabel = "N", description = "Print N drawn problems of each template.")
        int show;

        @Option(names = "--strict", description = "Fail on a caution too.")
        boolean strict;

        Check(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() {
            if (draws < 1 || draws > MOST_DRAWS) {
                throw new InputException("--draws must be from 1 to " + MOST_DRAWS);
            }
            List<Template> templates = Stream.concat(folders.stream(), banks.stream())
                    .map(folder -> Bank.read(folder, terminal::warn))
                    .reduce(Bank::plus)
                    .orElseGet(Bank::shipped)
                    .list(selection.selector());
            List<TemplateReport> reports = new ArrayList<>();
            terminal.start("Checking", templates.size());
            Parallel.stream(templates, template -> TemplateReport.of(template, draws, seed, show), report -> {
                reports.add(report);
                terminal.step();
            });
            List<List<String>> rows =
                    new ArrayList<>(List.of(List.of("template", "draws", "distinct", "work", "alike", "verdicts")));
            reports.forEach(report -> rows.addAll(rows(report)));
            terminal.table(rows);
            long failing = reports.stream()
                    .filter(report -> !report.failures().isEmpty())
                    .count();
            long cautioned = reports.stream()
                    .filter(report -> !report.cautions().isEmpty())
                    .count();
            terminal.out()
                    .println("\nTemplates checked: " + reports.size() + ". Failing: " + failing + ". With cautions: "
                            + cautioned + ".");
            reports.stream()
                    .filter(report -> !report.failures().isEmpty())
                    .forEach(report -> terminal.error(report.template().id() + " fails ("
                            + report.template().place() + ")"));
            if (reports.stream().flatMap(report -> report.failures().stream()).anyMatch(TemplateReport.Failure::ours)) {
                return Main.OUR_FAULT;
            }
            return failing > 0 || (strict && cautioned > 0) ? Main.BAD_INPUT : Main.DONE;
        }

        private static List<List<String>> rows(TemplateReport report) {
            List<Integer> work = report.work();
            List<List<String>> rows = new ArrayList<>();
            rows.add(List.of(
                    report.template().id(),
                    String.valueOf(report.draws()),
                    report.distinct() + (report.complete() ? " (all)" : ""),
                    work.isEmpty()
                            ? ""
                            : work.get(0) + "/" + work.get(work.size() / 2) + "/" + work.get(work.size() - 1),
                    work.isEmpty() ? "" : 100 * report.alike() / report.draws() + "%",
                    report.verdicts().entrySet().stream()
                            .limit(6)
                            .map(verdict -> verdict.getKey() + " " + verdict.getValue())
                            .collect(Collectors.joining(", "))));
            report.failures().stream()
                    .limit(FAILURES_SHOWN)
                    .forEach(failure -> rows.add(List.of("    FAILS: " + failure.message())));
            if (report.failures().size() > FAILURES_SHOWN) {
                rows.add(List.of("    FAILS: also "
                        + report.failures().stream()
                                .skip(FAILURES_SHOWN)
                                .map(failure -> failure.message().split(":", 2)[0])
                                .collect(Collectors.joining(", "))));
            }
            report.cautions().forEach(caution -> rows.add(List.of("    caution: " + caution)));
            report.examples().forEach(problem -> rows.add(List.of("    - " + ProblemText.of(problem))));
            return rows;
        }
    }
}
