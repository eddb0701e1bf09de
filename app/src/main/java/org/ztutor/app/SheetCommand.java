package org.ztutor.app;

import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.ztutor.bank.Template;
import org.ztutor.generator.Drawn;
import org.ztutor.generator.Sheet;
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

@Command(name = "sheet", description = "Draw a sheet of practice problems.")
final class SheetCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    Selection selection = new Selection();

    @Option(names = "--count", paramLabel = "N", description = "How many problems (5).")
    int count = 5;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The same seed gives the same sheet; without one, each sheet is new.")
    @Nullable
    Long seed;

    @Option(names = "--key", description = "Add the answer key.")
    boolean key;

    @Option(names = "--hints", description = "The self-study form: hints first, the answer last.")
    boolean hints;

    @Option(names = "--title", paramLabel = "TEXT", description = "The sheet's title.")
    String title = "";

    @Mixin
    BankOption banks = new BankOption();

    @Mixin
    Destination destination = new Destination();

    SheetCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Format format = destination.format();
        Renderer renderer = destination.renderer();
        renderer.checkName(title, format);
        List<Template> templates = banks.bank(terminal).select(selection.selector());
        long chosen = seed == null ? ThreadLocalRandom.current().nextInt(1_000_000) : seed;
        List<Drawn> problems = Sheet.draw(templates, count, chosen, terminal::warn);
        Warnings warnings = renderer.warnings(terminal::warn);
        for (Drawn drawn : problems) {
            String id = drawn.origin().template();
            templates.stream()
                    .filter(template -> template.id().equals(id))
                    .forEach(template ->
                            warnings.tell(drawn.solution(), template.place().file(), "template " + id));
        }
        List<Item> items = problems.stream()
                .<Item>map(drawn -> Item.of(drawn.solution())
                        .drawn(
                                drawn.origin().template(),
                                drawn.origin().difficulty(),
                                drawn.origin().seed()))
                .toList();
        destination.write(
                renderer.render(
                        new Document(
                                Heading.titled(title),
                                hints ? View.STUDY : key ? View.SHEET_WITH_KEY : View.SHEET,
                                items),
                        format),
                terminal);
        if (seed == null) {
            terminal.err().println("ztutor: for this sheet again, or its key, add --seed " + chosen);
        }
    }
}
