package org.ztutor.output.internal.platform;

import static org.ztutor.output.internal.platform.Xml.tag;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.templates.Templates;

/** Writes Moodle XML: a category for each question, holding a cloze, essay or multiple-choice question for each variant. */
public final class MoodleXml {
    public static final String NAME = "moodle.xml";

    /** Moodle imports only the grades on its list, which has each share down to a tenth. */
    private static final int FINEST_SHARE = 10;

    /** A box is as wide as its longest answer, so each gets this wrong one, which no right one is longer than. */
    private static final String DECOY = "-1.234567891e99";

    private MoodleXml() {}

    public static void write(Pools pools, OutputStream bytes) throws IOException {
        Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
        out.write(Xml.DECLARATION + "<quiz>\n");
        out.write(preamble(pools).source());
        for (Pools.Pool pool : pools.each("Moodle")) {
            out.write(category(pools, pool.name()).source());
            List<Variant> variants = pools.asked(pool, Asked::telling, variant -> false);
            for (int i = 0; i < variants.size(); i++) {
                Variant variant = variants.get(i);

                String name = String.format(
                        Locale.ROOT,
                        "%s, %s %03d",
                        pool.name(),
                        pools.templates().word("page-variant"),
                        i + 1);
                out.write(
                        question(name, variant, pool.marks(), pools.templates()).source());
            }
        }
        out.write("</quiz>\n");
        out.flush();
    }

    /** The format has questions but no quiz, so the instructions are a description to put first. */
    private static Xml preamble(Pools pools) {
        String html = pools.preamble().html();
        String name = pools.templates().word("field-instructions");
        return Xml.all(
                html.isEmpty()
                        ? Stream.empty()
                        : Stream.of(
                                category(pools, name),
                                tag("question", "type", "description")
                                        .of(
                                                tag("name").of(tag("text").text(name)),
                                                tag("questiontext", "format", "html")
                                                        .of(text(html)))));
    }

    private static Xml category(Pools pools, String name) {
        String path = "$course$/top/" + category(pools.exam().cover().title()) + "/" + category(name);
        return tag("question", "type", "category")
                .of(tag("category").of(tag("text").text(path)));
    }

    private static Xml text(String html) {
        return tag("text").text(Emoticons.parted(html));
    }

    private static Xml question(String name, Variant variant, BigDecimal marks, Templates templates) {
        Xml title = tag("name").of(tag("text").text(name));
        Xml feedback = html(
                "generalfeedback",
                "<div style=\"overflow-x:auto\">" + variant.feedback().get(0) + "</div>",
                variant);
        Field.Alone alone = variant.alone().orElse(null);
        if (alone == null) {
            List<Integer> weights = ClozeWeights.of(variant.parts());
            String text = QuestionText.of(
                    variant,
                    templates,
                    field -> gap(weights.get(field), variant.fields().get(field).reply()));
            return tag("question", "type", "cloze").of(title, html("questiontext", text, variant), feedback);
        }
        return tag("question", "type", alone instanceof Field.Essay ? "essay" : "multichoice")
                .of(
                        title,
                        html("questiontext", variant.text(), variant),
                        feedback,
                        tag("defaultgrade").text(marks.toPlainString()),
                        alone instanceof Field.Ticks ticks ? ticks(ticks) : essay((Field.Essay) alone, variant));
    }

    private static Xml essay(Field.Essay essay, Variant variant) {
        return Xml.all(Stream.of(
                tag("responseformat").text("editor"),
                tag("responserequired").text("1"),
                tag("responsefieldlines").text("15"),
                tag("attachments").text("0"),
                html("graderinfo", essay.model(), variant)));
    }

    /** The variants are shuffled already, and their feedback names the options by letter. */
    private static Xml ticks(Field.Ticks ticks) {
        return Xml.all(Stream.concat(
                Stream.of(
                        tag("single").text(String.valueOf(ticks.right().size() == 1)),
                        tag("shuffleanswers").text("false"),
                        tag("answernumbering").text("ABCD")),
                IntStream.range(0, ticks.options().size())
                        .mapToObj(i -> tag("answer", "fraction", fraction(ticks, i), "format", "html")
                                .of(text(ticks.options().get(i))))));
    }

    /** The right options share the marks. Among several, the wrong ones take as much away, so that ticking all earns nothing. */
    private static String fraction(Field.Ticks ticks, int option) {
        int right = ticks.right().size();
        if (right == 1 && !ticks.right().contains(option)) {
            return "0";
        }
        int sharing = ticks.right().contains(option)
                ? right
                : -Math.min(FINEST_SHARE, ticks.options().size() - right);
        return BigDecimal.valueOf(100)
                .divide(BigDecimal.valueOf(sharing), 5, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A single slash would open another category. */
    private static String category(String name) {
        return name.replaceAll("\\s+", " ")
                .replace("/", "//")
                .replaceAll("^/", " /")
                .replaceAll("/$", "/ ");
    }

    private static Xml html(String element, String html, Variant variant) {
        return tag(element, "format", "html")
                .of(
                        text(html),
                        Xml.all(variant.images().entrySet().stream()
                                .filter(image -> html.contains(image.getKey()))
                                .map(image -> tag("file", "name", image.getKey(), "path", "/", "encoding", "base64")
                                        .text(Base64.getEncoder().encodeToString(image.getValue())))));
    }

    private static String gap(int weight, Field.Reply reply) {
        if (reply instanceof Amount amount) {
            return amount.accepted().stream()
                    .map(value -> "=" + number(value) + ":" + amount.tolerance().toPlainString())
                    .collect(Collectors.joining("~", "{" + weight + ":NUMERICAL:", "~%0%" + DECOY + ":0}"));
        }
        Field.Choice choice = (Field.Choice) reply;
        return IntStream.range(0, choice.options().size())
                .mapToObj(i -> (i == choice.right() ? "=" : "%0%")
                        + Xml.escape(choice.options().get(i).replace('~', '-')).replaceAll("[}#]", "\\\\$0"))
                .collect(Collectors.joining("~", "{" + weight + ":MULTICHOICE:", "}"));
    }

    private static String number(BigDecimal value) {
        BigDecimal brief = value.round(new MathContext(10)).stripTrailingZeros();
        return brief.toPlainString().length() <= DECOY.length()
                ? brief.toPlainString()
                : brief.unscaledValue() + "e" + -brief.scale();
    }
}
