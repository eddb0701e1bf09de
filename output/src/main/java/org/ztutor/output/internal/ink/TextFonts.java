package org.ztutor.output.internal.ink;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ztutor.engine.InputException;

/** The fonts of running text, in order of preference: Computer Modern, DejaVu, and then the user's own. */
public final class TextFonts {
    /** The number of the font that matches the formulas. */
    public static final int MAIN = 0;

    private static final String TEXT = "/org/ztutor/output/fonts/ZtutorText-";
    static final String REGULAR = TEXT + "Regular.ttf";
    static final String BOLD = TEXT + "Bold.ttf";
    static final String ITALIC = TEXT + "Italic.ttf";
    static final String DEJAVU = "/net/sf/jasperreports/fonts/dejavu/DejaVu";
    static final String SANS = DEJAVU + "Sans.ttf";
    static final String SERIF = DEJAVU + "Serif.ttf";

    private static final List<String> SHIPPED = List.of(REGULAR, SERIF, SANS);
    private static final String OWN = "Own";
    private static final int MOST_NAMED = 4;
    private static final int LONGEST_QUOTED = 60;

    private final List<Typeface> own;

    /** Text that one font sets. */
    public record Run(String text, int font) {}

    /** @throws InputException if a file is not a TrueType font */
    public TextFonts(List<Path> files) {
        own = IntStream.range(0, files.size())
                .mapToObj(i -> read(files.get(i), OWN + i))
                .toList();
    }

    private static Typeface read(Path file, String source) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new InputException("the font " + file + " cannot be read; check its name and permissions");
        }
        try {
            Typeface face = new Typeface(source, Files.readAllBytes(file));
            face.checkEmbeddable();
            return face;
        } catch (IOException | RuntimeException e) {
            // The parser has no exception of its own for a damaged file.
            throw new InputException(file + " cannot be embedded; --font takes an undamaged .ttf or .ttc file"
                    + " with TrueType outlines whose licence allows embedding");
        }
    }

    /** The font whose {@link Typeface#source} this is. */
    public Typeface face(String source) {
        return source.startsWith(OWN) ? own.get(Integer.parseInt(source.substring(OWN.length()))) : Typeface.at(source);
    }

    Typeface face(int font) {
        return font < SHIPPED.size() ? Typeface.at(SHIPPED.get(font)) : own.get(font - SHIPPED.size());
    }

    /**
     * The text, with its accents composed, cut where the font changes.
     *
     * @throws InputException if no font has one of its characters
     */
    public List<Run> runs(String typed) {
        if (isPlain(typed)) {
            return List.of(new Run(typed, MAIN));
        }
        String text = Normalizer.normalize(typed, Normalizer.Form.NFC);
        int[] foreign = text.codePoints().filter(c -> !has(MAIN, c)).distinct().toArray();
        refuseMissing(text, foreign);
        // Two designs of one alphabet within a name would look like a misprint.
        if (IntStream.of(foreign).anyMatch(TextFonts::isFamiliar)) {
            for (int font = 1; font < count(); font++) {
                if (covers(font, text)) {
                    return List.of(new Run(text, font));
                }
            }
        }
        List<Run> runs = new ArrayList<>();
        int start = 0;
        int font = MAIN;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int next = fontFor(text.codePointAt(at), font);
            if (next != font && at > start) {
                runs.add(new Run(text.substring(start, at), font));
                start = at;
            }
            font = next;
        }
        runs.add(new Run(text.substring(start), font));
        return runs;
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~' && text.charAt(i) != '\u00a0') {
                return false;
            }
        }
        return true;
    }

    private int fontFor(int c, int current) {
        boolean stays = has(current, c) && (Character.isWhitespace(c) || isInvisible(c) || !has(MAIN, c));
        return stays ? current : first(c);
    }

    int first(int c) {
        return IntStream.range(0, count())
                .filter(font -> has(font, c))
                .findFirst()
                .orElse(-1);
    }

    void refuseMissing(String text, int[] foreign) {
        String missing = IntStream.of(foreign)
                .filter(c -> first(c) < 0)
                .limit(MOST_NAMED)
                .mapToObj(c -> String.format(Locale.ROOT, "%s (U+%04X)", Character.toString(c), c))
                .collect(Collectors.joining(", "));
        if (!missing.isEmpty()) {
            String quoted = text.strip();
            if (quoted.codePointCount(0, quoted.length()) > LONGEST_QUOTED) {
                quoted = quoted.substring(0, quoted.offsetByCodePoints(0, LONGEST_QUOTED)) + "…";
            }
            throw new InputException("no font has " + missing + " in \"" + quoted
                    + "\"; add a TrueType font for this script with --font FILE, or write it in other letters");
        }
    }

    private boolean covers(int font, String text) {
        return text.codePoints().allMatch(c -> has(font, c));
    }

    private boolean has(int font, int c) {
        return isInvisible(c) || face(font).has(c);
    }

    private int count() {
        return SHIPPED.size() + own.size();
    }

    static boolean isInvisible(int c) {
        return Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
    }

    private static boolean isFamiliar(int c) {
        Character.UnicodeScript script = Character.UnicodeScript.of(c);
        return (script == Character.UnicodeScript.LATIN || script == Character.UnicodeScript.CYRILLIC)
                && (Character.getType(c) == Character.LOWERCASE_LETTER
                        || Character.getType(c) == Character.UPPERCASE_LETTER);
    }
}
