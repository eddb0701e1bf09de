package org.ztutor.app;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.ztutor.bank.Cover;
import org.ztutor.engine.Problem;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Progress;
import org.ztutor.generator.Question;
import org.ztutor.generator.SolvedQuestions;
import org.ztutor.generator.Student;
import org.ztutor.output.internal.platform.MoodleXml;
import org.ztutor.output.internal.platform.Pools;
import org.ztutor.output.internal.platform.QtiPackage;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;

/** One draw of every shipped template, exported once for both platforms and read back from the files. */
final class ExportedBank {

    static final Pools POOLS = new Pools(exam(), Templates.of(null), Options.DEFAULT, Progress.SILENT);
    static final byte[] MOODLE_FILE = moodle();
    static final Map<String, byte[]> QTI_FILES = qti();
    private static final Pattern GAP = Pattern.compile("\\{\\d+:(NUMERICAL|MULTICHOICE):([^}]*)}");
    static final List<Exported> MOODLE = elements(parse(MOODLE_FILE), "question")
            .filter(question -> !question.getAttribute("type").equals("category"))
            .map(ExportedBank::ofMoodle)
            .toList();
    static final List<Exported> CANVAS = elements(
                    parse(QTI_FILES.values().iterator().next()), "item")
            .map(ExportedBank::ofCanvas)
            .toList();

    private ExportedBank() {}

    /** @param name holds the template's id */
    record Exported(String name, String text, String feedback, List<Gap> gaps) {
        @Override
        public String toString() {
            return name;
        }
    }

    /** A field: the options if it is a menu, and the numbers that it takes with their margin. */
    record Gap(List<String> options, List<BigDecimal> right, BigDecimal margin) {
        /** A menu takes the numbers that round to its right option. */
        static Gap menu(List<String> options, String chosen) {
            if (!chosen.matches("−?[\\d.]+")) {
                return new Gap(options, List.of(), BigDecimal.ZERO);
            }
            BigDecimal right = new BigDecimal(chosen.replace('−', '-'));
            int places = right.scale() + Math.max(0, 4 - right.precision());
            return new Gap(
                    options, List.of(right), right.signum() == 0 ? BigDecimal.ZERO : BigDecimal.valueOf(5, places + 1));
        }

        boolean takes(BigDecimal typed) {
            return right.stream().anyMatch(value -> value.subtract(typed).abs().compareTo(margin) <= 0);
        }
    }

    private static Exam exam() {
        List<Question> questions =
                BankSamples.ALL.stream().map(ExportedBank::question).toList();

        return new Exam(
                new Cover("Bank", "", "", "", "", "", false, false),
                1,
                "bank",
                Collections.nCopies(questions.size(), 0),
                List.of(new Exam.Paper(new Student("A", ""), "A", questions)));
    }

    /** The question is named after its template. */
    private static Question question(BankSamples.Sample sample) {
        Problem drawn = sample.problem();
        return SolvedQuestions.of(
                new Problem(
                        sample.toString(),
                        drawn.kind(),
                        drawn.givens(),
                        drawn.text(),
                        drawn.marks(),
                        drawn.use(),
                        drawn.parts(),
                        0),
                sample.solution());
    }

    private static byte[] moodle() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            MoodleXml.write(POOLS, out);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return out.toByteArray();
    }

    private static Map<String, byte[]> qti() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Map<String, byte[]> files = new LinkedHashMap<>();
        try {
            QtiPackage.write(POOLS, out);
            ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(out.toByteArray()));
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return files;
    }

    private static Exported ofMoodle(Element question) {
        String text = text(first(question, "questiontext"), "text");
        return new Exported(
                text(question, "name").strip(), text, text(first(question, "generalfeedback"), "text"), gaps(text));
    }

    /** The fields in a piece of a Moodle question. */
    static List<Gap> gaps(String cloze) {
        return GAP.matcher(cloze).results().map(ExportedBank::gap).toList();
    }

    private static Gap gap(MatchResult gap) {
        List<String> answers = List.of(gap.group(2).split("~"));
        List<String[]> right = answers.stream()
                .filter(answer -> answer.startsWith("="))
                .map(answer -> answer.substring(1).split(":"))
                .toList();
        return gap.group(1).equals("NUMERICAL")
                ? new Gap(
                        List.of(),
                        right.stream().map(answer -> new BigDecimal(answer[0])).toList(),
                        new BigDecimal(right.get(0)[1]))
                : Gap.menu(
                        answers.stream()
                                .map(answer -> answer.replaceFirst("^(=|%0%)", ""))
                                .toList(),
                        right.get(0)[0]);
    }

    private static Exported ofCanvas(Element item) {
        List<String> scoring = texts(item, "varequal").toList();
        List<Gap> gaps = elements(item, "render_choice")
                .map(menu -> Gap.menu(
                        texts(menu, "mattext").toList(),
                        elements(menu, "response_label")
                                .filter(option -> scoring.contains(option.getAttribute("ident")))
                                .map(option -> text(option, "mattext"))
                                .findFirst()
                                .orElseThrow()))
                .toList();
        if (text(item, "fieldentry").equals("numerical_question")) {
            List<BigDecimal> right = scoring.stream().map(BigDecimal::new).toList();
            gaps = List.of(new Gap(List.of(), right, new BigDecimal(text(item, "varlte")).subtract(right.get(0))));
        }
        return new Exported(
                item.getAttribute("title"), text(item, "mattext"), text(first(item, "itemfeedback"), "mattext"), gaps);
    }

    static Element parse(byte[] xml) {
        try {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(xml))
                    .getDocumentElement();
        } catch (IOException | SAXException | ParserConfigurationException fault) {
            throw new AssertionError(fault);
        }
    }

    private static Stream<Element> elements(Element within, String name) {
        NodeList nodes = within.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
    }

    private static Element first(Element within, String name) {
        return elements(within, name).findFirst().orElseThrow();
    }

    private static Stream<String> texts(Element within, String name) {
        return elements(within, name).map(Element::getTextContent);
    }

    private static String text(Element within, String name) {
        return first(within, name).getTextContent();
    }
}
