package org.ztutor.output.internal.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.jspecify.annotations.Nullable;
import org.ztutor.output.internal.ink.Decimals;
import org.ztutor.output.internal.ink.Flate;

/** The numbered objects of a PDF. One that was written lately is not written again, so documents share their pictures. */
final class PdfObjects {
    private static final int REMEMBERED = 400;
    private static final int MOST_PACKED = 256;
    private static final HexFormat HEX = HexFormat.of();

    private final OutputStream out;
    private final IdentityHashMap<COSBase, String> copied = new IdentityHashMap<>();
    private final Map<String, Integer> recent = new LinkedHashMap<>(REMEMBERED, 0.75f, true);
    private final StringBuilder packedIndex = new StringBuilder();
    private final StringBuilder packedBodies = new StringBuilder();
    private int pack;
    private int packed;
    /** Where each object starts; or, below zero, the number of its pack times the most in one, plus its place there. */
    private long[] offsets = new long[64];

    private int count = 1;
    private long position;

    PdfObjects(OutputStream out) throws IOException {
        this.out = out;
        put("%PDF-1.7\n%\u00e2\u00e3\u00cf\u00d3\n");
    }

    /** The number of an object that is still to be written. */
    int reserve() {
        if (count == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * count);
        }
        return count++;
    }

    /** @param body one character for each byte */
    void write(int number, String body) throws IOException {
        offsets[number] = position;
        put(number + " 0 obj\n");
        put(body);
        put("\nendobj\n");
    }

    void stream(int number, String entries, byte[] data) throws IOException {
        offsets[number] = position;
        put(number + " 0 obj\n<<" + entries + "/Length " + data.length + ">>\nstream\n");
        out.write(data);
        position += data.length;
        put("\nendstream\nendobj\n");
    }

    /** Writes a stream of bytes that are packed already, and gives its number. */
    int deflated(String entries, byte[] data) throws IOException {
        int number = reserve();
        stream(number, entries + "/Filter/FlateDecode", data);
        return number;
    }

    /** Writes an object compressed with others, since a key has hundreds of small tags. */
    void pack(int number, String body) throws IOException {
        if (packed == 0) {
            pack = reserve();
        }
        offsets[number] = -((long) pack * MOST_PACKED + packed);
        packedIndex.append(number).append(' ').append(packedBodies.length()).append(' ');
        packedBodies.append(body).append('\n');
        if (++packed == MOST_PACKED) {
            closePack();
        }
    }

    private void closePack() throws IOException {
        if (packed > 0) {
            stream(
                    pack,
                    "/Type/ObjStm/Filter/FlateDecode/N " + packed + "/First " + packedIndex.length(),
                    Flate.packQuickly((packedIndex + packedBodies.toString()).getBytes(StandardCharsets.ISO_8859_1)));
            packed = 0;
            packedIndex.setLength(0);
            packedBodies.setLength(0);
        }
    }

    /** Writes whatever a value of another document refers to, and gives the value in PDF syntax. */
    private String copy(@Nullable COSBase value) throws IOException {
        if (value instanceof COSObject reference) {
            return copy(reference.getObject());
        } else if (value instanceof COSDictionary dictionary) {
            String known = copied.get(dictionary);
            if (known == null) {
                known = share(body(dictionary)) + " 0 R";
                copied.put(dictionary, known);
            }
            return known;
        } else if (value instanceof COSArray array) {
            StringBuilder items = new StringBuilder("[");
            for (COSBase item : array) {
                items.append(copy(item)).append(' ');
            }
            return items.append(']').toString();
        }
        return scalar(value);
    }

    /** Lets go of the document that has been copied from. */
    void forgetSource() {
        copied.clear();
    }

    private static String scalar(@Nullable COSBase value) throws IOException {
        if (value instanceof COSName name) {
            ByteArrayOutputStream escaped = new ByteArrayOutputStream();
            name.writePDF(escaped);
            return escaped.toString(StandardCharsets.US_ASCII);
        } else if (value instanceof COSInteger whole) {
            return Long.toString(whole.longValue());
        } else if (value instanceof COSFloat number) {
            return Decimals.of(number.floatValue());
        } else if (value instanceof COSString text) {
            return "<" + HEX.formatHex(text.getBytes()) + ">";
        }
        return value instanceof COSBoolean flag ? String.valueOf(flag.getValue()) : "null";
    }

    /** The entries of another document's dictionary, without its brackets. */
    String entries(COSDictionary dictionary) throws IOException {
        StringBuilder entries = new StringBuilder();
        for (Map.Entry<COSName, COSBase> entry : dictionary.entrySet()) {
            if (!(dictionary instanceof COSStream && entry.getKey().equals(COSName.LENGTH))) {
                entries.append(scalar(entry.getKey())).append(' ').append(copy(entry.getValue()));
            }
        }
        return entries.toString();
    }

    private String body(COSDictionary dictionary) throws IOException {
        String opening = "<<" + entries(dictionary);
        if (!(dictionary instanceof COSStream stream)) {
            return opening + ">>";
        }
        try (InputStream in = stream.createRawInputStream()) {
            String data = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            return opening + "/Length " + data.length() + ">>\nstream\n" + data + "\nendstream";
        }
    }

    /** Gives the number of an object with this body. */
    int share(String body) throws IOException {
        Integer number = recent.get(body);
        if (number == null) {
            number = reserve();
            write(number, body);
            recent.put(body, number);
            if (recent.size() > REMEMBERED) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return number;
    }

    static String text(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return literal(new String(text.getBytes(StandardCharsets.UTF_16), StandardCharsets.ISO_8859_1));
            }
        }
        return literal(text);
    }

    private static String literal(String bytes) {
        return "("
                + bytes.replace("\\", "\\\\")
                        .replace("(", "\\(")
                        .replace(")", "\\)")
                        .replace("\r", "\\r") + ")";
    }

    static String ref(int number) {
        return number + " 0 R";
    }

    static String refs(List<Integer> numbers) {
        return numbers.stream().map(PdfObjects::ref).collect(Collectors.joining(" ", "[", "]"));
    }

    void finish(String trailer) throws IOException {
        closePack();
        int table = reserve();
        long start = position;
        offsets[table] = start;
        ByteBuffer rows = ByteBuffer.allocate(8 * count).putLong(0xffff);
        for (int number = 1; number < count; number++) {
            long at = offsets[number];
            rows.putLong(
                    at > 0 ? (1L << 56) | (at << 16) : (2L << 56) | ((-at / MOST_PACKED) << 16) | (-at % MOST_PACKED));
        }
        stream(
                table,
                "/Type/XRef/W[1 5 2]/Filter/FlateDecode/Size " + count + trailer,
                Flate.packQuickly(rows.array()));
        put("startxref\n" + start + "\n%%EOF\n");
        out.flush();
    }

    private void put(String bytes) throws IOException {
        out.write(bytes.getBytes(StandardCharsets.ISO_8859_1));
        position += bytes.length();
    }
}
