package org.ztutor.app;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.ztutor.engine.Engine;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Notation;
import org.ztutor.output.Format;
import org.ztutor.output.Renderer;
import org.ztutor.templates.Card;
import org.ztutor.templates.Cards;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "theory",
        description = "List the theory cards, show one, or print a formula sheet.",
        footer = {"", "Examples: ztutor theory final value", "          ztutor theory --sheet -o formulas.pdf"})
final class TheoryCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "NAME", description = "A card's name, or words that find it.")
    List<String> words = new ArrayList<>();

    @Option(names = "--sheet", description = "The statements and conditions alone, as a formula sheet.")
    boolean sheet;

    @Option(names = "--topic", paramLabel = "TOPIC", split = ",", description = "Only the cards of these topics.")
    List<String> topics = new ArrayList<>();

    @Mixin
    Destination destination = new Destination();

    TheoryCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Format format = destination.format();
        Renderer renderer = destination.renderer();
        Cards cards = Templates.of(destination.style.templates)
                .wording(Notation.FRACTIONS)
                .cards();
        List<Card> chosen = chosen(cards);
        boolean one = !sheet && !words.isEmpty() && chosen.size() == 1;
        byte[] file;
        if (format == Format.JSON) {
            file = json(chosen, one, renderer);
        } else if (one) {
            file = renderer.render(cards.page(chosen.get(0), example(chosen.get(0))), format);
        } else if (sheet || format != Format.TEXT) {
            file = renderer.render(cards.sheet(chosen), format);
        } else {
            file = listing(chosen).getBytes(StandardCharsets.UTF_8);
        }
        destination.write(file, terminal);
        return Main.DONE;
    }

    private List<Card> chosen(Cards cards) {
        List<Card> all = cards.all();
        List<String> known = all.stream().map(Card::topic).distinct().toList();
        List<String> wanted = topics.stream().map(Spelling::normal).toList();
        for (String topic : wanted) {
            if (!known.contains(topic)) {
                throw new InputException("there is no topic '" + topic + "'; "
                        + Spelling.advice(topic, known, "the topics are " + String.join(", ", known)));
            }
        }
        String typed = String.join(" ", words);
        List<Card> ofTopic = all.stream()
                .filter(card -> card.topic().equals(Spelling.normal(typed)))
                .toList();
        List<Card> chosen = (words.isEmpty() ? all : ofTopic.isEmpty() ? cards.find(typed) : ofTopic)
                .stream()
                        .filter(card -> wanted.isEmpty() || wanted.contains(card.topic()))
                        .toList();
        if (chosen.isEmpty()) {
            throw new InputException("no card" + (wanted.isEmpty() ? "" : " of that topic") + " fits '" + typed
                    + "'; ztutor theory lists them all");
        }
        return chosen;
    }

    private static Solution example(Card card) {
        try {
            return Engine.solve(card.example());
        } catch (InputException refusal) {
            throw new InputException("the example of the card " + card.name() + ": " + refusal.getMessage());
        }
    }

    private static String listing(List<Card> cards) {
        StringBuilder text = new StringBuilder();
        String topic = "";
        for (Card card : cards) {
            if (!card.topic().equals(topic)) {
                topic = card.topic();
                text.append(String.format("%s%s (%s)\n", text.isEmpty() ? "" : "\n", card.topicTitle(), topic));
            }
            text.append(String.format("  %-28s %s\n", card.name(), card.title()));
        }
        return text.toString();
    }

    private byte[] json(List<Card> cards, boolean one, Renderer renderer) throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        ObjectNode root = mapper.createObjectNode();
        ArrayNode list = root.putArray("cards");
        for (Card card : cards) {
            ObjectNode node = list.addObject()
                    .put("name", card.name())
                    .put("topic", card.topic())
                    .put("title", card.title());
            if (one || sheet) {
                put(node.putObject("statement"), card.statement());
                put(node.putObject("conditions"), card.conditions());
            }
            if (one) {
                put(node.putObject("why"), card.why());
                Document example = new Document(Heading.NONE, View.SOLUTIONS, List.of(Item.of(example(card))));
                node.set(
                        "example",
                        mapper.readTree(renderer.render(example, Format.JSON)).at("/problems/0"));
            }
        }
        return (root.toPrettyString().replace("\r", "") + "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** As plain text, and with its formulas in TeX between dollar signs. */
    private static void put(ObjectNode node, Prose prose) {
        node.put("text", prose.text())
                .put(
                        "latex",
                        prose.spans().stream()
                                .map(span -> span instanceof Prose.Maths formula
                                        ? "$" + formula.tex() + "$"
                                        : span.text().replace("$", "\\$"))
                                .collect(Collectors.joining()));
    }
}
