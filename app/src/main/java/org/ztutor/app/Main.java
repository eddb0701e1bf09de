package org.ztutor.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import org.ztutor.engine.InputException;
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

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), args));
    }

    static int run(OutputStream out, OutputStream err, String... args) {
        Terminal terminal = new Terminal(out, err);
        CommandLine line = new CommandLine(new Main())
                .addSubcommand(new SolveCommand(terminal))
                .addSubcommand(new SheetCommand(terminal))
                .addSubcommand(new ExamCommand(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new ServeCommand(terminal))
                .addSubcommand(new KindsCommand(terminal))
                .addSubcommand(new CommandLine(new BankCommand())
                        .addSubcommand(new BankCommand.Listing(terminal))
                        .addSubcommand(new BankCommand.Check(terminal)))
                .addSubcommand(new CompletionCommand())
                .setOut(terminal.out())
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
