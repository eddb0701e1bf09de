package org.ztutor.output.internal.pdf;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Joins PDFs that {@link PdfWriter} wrote into one file for the printer. Pages are copied as they are and written at
 * once, so a class of any size needs little memory. An instance serves one thread.
 */
public final class PdfBinder implements Closeable {
    private final OutputStream out;
    private final PdfFile file;
    private final boolean twoSided;
    private PdfFile.Label label = new PdfFile.Label("", "");
    private boolean closed;

    /** @param twoSided whether each document starts on a fresh sheet, after a blank page if need be */
    public PdfBinder(OutputStream destination, boolean twoSided) throws IOException {
        this.twoSided = twoSided;
        out = new BufferedOutputStream(destination, 1 << 16);
        file = new PdfFile(out);
    }

    /** @param bookmark names the document in the list of contents that a PDF reader shows */
    public void add(Pdf pdf, String bookmark) throws IOException {
        file.append(pdf.part(), bookmark);
        label = pdf.label();
        if (twoSided) {
            file.finishSheet();
        }
    }

    /** Completes the file and closes the stream. */
    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            try (out) {
                file.finish(label);
            }
        }
    }
}
