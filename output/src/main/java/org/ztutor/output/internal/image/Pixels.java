package org.ztutor.output.internal.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.util.HexFormat;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;
import org.ztutor.output.internal.ink.Flate;

/**
 * An image as a PDF holds it, at eight bits to a sample.
 *
 * @param inverted whether the samples count down from full ink, as in Adobe's CMYK JPEGs
 * @param mask its opacities, unless it is opaque
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record Pixels(
        int width, int height, String space, String filter, boolean inverted, byte[] data, @Nullable Pixels mask) {
    static Pixels of(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        // Java takes grey samples for linear light, and would brighten them.
        boolean grey = image.getColorModel() instanceof ComponentColorModel model
                && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
        int full = grey ? (1 << image.getColorModel().getComponentSize(0)) - 1 : 255;
        byte[] colours = new byte[width * height * (grey ? 1 : 3)];
        byte[] opacities = new byte[width * height];
        boolean opaque = true;
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            image.getRGB(0, y, width, 1, row, 0, width);
            for (int x = 0; x < width; x++) {
                int at = y * width + x;
                opacities[at] = (byte) (row[x] >> 24);
                opaque &= row[x] >>> 24 == 255;
                if (grey) {
                    colours[at] = (byte) (image.getRaster().getSample(x, y, 0) * 255 / full);
                } else {
                    colours[3 * at] = (byte) (row[x] >> 16);
                    colours[3 * at + 1] = (byte) (row[x] >> 8);
                    colours[3 * at + 2] = (byte) row[x];
                }
            }
        }
        return packed(
                image,
                grey ? "DeviceGray" : "DeviceRGB",
                colours,
                opaque ? null : packed(image, "DeviceGray", opacities, null));
    }

    private static Pixels packed(BufferedImage image, String space, byte[] samples, @Nullable Pixels mask) {
        return new Pixels(image.getWidth(), image.getHeight(), space, "FlateDecode", false, Flate.pack(samples), mask);
    }

    int size() {
        return data.length + (mask == null ? 0 : mask.size());
    }

    COSStream stream() {
        COSStream stream = Flate.stream(data);
        stream.setName(COSName.FILTER, filter);
        stream.setItem(COSName.SUBTYPE, COSName.IMAGE);
        stream.setInt(COSName.WIDTH, width);
        stream.setInt(COSName.HEIGHT, height);
        stream.setInt(COSName.BITS_PER_COMPONENT, 8);
        stream.setName(COSName.COLORSPACE, space);
        if (inverted) {
            stream.setItem(COSName.DECODE, COSArray.ofCOSIntegers(List.of(1, 0, 1, 0, 1, 0, 1, 0)));
        }
        if (mask != null) {
            stream.setItem(COSName.SMASK, mask.stream());
        }
        return stream;
    }

    /** Commands after which {@code \pdflastobj} is this image. */
    String tex() {
        return (mask == null ? "" : mask.tex()) + "\\immediate\\pdfobj stream attr{/Subtype/Image/Width " + width
                + "/Height " + height
                + "/BitsPerComponent 8/ColorSpace/" + space + "/Filter[/ASCIIHexDecode/" + filter + "]"
                + (inverted ? "/Decode[1 0 1 0 1 0 1 0]" : "")
                + (mask == null ? "" : "/SMask \\the\\pdflastobj\\space 0 R") + "}" + hex(data);
    }

    static String hex(byte[] bytes) {
        return "{%\n" + HexFormat.of().formatHex(bytes).replaceAll(".{120}", "$0%\n") + ">}%\n";
    }
}
