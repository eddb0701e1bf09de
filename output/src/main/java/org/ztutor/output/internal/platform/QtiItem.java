package org.ztutor.output.internal.platform;

import static org.ztutor.output.internal.platform.Xml.tag;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.templates.Templates;

/** One variant as a QTI 1.2 item of a type that Canvas knows: one number, one choice, several menus, an essay, or options to tick. */
record QtiItem(String id, String title, BigDecimal marks, Variant variant, Templates templates) {
    private static final String ONLY = "response1";
    private static final String FEEDBACK = "general_fb";
    private static final BigDecimal ALL = BigDecimal.valueOf(100);

    /** Canvas saves no more than 5,120 characters, and its addresses of images are longer than ours. */
    private static final int LONGEST_FEEDBACK = 4800;

    /** Canvas keeps four decimal places, of what is typed and of the answer. Rounding both must stay well within the margin. */
    private static final int PLACES = 4;

    private static final BigDecimal LEAST_MARGIN = new BigDecimal("0.0002");

    Xml xml() {
        List<Field> fields = variant.fields();
        if (fields.get(0).reply() instanceof Field.Ticks ticks) {
            return ticks(ticks);
        } else if (fields.get(0).reply() instanceof Field.Essay) {
            return item(
                    "essay_question",
                    variant.text(),
                    tag("response_str", "ident", ONLY, "rcardinality", "Single")
                            .of(tag("render_fib")
                                    .of(tag("response_label", "ident", "answer1", "rshuffle", "No")
                                            .of())),
                    Xml.all(Stream.empty()));
        } else if (fields.size() > 1) {
            List<Integer> numbers = IntStream.range(0, fields.size()).boxed().toList();
            return item(
                    "multiple_dropdowns_question",
                    QuestionText.of(variant, templates, field -> "[" + blank(field) + "]"),
                    Xml.all(numbers.stream().map(field -> tag("response_lid", "ident", "response_" + blank(field))
                            .of(tag("material").of(tag("mattext").text(blank(field))), options(field)))),
                    Xml.all(numbers.stream().map(field -> tag("respcondition", "continue", "Yes")
                            .of(
                                    tag("conditionvar").of(chosen("response_" + blank(field), field)),
                                    score("Add", share(field))))));
        }
        if (fields.get(0).reply() instanceof Amount amount) {
            return numerical(amount);
        }
        return item(
                "multiple_choice_question",
                QuestionText.of(variant, templates, field -> "?"),
                tag("response_lid", "ident", ONLY, "rcardinality", "Single").of(options(0)),
                right(chosen(ONLY, 0)));
    }

    /** A number too small for four places is asked times a power of ten. */
    private Xml numerical(Amount amount) {
        int power = amount.tolerance().signum() == 0
                ? 0
                : IntStream.iterate(0, tried -> tried + 1)
                        .filter(tried ->
                                amount.tolerance().movePointRight(tried).compareTo(LEAST_MARGIN) >= 0)
                        .findFirst()
                        .orElseThrow();
        String times = power == 0
                ? ""
                : " <strong>"
                        + PlatformSetter.words(templates
                                .word("field-times")
                                .replace("%s", BigInteger.TEN.pow(power).toString()))
                        + "</strong>";
        BigDecimal margin = kept(amount.tolerance().movePointRight(power), RoundingMode.DOWN);
        return item(
                "numerical_question",
                QuestionText.of(variant, templates, field -> "?" + times),
                tag("response_str", "ident", ONLY, "rcardinality", "Single")
                        .of(tag("render_fib", "fibtype", "Decimal")
                                .of(tag("response_label", "ident", "answer1").of())),
                Xml.all(amount.accepted().stream()
                        .map(value -> right(near(kept(value.movePointRight(power), RoundingMode.HALF_UP), margin)))));
    }

    private static BigDecimal kept(BigDecimal number, RoundingMode rounding) {
        return number.setScale(PLACES, rounding).stripTrailingZeros();
    }

    private String feedback() {
        List<String> lengths = variant.feedback();
        return lengths.stream()
                .filter(html -> addressed(html).length() <= LONGEST_FEEDBACK)
                .findFirst()
                .orElse(lengths.get(lengths.size() - 1));
    }

    private static String addressed(String html) {
        return html.replace("src=\"" + PlatformSetter.IMAGE_FOLDER, "src=\"%24IMS-CC-FILEBASE%24/" + QtiPackage.IMAGES);
    }

