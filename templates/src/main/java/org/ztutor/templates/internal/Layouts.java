package org.ztutor.templates.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Spelling;
import org.ztutor.templates.internal.Sources.Source;

/** The layout files, each the user's or else the shipped one. FreeMarker is not started until one is filled. */
public final class Layouts {
    static final List<String> NAMES = List.of(
            "web.ftlh",
            "pdf.ftlh",
            "shared.ftlh",
            "document.tex",
            "page.css",
            "web.css",
            "pdf.css",
            "custom.css",
            "scheme.ftlh",
            "scheme-web.ftlh",
            "scheme-fragment.ftlh",
            "scheme-pdf.ftlh",
            "scheme-document.tex",
            "scheme.css",
            "formula.js",
            "answer.js",
            "judging.ftlh",
            "typed.js",
            "rounding.js",
            "values.js",
            "conditions.js",
            "fractions.js",
            "study.js");

    private final Map<String, Source> overrides = new HashMap<>();
    private @Nullable LayoutEngine engine;

    public Layouts(@Nullable Path folder) {
        for (Path file : folder == null ? List.<Path>of() : Sources.list(folder, "layout")) {
            String name = file.getFileName().toString();
            if (NAMES.contains(name)) {
                overrides.put(name, Sources.read(file));
            } else if (name.endsWith(".ftlh") || name.endsWith(".css")) {
                throw new InputException(file + " replaces no layout; "
                        + Spelling.advice(name, NAMES, "those are " + String.join(", ", NAMES)));
            }
        }
    }

    public String fill(String layout, Record model, UnaryOperator<String> words, UnaryOperator<String> escape) {
        return engine().fill(layout, model, words, escape);
    }

    private synchronized LayoutEngine engine() {
        if (engine == null) {
            Map<String, Source> files = new HashMap<>(overrides);
            NAMES.forEach(name -> files.computeIfAbsent(name, missing -> Sources.shipped("layout/" + missing)));
            engine = new LayoutEngine(files);
        }
        return engine;
    }
}
