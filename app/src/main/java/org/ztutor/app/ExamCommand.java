package org.ztutor.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.InputException;
import org.ztutor.generator.Origin;
import org.ztutor.generator.Redraw;
import org.ztutor.output.ExamFormat;
import org.ztutor.output.Publication;
import org.ztutor.output.Publisher;
import org.ztutor.output.Setting;
import org.ztutor.templates.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(name = "exam", description = "Write a paper and a key for every student or variant.")
final class ExamCommand implements Runnable {

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "An exam file; or the manifest.json of an exam, to write it again.")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "The folder to write to. Papers already issued from it are kept.")
    @Nullable
    Path folder;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            split = ",",
            defaultValue = "pdf",
            description = "pdf (the default), html, tex, moodle or qti.")
    List<String> formats = new ArrayList<>();

    @Option(names = "--redraw", description = "Draw anew the questions that have changed since the papers were issued.")
    boolean redraw;

    @Option(
            names = "--redraw-question",
            paramLabel = "N",
            split = ",",
            description = "Draw this question anew, by its number or id, even if it has not changed.")
    List<String> redrawn = new ArrayList<>();

    @Option(names = "--fresh", description = "Draw every paper anew. The old manifest is kept.")
    boolean fresh;

    @Option(
            names = "--forget",
            paramLabel = "OPTION",
            split = ",",
            description = "Drop an option that the manifest remembers: templates, font, digits or detail.")
    List<String> forgotten = new ArrayList<>();

    @Spec
    @Nullable
    CommandSpec spec;

    @Mixin
    BankOption banks = new BankOption();

    @Mixin
    Style style = new Style();

    ExamCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        boolean manifest = file.toString().toLowerCase(Locale.ROOT).matches("(?s).*manifest[^/\\\\]*\\.json");
        if (folder == null && !manifest) {
            throw new InputException("name the folder to write to, as in: ztutor exam " + file + " --out build/exam");
        }
        if (manifest && (redraw || !redrawn.isEmpty())) {
            throw new InputException("a manifest alone cannot draw anything anew; name the exam file instead");
        }
        Path out = folder == null ? Objects.requireNonNullElse(file.getParent(), Path.of(".")) : folder;
        Publisher publisher = Publisher.of(
                        style.options(Options.DEFAULT.paper()),
                        formats.stream().map(ExamFormat::named).collect(Collectors.toSet()),
                        terminal)
                .recalling(recalled())
                .redrawing(new Redraw(redraw, Set.copyOf(redrawn)));
        report(
                manifest ? publisher.rebuild(file, out, fresh) : publisher.publish(file, banks.folders, out, fresh),
                out);
    }

    /** The settings that this command line neither gives nor drops. */
    private Set<Setting> recalled() {
        ParseResult typed = Objects.requireNonNull(spec).commandLine().getParseResult();
        Set<Setting> recalled = EnumSet.allOf(Setting.class);
        recalled.removeIf(
                setting -> typed.hasMatchedOption("--" + setting.name().toLowerCase(Locale.ROOT)));
        for (String name : forgotten) {
            recalled.remove(EnumSet.range(Setting.DIGITS, Setting.FONT).stream()
                    .filter(setting -> name.strip().matches("(?i)-*" + setting + "s?"))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "--forget takes templates, font, digits or detail, not '" + name + "'")));
        }
        return recalled;
    }

    private void report(Publication done, Path out) {
        int papers = done.exam().papers().size();
        terminal.close();
        terminal.out()
                .println(papers + (papers == 1 ? " paper with its key" : " papers with their keys")
                        + (done.kept() == 0 ? "" : " (" + done.kept() + " kept, " + (papers - done.kept()) + " new)")
                        + " in " + out + ": "
                        + listed(done.files()));
        terminal.table(done.exam().papers().get(0).questions().stream()
                .map(question -> List.of(
                        "  Question " + question.problem().id(),
                        "marks: "
                                + Objects.requireNonNull(question.problem().marks())
                                        .toPlainString(),
                        question.origin().map(Origin::template).orElse("the same for everybody")))
                .toList());
        terminal.notes().forEach(terminal.out()::println);
    }

    /** The files, with each folder named once. */
    static String listed(List<String> files) {
        return files.stream()
                .map(name -> name.replaceAll("/.*", "/"))
                .distinct()
                .collect(Collectors.joining(" "));
    }
}