    /** Canvas letters no options, and the feedback goes by letter. */
    private Xml ticks(Field.Ticks ticks) {
        boolean single = ticks.right().size() == 1;
        List<Integer> places =
                IntStream.range(0, ticks.options().size()).boxed().toList();
        Xml options = Xml.all(places.stream().map(i -> tag("response_label", "ident", option(0, i))
                .of(material(
                        "text/html",
                        "(" + (char) ('A' + i) + ") " + ticks.options().get(i)))));
        Xml conditions = Xml.all(places.stream()
                .filter(i -> !single || ticks.right().contains(i))
                .map(i -> {
                    Xml ticked = tag("varequal", "respident", ONLY).text(option(0, i));
                    return ticks.right().contains(i) ? ticked : tag("not").of(ticked);
                }));
        return item(
                single ? "multiple_choice_question" : "multiple_answers_question",
                variant.text(),
                tag("response_lid", "ident", ONLY, "rcardinality", single ? "Single" : "Multiple")
                        .of(tag("render_choice").of(options)),
                right(single ? conditions : tag("and").of(conditions)));
    }

    private Xml item(String type, String text, Xml responses, Xml scoring) {
        return tag("item", "ident", id, "title", title)
                .of(
                        tag("itemmetadata")
                                .of(tag("qtimetadata")
                                        .of(
                                                datum("question_type", type),
                                                datum("points_possible", marks.toPlainString()))),
                        tag("presentation").of(material("text/html", addressed(text)), responses),
                        tag("resprocessing")
                                .of(
                                        tag("outcomes")
                                                .of(tag(
                                                                "decvar",
                                                                "maxvalue",
                                                                "100",
                                                                "minvalue",
                                                                "0",
                                                                "varname",
                                                                "SCORE",
                                                                "vartype",
                                                                "Decimal")
                                                        .of()),
                                        tag("respcondition", "continue", "Yes")
                                                .of(
                                                        tag("conditionvar")
                                                                .of(tag("other").of()),
                                                        tag(
                                                                        "displayfeedback",
                                                                        "feedbacktype",
                                                                        "Response",
                                                                        "linkrefid",
                                                                        FEEDBACK)
                                                                .of()),
                                        scoring),
                        tag("itemfeedback", "ident", FEEDBACK)
                                .of(tag("flow_mat").of(material("text/html", addressed(feedback())))));
    }

    static Xml datum(String label, String entry) {
        return tag("qtimetadatafield")
                .of(tag("fieldlabel").text(label), tag("fieldentry").text(entry));
    }

    private static Xml material(String type, String text) {
        return tag("material").of(tag("mattext", "texttype", type).text(text));
    }

    private static Xml near(BigDecimal value, BigDecimal tolerance) {
        return tag("or")
                .of(
                        tag("varequal", "respident", ONLY).text(value.toPlainString()),
                        tag("and")
                                .of(
                                        tag("vargte", "respident", ONLY)
                                                .text(value.subtract(tolerance).toPlainString()),
                                        tag("varlte", "respident", ONLY)
                                                .text(value.add(tolerance).toPlainString())));
    }

    private static Xml right(Xml condition) {
        return tag("respcondition", "continue", "No").of(tag("conditionvar").of(condition), score("Set", ALL));
    }

    private static Xml score(String action, BigDecimal percent) {
        return tag("setvar", "action", action, "varname", "SCORE").text(percent.toPlainString());
    }

    /** Equal shares, as Canvas gives them, which add up to exactly 100. */
    private BigDecimal share(int field) {
        BigDecimal count = BigDecimal.valueOf(variant.fields().size());
        BigDecimal each = ALL.divide(count, 2, RoundingMode.DOWN);
        return field > 0 ? each : ALL.subtract(each.multiply(count.subtract(BigDecimal.ONE)));
    }

    private Xml options(int field) {
        List<String> options = choice(field).options();
        return tag("render_choice")
                .of(Xml.all(IntStream.range(0, options.size())
                        .mapToObj(i -> tag("response_label", "ident", option(field, i))
                                .of(material("text/plain", options.get(i))))));
    }

    private Xml chosen(String response, int field) {
        return tag("varequal", "respident", response)
                .text(option(field, choice(field).right()));
    }

    private Field.Choice choice(int field) {
        return (Field.Choice) variant.fields().get(field).reply();
    }

    private static String option(int field, int index) {
        return String.valueOf(100 * (field + 1) + index);
    }

    private static String blank(int field) {
        return "field" + (field + 1);
    }
}
