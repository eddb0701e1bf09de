package org.ztutor.bank;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A user's file, decoded, with a line feed at the end of each line.
 *
 * @param name what messages call it
 * @param folder where the files that it names are; null if it is no file on disk, and so may name none
 */
public record TextFile(String name, String text, @Nullable Path folder) {
    static final int MOST_BYTES = 4 << 20;
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7f]");
    private static final Pattern NOT_LATIN = Pattern.compile("[^\\x00-\\x7f]{3}");
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0e-\\x1f]");

    /** Text copied from a web page with its Markdown fence. The opening line is left empty, so lines keep their numbers. */
    private static final Pattern FENCED = Pattern.compile("(?s)(\\s*+)```\\w* *(\n.*\n) *```\\s*");

    private record Mark(String bytes, String charset) {}

    private static final List<Mark> MARKS = List.of(
            new Mark("efbbbf", "UTF-8"),
            new Mark("fffe0000", "UTF-32LE"),
            new Mark("0000feff", "UTF-32BE"),
            new Mark("fffe", "UTF-16LE"),
            new Mark("feff", "UTF-16BE"));

    public TextFile {
        if (!isPlain(text)) {
            text = Normalizer.normalize(text, Normalizer.Form.NFC)
                    .replaceAll("\r+\n|\r", "\n")
                    .replaceAll("[\\uFEFF\\u200B]|\\x1a\\s*\\z", "")
                    .replaceAll("[\\u00A0\\u2007\\u2009\\u202F]", " ");
        }
        Matcher fenced = FENCED.matcher(text);
        text = fenced.matches() ? fenced.group(1) + fenced.group(2) : text;
    }

    public TextFile(String name, String text) {
        this(name, text, null);
    }

    private static boolean isPlain(String text) {
        return text.chars().allMatch(c -> c == '\n' || (c >= ' ' && c <= '~'));
    }

    public static TextFile read(Path file, Consumer<String> warnings) {
        return read(file, null, warnings);
    }

    /** @param codePage the encoding to take if the file is not Unicode */
    public static TextFile read(Path file, @Nullable Charset codePage, Consumer<String> warnings) {
        String text = decode(file.toString(), bytesOf(file), codePage, warnings).text();
        // A pipe, such as /dev/stdin, has no folder of the user's.
        return new TextFile(
                file.toString(),
                text,
                Files.isRegularFile(file) ? file.toAbsolutePath().getParent() : null);
    }

    /** The bytes of a user's file, which may prove not to be text. */
    public static byte[] bytesOf(Path file) {
        Place place = new Place(file.toString(), 0);
        if (Files.isDirectory(file)) {
            throw place.fault("this is a folder; name a file in it");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return limited(in.readNBytes(MOST_BYTES + 1), place);
        } catch (NoSuchFileException missing) {
            throw place.fault("there is no such file");
        } catch (AccessDeniedException denied) {
            throw place.fault("you have no permission to read this file");
        } catch (IOException failure) {
            throw place.fault("cannot read the file: " + failure.getMessage());
        }
    }

    private static byte[] limited(byte[] bytes, Place place) {
        if (bytes.length > MOST_BYTES) {
            throw place.fault("the file is larger than the limit of 4 MB; split it");
        }
        return bytes;
    }

    public static TextFile read(String name, InputStream in, @Nullable Charset codePage, Consumer<String> warnings)
            throws IOException {
        return decode(name, in.readNBytes(MOST_BYTES + 1), codePage, warnings);
    }

    public static TextFile decode(String name, byte[] bytes, @Nullable Charset codePage, Consumer<String> warnings) {
        Place place = new Place(name, 0);
        String start = HexFormat.of().formatHex(limited(bytes, place), 0, Math.min(4, bytes.length));
        if (start.equals("504b0304") || start.equals("d0cf11e0")) {
            throw place.fault("this is a workbook or an archive, not text; save it as CSV UTF-8 or as plain text");
        }
        Optional<Charset> marked = MARKS.stream()
                .filter(mark -> start.startsWith(mark.bytes()))
                .findFirst()
                .map(mark -> Charset.forName(mark.charset()))
                .or(() -> unmarkedUtf16(bytes));
        String text = marked.isPresent()
                ? strictly(bytes, marked.get())
                        .orElseThrow(() -> place.fault(
                                "the file starts as " + marked.get() + " but is damaged; save it again as UTF-8"))
                : strictly(bytes, StandardCharsets.UTF_8).orElseGet(() -> legacy(name, bytes, codePage, warnings));
        TextFile file = new TextFile(name, text);
        Matcher control = CONTROL.matcher(file.text());
        if (control.find()) {
            throw new Place(name, lineAt(file.text(), control.start()))
                    .fault("there is a control character here, so this is not a text file; save it as UTF-8 text");
        }
        return file;
    }

    /** Without a mark, UTF-16 shows itself by the zero half of every comma, digit and line end. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (bytes.length % 2 == 1 || Math.abs(zeros[0] - zeros[1]) * 20 <= bytes.length) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** A code page cannot be told from the bytes: scattered accents are taken as Western, aloud, and the rest refused. */
    private static String legacy(String name, byte[] bytes, @Nullable Charset codePage, Consumer<String> warnings) {
        if (codePage != null) {
            return strictly(bytes, codePage).orElseThrow(() -> new Place(name, 0)
                    .fault("the file is not in the encoding " + codePage + "; save it as UTF-8"));
        }
        requireUnmixed(name, new String(bytes, StandardCharsets.UTF_8));
        String text = new String(bytes, Charset.forName("windows-1252"));
        Matcher first = NOT_ASCII.matcher(text);
        int line = first.find() ? lineAt(text, first.start()) : 1;
        String advice =
                "save it as UTF-8 (for a roster, the exam file may name the encoding instead: encoding: windows-1251)";
        if (NOT_LATIN.matcher(text).find() || text.indexOf(0xFFFD) >= 0) {
            throw new Place(name, line).fault("the file is not UTF-8, and its encoding cannot be told; " + advice);
        }
        String sample = text.lines().skip(line - 1L).findFirst().orElse("").strip();
        warnings.accept(new Place(name, line) + ": the file is not UTF-8, so it was read as Windows-1252, which gives '"
                + sample.substring(0, Math.min(80, sample.length())) + "'; if that is wrong, " + advice);
        return text;
    }

    /** Taking mostly sound UTF-8 for a code page would garble every accent in it for the sake of one stray byte. */
    private static void requireUnmixed(String name, String asUtf8) {
        long stray = asUtf8.chars().filter(c -> c == 0xFFFD).count();
        if (asUtf8.chars().filter(c -> c > 0x7f).count() >= 2 * stray) {
            throw new Place(name, lineAt(asUtf8, asUtf8.indexOf(0xFFFD)))
                    .fault(
                            "the file seems to be UTF-8 but has a damaged character here; retype it and save the file as UTF-8");
        }
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException otherEncoding) {
            return Optional.empty();
        }
    }

    private static int lineAt(String text, int index) {
        return 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
    }
}
