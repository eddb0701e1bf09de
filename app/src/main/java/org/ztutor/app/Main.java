package org.ztutor.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.ztutor.engine.Engine;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. */
@Command(
        name = "ztutor",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        description = "Worked solutions, practice sheets and exams for Digital Control.")
public final class Main {
    static final int DONE = 0;
    static final int OUR_FAULT = 1;
    static final int BAD_INPUT = 2;
    private static final int INTERRUPTED = 130;

    private Main() {}

    public static void main(String[] args) {
        loadEngineMeanwhile();
        ProcessSettings.apply();
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        System.exit(run(new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), args));
    }

    static int run(OutputStream out, OutputStream err, String... args) {
        Terminal terminal = new Terminal(out, err);
        CommandLine line = new CommandLine(new Main());
        Map<String, Supplier<Object>> commands = commands(terminal);
        // Reading a command's options by reflection is slow, so the others are left out once one is named.
        boolean alone = args.length > 0 && commands.containsKey(args[0]) && !args[0].equals("completion");
        commands.forEach((name, command) -> {
            if (!alone || name.equals(args[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, arguments) -> usage(fault, terminal))
                .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, terminal));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError | StackOverflowError | LinkageError fault) {
            return report(fault, terminal);
        } finally {
            terminal.close();
        }
    }

    private static Map<String, Supplier<Object>> commands(Terminal terminal) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("solve", () -> new SolveCommand(terminal));
        commands.put("sheet", () -> new SheetCommand(terminal));
        commands.put("exam", () -> new ExamCommand(terminal));
        commands.put("mark", () -> new MarkCommand(terminal));
        commands.put("check", () -> new CheckCommand(terminal));
        commands.put("serve", () -> new ServeCommand(terminal));
        commands.put("theory", () -> new TheoryCommand(terminal));
        commands.put("kinds", () -> new KindsCommand(terminal));
        commands.put("bank", () -> new CommandLine(new BankCommand())
                .addSubcommand(new BankCommand.Listing(terminal))
                .addSubcommand(new BankCommand.Check(terminal)));
        commands.put("completion", CompletionCommand::new);
        return commands;
    }

    /** Loads the engine on another core while this one reads the arguments and the wording. */
    private static void loadEngineMeanwhile() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread loader =
                    new Thread(() -> Engine.solve(Problem.of("inverse-z").with("X", "z/((z-1)(z-2))")));
            loader.setDaemon(true);
            loader.start();
        }
    }

    /** What to tell the user about a failure that is not theirs. */
    static String ourFault(Throwable fault) {
        if (fault instanceof OutOfMemoryError) {
            return "out of memory; allow more, as in ZTUTOR_JAVA_OPTIONS=-Xmx2g";
        }
        return (fault instanceof SelfCheckException
                        ? "the working failed its own check and is withheld: " + fault.getMessage()
                        : "internal error: " + fault)
                + "; this is a fault in ztutor, so please report it with your input";
    }

    /** Those who work on ztutor can ask for stack traces by setting ZTUTOR_TRACE. */
    static void trace(Throwable fault) {
        if (System.getenv("ZTUTOR_TRACE") != null) {
            fault.printStackTrace();
        }
    }

    private static int report(Throwable fault, Terminal terminal) {
        if (fault instanceof CancellationException) {
            terminal.error("interrupted; nothing was written");
            return INTERRUPTED;
        }
        trace(fault);
        boolean theirs = fault instanceof InputException
                || fault instanceof InvalidPathException
                || fault instanceof UncheckedIOException;
        terminal.error(theirs ? String.valueOf(fault.getMessage()) : ourFault(fault));
        return theirs ? BAD_INPUT : OUR_FAULT;
    }

    private static int usage(ParameterException fault, Terminal terminal) {
        CommandLine command = fault.getCommandLine();
        terminal.error(String.valueOf(fault.getMessage()));
        // picocli compares pairs of letters, and so takes "slove" for serve.
        Optional<String> meant = Optional.empty();
        if (fault instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            meant = unmatched.isUnknownOption()
                    ? Spelling.suggest(
                            word, command.getCommandSpec().optionsMap().keySet())
                    : Spelling.suggest(word, command.getSubcommands().keySet())
                            .map(name -> command.getCommandSpec().qualifiedName() + " " + name);
        }
        if (meant.isPresent()) {
            terminal.err().println("Did you mean: " + meant.get() + "?");
        } else if (!UnmatchedArgumentException.printSuggestions(fault, terminal.err())
                && !command.getSubcommands().isEmpty()) {
            command.usage(terminal.err());
        } else {
            terminal.err().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        }
        return BAD_INPUT;
    }

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"ztutor " + (version == null ? "(unpackaged)" : version)};
        }
    }
}
