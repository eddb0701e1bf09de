package org.ztutor.output.internal.platform;

import static org.ztutor.output.internal.platform.Xml.tag;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes Moodle XML: a category for each question, holding a cloze question for each variant. */
public final class MoodleXml {
    public static final String NAME = "moodle.xml";

    private MoodleXml() {}

    public static void write(Pools pools, OutputStream bytes) throws IOException {
        Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
        out.write(Xml.DECLARATION + "<quiz>\n");
        for (Pools.Pool pool : pools.each("Moodle", "@@PLUGINFILE@@/")) {
            String path = "$course$/top/" + category(pools.exam().cover().title()) + "/" + category(pool.name());
            out.write(tag("question", "type", "category")
                    .of(tag("category").of(tag("text").text(path)))
                    .source());
            List<Variant> variants = pools.menus(pool.variants()).offeredIn(variant -> false);
            for (int i = 0; i < variants.size(); i++) {
                Variant variant = variants.get(i);
                List<Integer> weights = weights(variant.parts());
                String name = String.format(
                        Locale.ROOT,
                        "%s, %s %03d",
                        pool.name(),
                        pools.templates().word("page-variant"),
                        i + 1);
                String text = variant.text(
                        pools.templates(),
                        field -> gap(
                                weights.get(field), variant.fields().get(field).reply()));
                out.write(tag("question", "type", "cloze")
                        .of(
                                tag("name").of(tag("text").text(name)),
                                html("questiontext", text, variant),
                                html("generalfeedback", variant.solution(), variant))
                        .source());
            }
        }
        out.write("</quiz>\n");
        out.flush();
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
                        tag("text").text(html),
                        Xml.all(variant.images().entrySet().stream()
                                .filter(image -> html.contains(image.getKey()))
                                .map(image -> tag("file", "name", image.getKey(), "path", "/", "encoding", "base64")
                                        .text(Base64.getEncoder().encodeToString(image.getValue())))));
    }

    private static String gap(int weight, Field.Reply reply) {
        if (reply instanceof Field.Amount amount) {
            return amount.accepted().stream()
                    .map(value -> "=" + value.toPlainString() + ":"
                            + amount.tolerance().toPlainString())
                    .collect(Collectors.joining("~", "{" + weight + ":NUMERICAL:", "}"));
        }
        Field.Choice choice = (Field.Choice) reply;
        return IntStream.range(0, choice.options().size())
                .mapToObj(i -> (i == choice.right() ? "=" : "%0%")
                        + Xml.escape(choice.options().get(i).replace('~', '-')).replaceAll("[}#]", "\\\\$0"))
                .collect(Collectors.joining("~", "{" + weight + ":MULTICHOICE:", "}"));
    }

    /** Weights must be whole. They add up to each part's marks, times the least factor that lets every field have one. */
    static List<Integer> weights(List<Variant.Part> parts) {
        int factor = IntStream.iterate(1, tried -> tried + 1)
                .filter(tried -> parts.stream().allMatch(part -> {
                    BigDecimal points = part.marks().multiply(BigDecimal.valueOf(tried));
                    return points.signum() == 0
                            || (points.stripTrailingZeros().scale() <= 0
                                    && points.intValue() >= part.fields().size());
                }))
                .findFirst()
                .orElseThrow();
        List<Integer> weights = new ArrayList<>();
        for (Variant.Part part : parts) {
            int points = part.marks().multiply(BigDecimal.valueOf(factor)).intValue();
            int count = part.fields().size();
            IntStream.range(0, count).forEach(field -> weights.add(Math.max(1, (points + field) / count)));
        }
        return weights;
    }
}
