package org.ztutor.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ztutor.bank.Place;
import org.ztutor.bank.ProblemFile;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.Engine;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Kind;
import org.ztutor.engine.PastedQuestion;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Spelling;
import org.ztutor.generator.Parallel;
import org.ztutor.output.Format;
import org.ztutor.output.Renderer;
import org.ztutor.output.Warnings;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.View;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Work out the problems in a file, or one given here.",
        customSynopsis = {
            "ztutor solve [OPTIONS] FILE.yaml",
            "       ztutor solve [OPTIONS] KIND KEY=VALUE...",
            "       ztutor solve [OPTIONS] --question TEXT"
        },
        footer = {"", "Example: ztutor solve inverse-z 'X=z/((z-1)(z+2))'"})
final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "FILE|KIND",
            completionCandidates = CompletionCommand.Kinds.class,
            description = "A problem file, - for standard input, or one of: ztutor kinds.")
    String subject = "";

    @Parameters(index = "1..*", paramLabel = "KEY=VALUE", description = "The givens and options of the kind.")
    List<String> givens = new ArrayList<>();

    @Option(names = "--question", paramLabel = "TEXT", description = "A question in English, as pasted.")
    @Nullable
    String question;

    @Mixin
    Destination destination = new Destination();

    @Option(names = "--hints", description = "The self-study form: hints first, the answer last.")
    boolean hints;

    record Outcome(Item item, int status) {}

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Format format = destination.format();
        Renderer renderer = destination.renderer();
        ProblemFile file = problems();
        List<Outcome> outcomes = Parallel.map(file.entries(), entry -> solve(entry, renderer, format));
        List<Item> items = outcomes.stream().map(Outcome::item).toList();
        // With nothing solved, only a program reading JSON has use for a document.
        if (format == Format.JSON || items.stream().anyMatch(Item.Solved.class::isInstance)) {
            destination.write(
                    renderer.render(
                            new Document(Heading.titled(file.title()), hints ? View.STUDY : View.SOLUTIONS, items),
                            format),
                    terminal);
        }
        return conclude(file, outcomes, renderer, terminal);
    }

    /** Reports the warnings and the problems that failed, and gives the exit status. */
    static int conclude(ProblemFile file, List<Outcome> outcomes, Renderer renderer, Terminal terminal) {
        Warnings warnings = renderer.warnings(terminal::warn);
        for (Outcome outcome : outcomes) {
            if (outcome.item() instanceof Item.Solved solved) {
                String id = solved.solution().problem().id();
                warnings.tell(solved.solution(), file.name(), id.isEmpty() ? "" : "problem " + id);
            } else if (outcome.item() instanceof Item.Failed failed) {
                terminal.error((file.name().isEmpty() ? "" : new Place(file.name(), failed.line()) + ": ")
                        + (failed.id().isEmpty() ? "" : "problem " + failed.id() + ": ")
                        + failed.message());
            }
        }
        return outcomes.stream()
                .mapToInt(Outcome::status)
                .filter(status -> status != Main.DONE)
                .min()
                .orElse(Main.DONE);
    }

    static ProblemFile read(String name, Destination destination, Terminal terminal) throws IOException {
        if (name.equals("-")) {
            return ProblemFile.of(TextFile.read("standard input", System.in, null, terminal::warn));
        }
        TextFile text = TextFile.read(Path.of(name), terminal::warn);
        destination.spare(Path.of(name));
        return ProblemFile.of(text);
    }

    private ProblemFile problems() throws IOException {
        if (question != null
                || subject.startsWith(PastedQuestion.KEY + "=")
                || givens.stream().anyMatch(given -> given.startsWith(PastedQuestion.KEY + "="))) {
            List<String> assignments = new ArrayList<>(givens);
            if (subject.contains("=")) {
                assignments.add(subject);
            }
            if (question != null) {
                assignments.add(PastedQuestion.KEY + "=" + question);
            }
            return new ProblemFile(
                    "", "", List.of(ProblemFile.fromArguments(subject.contains("=") ? "" : subject, assignments)));
        } else if (subject.isEmpty()) {
            throw new InputException("solve needs a FILE|KIND, or --question TEXT; see ztutor solve --help");
        }
        if (givens.isEmpty() && (Files.isRegularFile(Path.of(subject)) || !looksLikeAKind())) {
            return read(subject, destination, terminal);
        } else if (subject.matches("(?i).*\\.(ya?ml|json)")) {
            throw new InputException(
                    "solve takes one file and nothing after it but options; found '" + givens.get(0) + "'");
        }
        return new ProblemFile("", "", List.of(ProblemFile.fromArguments(subject, givens)));
    }

    private boolean looksLikeAKind() {
        return !subject.matches(".*[./\\\\].*")
                && Spelling.suggest(
                                subject, Engine.kinds().stream().map(Kind::name).toList())
                        .isPresent();
    }

    static Outcome solve(ProblemFile.Entry entry, Renderer renderer, Format format) {
        if (entry instanceof ProblemFile.Unreadable fault) {
            return new Outcome(new Item.Failed(fault.id(), fault.message(), fault.line()), Main.BAD_INPUT);
        }
        Problem problem = ((ProblemFile.Stated) entry).problem();
        try {
            renderer.checkProblem(problem, format);
            return new Outcome(Item.of(Engine.solve(problem)), Main.DONE);
        } catch (InputException refusal) {
            return new Outcome(
                    new Item.Failed(
                            problem.id(),
                            String.valueOf(refusal.getMessage()),
                            refusal.line() == 0 ? problem.line() : refusal.line()),
                    Main.BAD_INPUT);
        } catch (RuntimeException | StackOverflowError fault) {
            Main.trace(fault);
            return new Outcome(new Item.Failed(problem.id(), Main.ourFault(fault), problem.line()), Main.OUR_FAULT);
        }
    }
}
