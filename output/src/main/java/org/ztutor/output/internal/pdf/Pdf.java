package org.ztutor.output.internal.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.ztutor.output.internal.ink.TextFonts;

/** A written PDF, with what {@link PdfBinder} would otherwise have to parse out of it again. */
public final class Pdf {
    private final byte[] bytes;
    private final PdfFile.Part part;
    private final PdfFile.Label label;

    private Pdf(byte[] bytes, PdfFile.Part part, PdfFile.Label label) {
        this.bytes = bytes;
        this.part = part;
        this.label = label;
    }

    static Pdf of(PdfFile.Part part, PdfFile.Label label) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 16);
        PdfFile file = new PdfFile(out);
        file.append(part, "");
        file.finish(label);
        return new Pdf(out.toByteArray(), part, label);
    }

    /** A file that this release wrote with these fonts, to be bound as if it had just been written. */
    public static Pdf read(byte[] bytes, TextFonts fonts) {
        try {
            PdfReader reader = new PdfReader(bytes);
            return new Pdf(bytes, reader.part(fonts), reader.label());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public byte[] bytes() {
        return bytes;
    }

    PdfFile.Part part() {
        return part;
    }

    PdfFile.Label label() {
        return label;
    }
}
