package org.ztutor.bank;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ztutor.engine.Given;
import org.ztutor.engine.figure.Image;

/** Reads a picture that a user's file names or carries. */
final class ImageFile {

    private static final List<String> KEYS = List.of("file", "caption", "data");
    private static final Pattern SVG = Pattern.compile("(?s)\\uFEFF?\\s*(?=<).*?<(\\w+:)?svg[\\s>/]");

    private ImageFile() {}

    /**
     * @param given the name of a file, or a mapping of {@code file}, {@code caption} and {@code data}
     * @param key what the picture is, such as figure or logo
     * @param from the file in which it stands
     * @throws InputException at the line of the given, if it is no PNG, JPEG or SVG in that file's folder
     */
    static Image read(Given given, String key, TextFile from) {
        Given mapping = given instanceof Given.Text ? new Given.Fields(Map.of("file", given), given.line()) : given;
        YamlMapping section = new YamlMapping(mapping, "a " + key, KEYS).closed();
        Optional<String> data = section.text("data");
        Given source = section.require(data.isPresent() ? "data" : "file");
        String name = data.isPresent() ? section.text("file").orElse(key) : YamlMapping.textOf(source, key);
        String what = data.isPresent() ? "the data of the " + key : "the " + key + " " + name;
        byte[] bytes = data.isPresent() ? decoded(data.get(), what, source) : contents(name, what, source, from);
        if (bytes.length > TextFile.MOST_BYTES) {
            throw YamlMapping.fault(source, what + " is larger than the limit of 4 MB; scale it down");
        } else if (!isImage(bytes)) {
            throw YamlMapping.fault(source, what + " is not a PNG, a JPEG or an SVG; export it as one of those");
        }
        return new Image(
                name, section.text("caption").orElse(""), Base64.getEncoder().encodeToString(bytes));
    }

    /** The same picture as a given that needs no file. */
    static Given embedded(Given given, String key, TextFile from) {
        Image image = read(given, key, from);
        Map<String, Given> fields = new LinkedHashMap<>();
        fields.put("file", new Given.Text(image.file(), given.line()));
        if (!image.caption().isEmpty()) {
            fields.put("caption", new Given.Text(image.caption(), given.line()));
        }
        fields.put("data", new Given.Text(image.base64(), given.line()));
        return new Given.Fields(fields, given.line());
    }

    private static byte[] decoded(String data, String what, Given source) {
        try {
            return Base64.getDecoder().decode(data.replaceAll("^data:[^,]*,|\\s", ""));
        } catch (IllegalArgumentException damaged) {
            throw YamlMapping.fault(source, what + " is not base64; encode the file again, or name it with file");
        }
    }

    private static byte[] contents(String name, String what, Given source, TextFile from) {
        Path home = from.folder();
        if (home == null) {
            throw YamlMapping.fault(
                    source,
                    what
                            + " cannot be read, since this text is not in a folder; save it as a file beside the image, or give the image as data, in base64");
        }
        try {
            Path folder = home.normalize();
            Path path = folder.resolve(name.replace('\\', '/')).normalize();
            if (!path.startsWith(folder)) {
                throw YamlMapping.fault(
                        source, what + " is outside the folder of this file; copy it into that folder, or one below");
            } else if (!Files.isRegularFile(path)) {
                throw YamlMapping.fault(source, what + " is missing: there is no such file in " + folder);
            }
            try (InputStream in = Files.newInputStream(path)) {
                return in.readNBytes(TextFile.MOST_BYTES + 1);
            }
        } catch (IOException | InvalidPathException failure) {
            throw YamlMapping.fault(source, what + " cannot be read; check its name and your permission to read it");
        }
    }

    private static boolean isImage(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(8, bytes.length));
        return start.equals("89504e470d0a1a0a")
                || start.startsWith("ffd8ff")
                || SVG.matcher(new String(bytes, StandardCharsets.UTF_8)).lookingAt();
    }
}
