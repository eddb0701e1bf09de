package org.ztutor.output.internal.publish;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.ztutor.bank.Place;
import org.ztutor.generator.Progress;
import org.ztutor.output.Setting;
import org.ztutor.templates.Options;

/** The options of a run in a manifest, and back. A file is found from the manifest's folder, or else where it was. */
public final class StoredOptions {
    private StoredOptions() {}

    static ObjectNode write(Options options, Path folder) {
        ObjectNode json =
                Manifest.JSON.createObjectNode().put("digits", options.digits()).put("detail", word(options.detail()));
        if (options.templates() != null) {
            json.set("templates", write(options.templates(), folder));
        }
        options.fonts().forEach(font -> json.withArrayProperty("fonts").add(write(font, folder)));
        return json;
    }

    private static ObjectNode write(Path file, Path folder) {
        Path to = file.toAbsolutePath().normalize();
        Path from = folder.toAbsolutePath().normalize();
        Path relative = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
        return Manifest.JSON
                .createObjectNode()
                .put("path", relative.toString().replace(File.separatorChar, '/'))
                .put("absolute", to.toString());
    }

    /** @throws IllegalArgumentException if these are no options */
    static Options read(JsonNode json, Path manifest) {
        int digits = json.required("digits").asInt();
        if (digits < 1 || digits > Short.MAX_VALUE) {
            throw new IllegalArgumentException("its digits are " + json.path("digits"));
        }
        return new Options(
                digits,
                json.path("detail").asText().equals(word(Options.Detail.BRIEF))
                        ? Options.Detail.BRIEF
                        : Options.Detail.FULL,
                Options.DEFAULT.paper(),
                json.has("templates") ? path(json.path("templates"), manifest) : null,
                json.path("fonts")
                        .valueStream()
                        .map(font -> path(font, manifest))
                        .toList());
    }

    private static Path path(JsonNode json, Path manifest) {
        Path near = manifest.toAbsolutePath()
                .resolveSibling(json.required("path").asText())
                .normalize();
        return Files.exists(near) ? near : Path.of(json.required("absolute").asText());
    }

    /** The given options, with the {@code recalled} ones as the manifest has them. */
    public static Options recall(Manifest manifest, Set<Setting> recalled, Options given, Progress progress) {
        Options stored = manifest.options();
        if (stored == null) {
            if (recalled.containsAll(EnumSet.range(Setting.DIGITS, Setting.FONT))) {
                progress.note(
                        "The manifest was of a release that recorded no options. If the papers were made with --templates, --digits, --detail or --font, run again with them once.");
            }
            return given;
        }
        Options taken = new Options(
                (recalled.contains(Setting.DIGITS) ? stored : Options.DEFAULT).digits(),
                (recalled.contains(Setting.DETAIL) ? stored : Options.DEFAULT).detail(),
                given.paper(),
                recalled.contains(Setting.TEMPLATES) ? stored.templates() : null,
                recalled.contains(Setting.FONT) ? stored.fonts() : List.of());
        List<String> flags = new ArrayList<>();
        if (taken.digits() != Options.DEFAULT.digits()) {
            flags.add("--digits " + taken.digits());
        }
        if (taken.detail() != Options.DEFAULT.detail()) {
            flags.add("--detail " + word(taken.detail()));
        }
        if (taken.templates() != null) {
            flags.add(existing(Setting.TEMPLATES, taken.templates(), manifest));
        }
        taken.fonts().forEach(font -> flags.add(existing(Setting.FONT, font, manifest)));
        if (!flags.isEmpty()) {
            progress.note("Remembered from the manifest: " + String.join(" ", flags) + " (--forget drops one)");
        }
        return new Options(
                (recalled.contains(Setting.DIGITS) ? taken : given).digits(),
                (recalled.contains(Setting.DETAIL) ? taken : given).detail(),
                given.paper(),
                (recalled.contains(Setting.TEMPLATES) ? taken : given).templates(),
                (recalled.contains(Setting.FONT) ? taken : given).fonts());
    }

    private static String existing(Setting setting, Path file, Manifest manifest) {
        String flag = "--" + word(setting);
        if (!Files.exists(file)) {
            throw new Place(manifest.file().toString(), 0)
                    .fault("these papers were made with " + flag + " " + file
                            + ", which is gone; put it back, give its new place with " + flag
                            + ", or do without it with --forget " + word(setting));
        }
        return flag + " " + file;
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
