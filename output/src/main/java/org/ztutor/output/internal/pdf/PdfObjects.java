package org.ztutor.output.internal.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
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

/** The numbered objects of a PDF. One that was written lately is not written again, so documents share their fonts. */
final class PdfObjects {
    private static final int REMEMBERED = 400;
    private static final HexFormat HEX = HexFormat.of();

    private final OutputStream out;
    private final IdentityHashMap<COSBase, String> copied = new IdentityHashMap<>();
    private final Map<String, Integer> recent = new LinkedHashMap<>(REMEMBERED, 0.75f, true);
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

    /** Writes whatever a value of another document refers to, and gives the value in PDF syntax. */
    String copy(@Nullable COSBase value) throws IOException {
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

    private String body(COSDictionary dictionary) throws IOException {
        StringBuilder body = new StringBuilder("<<");
        for (Map.Entry<COSName, COSBase> entry : dictionary.entrySet()) {
            if (!(dictionary instanceof COSStream && entry.getKey().equals(COSName.LENGTH))) {
                body.append(scalar(entry.getKey())).append(' ').append(copy(entry.getValue()));
            }
        }
        if (!(dictionary instanceof COSStream stream)) {
            return body.append(">>").toString();
        }
        try (InputStream in = stream.createRawInputStream()) {
            String data = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            return body + "/Length " + data.length() + ">>\nstream\n" + data + "\nendstream";
        }
    }

    private int share(String body) throws IOException {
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
        return "<" + HEX.formatHex(text.getBytes(StandardCharsets.UTF_16)) + ">";
    }

    void finish(String trailer) throws IOException {
        long table = position;
        put("xref\n0 " + count + "\n0000000000 65535 f \n");
        for (int number = 1; number < count; number++) {
            String offset = Long.toString(offsets[number]);
            put("0".repeat(10 - offset.length()) + offset + " 00000 n \n");
        }
        put("trailer\n<</Size " + count + trailer + ">>\nstartxref\n" + table + "\n%%EOF\n");
        out.flush();
    }

    private void put(String bytes) throws IOException {
        out.write(bytes.getBytes(StandardCharsets.ISO_8859_1));
        position += bytes.length();
    }
}
