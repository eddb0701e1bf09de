package org.ztutor.app;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Kind;
import org.ztutor.generator.ProblemText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "kinds",
        description = "List each kind of problem, with what it takes and an example, or describe one in full.")
final class KindsCommand implements Runnable {
    @Parameters(
            arity = "0..1",
            paramLabel = "KIND",
            completionCandidates = CompletionCommand.Kinds.class,
            description = "A kind, for its givens with their other names and defaults, and its answers.")
    @Nullable
    String name;

    private final Terminal terminal;

    KindsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (name == null) {
            list();
        } else {
            Kind kind = Engine.kind(name);
            terminal.out().println(new KindTable(kind).text());
            terminal.out().println("\nExample\n" + command(kind));
        }
    }

    private void list() {
        for (Kind kind : Engine.kinds()) {
            terminal.out().println(kind.name() + " (" + kind.topic() + ")");
            terminal.out()
                    .println("  givens: "
                            + kind.keys().stream()
                                    .filter(key -> !kind.choices().containsKey(key))
                                    .collect(Collectors.joining(", ")));
            kind.keys().stream().filter(kind.choices()::containsKey).forEach(key -> terminal.out()
                    .println("  " + key + ": "
                            + String.join(" | ", kind.choices().getOrDefault(key, List.of()))));
            terminal.out().println("  title: " + kind.title());
            kind.inputs().stream()
                    .filter(input -> !kind.choices().containsKey(input.key()))
                    .forEach(input -> terminal.out()
                            .println(String.format("    %-18s %s (%s)", input.key(), input.label(), input.type())));
            terminal.out().println(command(kind) + "\n");
        }
    }

    private static String command(Kind kind) {
        return example(kind).stream().map(KindsCommand::quoted).collect(Collectors.joining(" ", "  ztutor ", ""));
    }

    /** The arguments that solve a kind's example. */
    static List<String> example(Kind kind) {
        List<String> arguments = new ArrayList<>(List.of("solve", kind.name()));
        kind.example().textAndGivens().forEach((key, given) -> arguments.add(key + "=" + ProblemText.unquoted(given)));
        return arguments;
    }

    private static String quoted(String argument) {
        return argument.matches("[\\w=./-]+") ? argument : "'" + argument + "'";
    }
}
