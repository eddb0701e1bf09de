package org.ztutor.output.internal.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;

/** A written PDF, with what {@link PdfBinder} would otherwise have to parse out of it again. */
public final class Pdf {
    private final byte[] bytes;
    private final Tag structure;
    private final PdfFile.Label label;

    Pdf(PDDocument document, Tag structure, PdfFile.Label label) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 18);
        PdfFile file = new PdfFile(out);
        file.append(document, structure, "");
        file.finish(label);
        bytes = out.toByteArray();
        this.structure = structure;
        this.label = label;
    }

    public byte[] bytes() {
        return bytes;
    }

    Tag structure() {
        return structure;
    }

    PdfFile.Label label() {
        return label;
    }
}
