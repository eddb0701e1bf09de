package org.ztutor.output.internal.ink.jlatexmath;

import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.DefaultTeXFontParser;
import org.scilab.forge.jlatexmath.FontInfo;
import org.scilab.forge.jlatexmath.TeXFormula;

/**
 * Stands in for a TeX font when a box is drawn, and only names its file. Java's font system, which fails on a machine
 * without fonts and is slow to start, is then never touched.
 */
final class NamedFont extends FontInfo {
    private static final String FOLDER = "/org/scilab/forge/jlatexmath/";
    private static final Pattern DESCRIPTION = Pattern.compile("<Metrics include=\"([^\"]+)");
    private static final Pattern FILE = Pattern.compile("<Font name=\"([^\"]+)");

    private final String description;
    private volatile @Nullable Font font;

    private NamedFont(int id, String description) {
        super(id, null, "", "", 0, 0, 0, 0, "", "", "", "", "");
        this.description = description;
    }

    /** Fonts are numbered as they are listed, and a new one takes the place of the one with its number. */
    static List<NamedFont> replaceAll() {
        List<String> descriptions = find(DESCRIPTION, FOLDER + DefaultTeXFontParser.RESOURCE_NAME);
        return IntStream.range(0, descriptions.size())
                .mapToObj(id -> new NamedFont(id, FOLDER + descriptions.get(id)))
                .toList();
    }

    @Override
    public Font getFont() {
        Font named = font;
        if (named == null) {
            String file = description.substring(0, description.lastIndexOf('/') + 1)
                    + find(FILE, description).get(0);
            named = new Font(file, Font.PLAIN, (int) TeXFormula.FONT_SCALE_FACTOR);
            font = named;
        }
        return named;
    }

    private static List<String> find(Pattern pattern, String resource) {
        try (InputStream in = Objects.requireNonNull(FontInfo.class.getResourceAsStream(resource), resource)) {
            return pattern.matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .results()
                    .map(found -> found.group(1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
