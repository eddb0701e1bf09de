package org.ztutor.app.internal.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The page's own files. They are read from the program once, by name, so no request can choose a path. */
final class Assets {
    private static final List<String> NAMES = List.of(
            "index.html",
            "icon.svg",
            "style.css",
            "main.js",
            "api.js",
            "dom.js",
            "words.js",
            "working.js",
            "solve.js",
            "givens.js",
            "editor.js",
            "controls.js",
            "uploads.js",
            "practise.js",
            "guide.js",
            "answers.js",
            "progress.js",
            "overview.js",
            "exam.js",
            "questions.js",
            "papers.js",
            "exercise.js",
            "lines.js",
            "kept.js",
            "own.js",
            "theory.js",
            "slips.js",
            "mock.js",
            "mockpaper.js",
            "mark.js",
            "markboxes.js",
            "following.js",
            "heldexam.js");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "svg", "image/svg+xml", "css", "text/css", "js", "text/javascript");

    private Assets() {}

    /** Each file by the path that serves it. */
    static Map<String, Download> byPath() {
        Map<String, Download> files = new LinkedHashMap<>();
        for (String name : NAMES) {
            try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
                files.put(
                        name.equals("index.html") ? "/" : "/" + name,
                        new Download(TYPES.get(name.replaceAll(".*\\.", "")) + "; charset=utf-8", in.readAllBytes()));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return files;
    }
}
