package org.ztutor.output.internal.platform;

import static org.ztutor.output.internal.platform.Xml.tag;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a QTI 1.2 quiz for Canvas, in which each question is a group that deals one of its variants. */
public final class QtiPackage {
    public static final String NAME = "qti.zip";

    static final String IMAGES = "images/";

    private final Pools pools;
    private final ZipOutputStream zip;
    private final String id;
    private final SortedMap<String, byte[]> images = new TreeMap<>();
    private BigDecimal total = BigDecimal.ZERO;

    private QtiPackage(Pools pools, ZipOutputStream zip) {
        this.pools = pools;
        this.zip = zip;
        id = "ztutor_" + pools.exam().fingerprint().replaceAll("\\W", "");
    }

    public static void write(Pools pools, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            QtiPackage qti = new QtiPackage(pools, zip);
            qti.assessment();
            qti.entry(qti.metaFile());
            qti.text(Xml.DECLARATION + qti.meta().source());
            qti.entry("imsmanifest.xml");
            qti.text(Xml.DECLARATION + qti.manifest().source());
            for (Map.Entry<String, byte[]> image : qti.images.entrySet()) {
                qti.entry(IMAGES + image.getKey());
                zip.write(image.getValue());
            }
        }
    }

    private void assessment() throws IOException {
        Xml.Tag root = tag("questestinterop", "xmlns", "http://www.imsglobal.org/xsd/ims_qtiasiv1p2");
        Xml.Tag assessment =
                tag("assessment", "ident", id, "title", pools.exam().cover().title());
        Xml.Tag all = tag("section", "ident", "root_section");
        entry(quizFile());
        text(Xml.DECLARATION
                + root.start()
                + assessment.start()
                + tag("qtimetadata")
                        .of(
                                Xml.all(pools.preamble().minutes().stream()
                                        .map(limit -> QtiItem.datum("qmd_timelimit", limit.toString()))),
                                QtiItem.datum("cc_maxattempts", "1"))
                        .source()
                + all.start());
        int number = 0;
        for (Pools.Pool pool : pools.each("QTI")) {
            group(pool, id + "_q" + ++number);
        }
        text(all.end() + assessment.end() + root.end());
    }

    private void group(Pools.Pool pool, String group) throws IOException {
        total = total.add(pool.marks());
        Xml.Tag section = tag("section", "ident", group, "title", pool.name());
        text(section.start()
                + tag("selection_ordering")
                        .of(tag("selection")
                                .of(
                                        tag("selection_number").text("1"),
                                        tag("selection_extension")
                                                .of(tag("points_per_item")
                                                        .text(pool.marks().toPlainString()))))
                        .source());
        // An item takes one typed number at most, so as few samples as will do stand for a sequence or a function.
        List<Variant> variants =
                pools.asked(pool, Asked::briefly, variant -> variant.fields().size() > 1);
        for (int i = 0; i < variants.size(); i++) {
            String item = new QtiItem(
                            group + "_v" + (i + 1), pool.name(), pool.marks(), variants.get(i), pools.templates())
                    .xml()
                    .source();
            variants.get(i).images().entrySet().stream()
                    .filter(image -> item.contains(image.getKey()))
                    .forEach(image -> images.put(image.getKey(), image.getValue()));
            text(item);
        }
        text(section.end());
    }

    private Xml meta() {
        Optional<Integer> minutes = pools.preamble().minutes();
        if (minutes.isEmpty() && !pools.exam().cover().duration().isEmpty()) {
            pools.warn("the Canvas quiz gets no time limit from the duration '"
                    + pools.exam().cover().duration() + "'; set one there, or write it as in '90 minutes'");
        }
        return tag("quiz", "identifier", id, "xmlns", "http://canvas.instructure.com/xsd/cccv1p0")
                .of(
                        tag("title").text(pools.exam().cover().title()),
                        tag("description").text(pools.preamble().html()),
                        tag("shuffle_answers").text("false"),
                        tag("hide_results").text("always"),
                        tag("quiz_type").text("assignment"),
                        tag("points_possible").text(total.toPlainString()),
                        Xml.all(minutes.stream().map(limit -> tag("time_limit").text(limit.toString()))),
                        tag("allowed_attempts").text("1"),
                        tag("available").text("false"));
    }

    private Xml manifest() {
        Xml quiz = tag("resource", "identifier", id, "type", "imsqti_xmlv1p2")
                .of(
                        file(quizFile()),
                        tag("dependency", "identifierref", id + "_meta").of());
        Xml meta = resource(id + "_meta", "associatedcontent/imscc_xmlv1p1/learning-application-resource", metaFile());
        return tag("manifest", "identifier", id + "_manifest", "xmlns", "http://www.imsglobal.org/xsd/imscp_v1p1")
                .of(
                        tag("metadata")
                                .of(
                                        tag("schema").text("IMS Content"),
                                        tag("schemaversion").text("1.1.3")),
                        tag("organizations").of(),
                        tag("resources")
                                .of(
                                        quiz,
                                        meta,
                                        Xml.all(images.keySet().stream()
                                                .map(name -> resource(
                                                        "image_" + name.substring(0, name.indexOf('.')),
                                                        "webcontent",
                                                        IMAGES + name)))));
    }

    private static Xml resource(String identifier, String type, String path) {
        return tag("resource", "identifier", identifier, "type", type, "href", path)
                .of(file(path));
    }

    private static Xml file(String path) {
        return tag("file", "href", path).of();
    }

    private String quizFile() {
        return id + "/" + id + ".xml";
    }

    private String metaFile() {
        return id + "/assessment_meta.xml";
    }

    /** A fixed date keeps the bytes the same from run to run. */
    private void entry(String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
    }

    private void text(String xml) throws IOException {
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
    }
}
