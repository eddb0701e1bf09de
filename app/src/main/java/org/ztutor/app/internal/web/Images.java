package org.ztutor.app.internal.web;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.figure.Image;

/** The pictures that came with a request. They are the only files that its problems and its cover can name. */
record Images(Map<String, String> base64ByName) {
    private static final Pattern NAME = Pattern.compile("(?i)\\w[\\w .-]{0,99}\\.(png|jpe?g|svg)");
    private static final int LONGEST_STEM = 60;

    Images {
        for (String name : base64ByName.keySet()) {
            if (!NAME.matcher(name).matches()) {
                throw new InputException(
                        "an image must be a PNG, a JPEG or an SVG with a plain name, not '" + name + "'");
            }
        }
    }

    /** A reference to an uploaded picture, as a file would have it. */
    Given named(String name, String caption, String key) {
        if (!base64ByName.containsKey(name)) {
            throw new InputException("the " + key + " " + name + " is not here; choose the file again", key, 0, 0);
        }
        return reference(name, caption);
    }

    static Given reference(String name, String caption) {
        Map<String, Given> fields = new LinkedHashMap<>(Map.of("file", Given.of(name)));
        if (!caption.isBlank()) {
            fields.put("caption", Given.of(caption.strip()));
        }
        return new Given.Fields(fields, 0);
    }

    /** Takes a picture out of a manifest, where it may have any name, and gives the name that it has here. */
    String add(Image image) {
        String stem = image.file().replaceAll(".*[/\\\\]|\\.[^./\\\\]*$", "").replaceAll("^\\W|[^\\w .-]", "_");
        stem = stem.isEmpty() || stem.length() > LONGEST_STEM ? "image" : stem;
        String ending =
                image.base64().startsWith("iVBOR") ? ".png" : image.base64().startsWith("/9j/") ? ".jpg" : ".svg";
        String name = stem + ending;
        for (int other = 2; !base64ByName.getOrDefault(name, image.base64()).equals(image.base64()); other++) {
            name = stem + "-" + other + ending;
        }
        base64ByName.put(name, image.base64());
        return name;
    }
}
