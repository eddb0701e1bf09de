package org.ztutor.output.internal.image;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.ztutor.output.internal.ink.Decimals;
import org.ztutor.output.internal.ink.Flate;

/** A picture as PDF operators, which both the PDF and the TeX source carry. They name images I0... and opacities A0... */
public final class Artwork {
    private final double width;
    private final double height;
    private final byte[] packed;
    private final List<Pixels> images;
    private final List<Integer> opacities;

    Artwork(double width, double height, String operators, List<Pixels> images, Collection<Integer> opacities) {
        this.width = width;
        this.height = height;
        this.images = List.copyOf(images);
        this.opacities = List.copyOf(opacities);
        packed = Flate.pack(operators.getBytes(StandardCharsets.US_ASCII));
    }

    /** How many bytes TeX would have to hold. */
    int size() {
        return packed.length + images.stream().mapToInt(Pixels::size).sum();
    }

    /** A form that fills the rectangle from the origin to the width and the height. */
    public PDFormXObject form() {
        COSDictionary objects = new COSDictionary();
        for (Pixels image : images) {
            objects.setItem("I" + objects.size(), image.stream());
        }
        COSDictionary states = new COSDictionary();
        for (int percent : opacities) {
            COSDictionary state = new COSDictionary();
            state.setFloat(COSName.CA, percent / 100f);
            state.setFloat(COSName.CA_NS, percent / 100f);
            states.setItem("A" + percent, state);
        }
        COSDictionary resources = new COSDictionary();
        resources.setItem(COSName.XOBJECT, objects);
        resources.setItem(COSName.EXT_G_STATE, states);
        COSStream stream = Flate.stream(packed);
        stream.setItem(COSName.RESOURCES, resources);
        PDFormXObject form = new PDFormXObject(stream);
        form.setBBox(new PDRectangle((float) width, (float) height));
        return form;
    }

    /**
     * Commands of pdfTeX that put the picture into the PDF, and define {@code \ownpicture} to show it at a size in
     * points. They are long, so they should not stand in an argument.
     */
    public String tex(double pointsWide) {
        StringBuilder out = new StringBuilder("{\\pdfcompresslevel=0 \\def\\images{}%\n");
        for (int i = 0; i < images.size(); i++) {
            out.append(images.get(i).tex())
                    .append("\\edef\\images{\\images/I" + i + " \\the\\pdflastobj\\space 0 R}%\n");
        }
        String states = opacities.stream()
                .map(percent -> "/A" + percent + "<</CA " + percent / 100.0 + "/ca " + percent / 100.0 + ">>")
                .collect(Collectors.joining());
        out.append("\\immediate\\pdfobj stream attr{/Subtype/Form/BBox[0 0 " + Decimals.of(width) + " "
                        + Decimals.of(height)
                        + "]/Filter[/ASCIIHexDecode/FlateDecode]/Resources<</XObject<<\\images>>/ExtGState<<" + states
                        + ">>>>}")
                .append(Pixels.hex(packed));
        String scale = String.format(Locale.ROOT, "%.6f", pointsWide / width);
        return out.append("\\setbox0=\\hbox to " + Decimals.of(pointsWide) + "bp{\\vrule width0pt height"
                        + Decimals.of(pointsWide * height / width)
                        + "bp\\pdfliteral{q " + scale + " 0 0 " + scale + " 0 0 cm /Own Do Q}\\hss}%\n"
                        + "\\immediate\\pdfxform resources{/XObject<</Own \\the\\pdflastobj\\space 0 R>>}0\n"
                        + "\\xdef\\ownpicture{\\noexpand\\leavevmode\\hbox{\\pdfrefxform\\the\\pdflastxform}}}%\n")
                .toString();
    }
}
