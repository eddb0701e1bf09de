package org.ztutor.output.internal.image;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.ztutor.output.internal.ink.TextFonts;

/** A PNG or a JPEG. */
final class Bitmap implements UserImage.Source {
    private static final long MOST_PIXELS = 50_000_000;
    private static final double MOST_DECODED = 16_000_000;
    private static final double SCREEN_DOTS_PER_INCH = 96;
    /** For each of Exif's orientations, the matrix that turns the unit square upright. */
    private static final int[][] UPRIGHT = {
        {1, 0, 0, 1, 0, 0},
        {-1, 0, 0, 1, 1, 0},
        {-1, 0, 0, -1, 1, 1},
        {1, 0, 0, -1, 0, 1},
        {0, -1, -1, 0, 1, 1},
        {0, -1, 1, 0, 0, 1},
        {0, 1, 1, 0, 0, 0},
        {0, 1, -1, 0, 1, 0}
    };

    private final byte[] file;
    private final String mediaType;
    private final String letters;
    private final int orientation;
    private int width;
    private int height;
    private int bands;

    private Bitmap(byte[] file, String mediaType) {
        this.file = file;
        this.mediaType = mediaType;
        letters = new String(file, 0, Math.min(file.length, 1 << 20), StandardCharsets.ISO_8859_1);
        orientation = isJpeg() ? orientation() : 1;
    }

    static Optional<String> mediaType(byte[] file) {
        String start = HexFormat.of().formatHex(file, 0, Math.min(4, file.length));
        return Optional.ofNullable(
                start.equals("89504e47") ? "image/png" : start.startsWith("ffd8ff") ? "image/jpeg" : null);
    }

    String mediaType() {
        return mediaType;
    }

    /** @throws IOException with the reason, if it is damaged or too large */
    static Bitmap read(byte[] file) throws IOException {
        Bitmap bitmap = new Bitmap(file, mediaType(file).orElseThrow());
        bitmap.reading(reader -> {
            bitmap.width = reader.getWidth(0);
            bitmap.height = reader.getHeight(0);
            if ((long) bitmap.width * bitmap.height > MOST_PIXELS) {
                throw new IOException(
                        "it has " + bitmap.width + " by " + bitmap.height + " pixels, and the limit is 50 million");
            }
            ImageReadParam coarse = reader.getDefaultReadParam();
            coarse.setSourceSubsampling(8, 8, 0, 0);
            List<String> faults = new ArrayList<>();
            reader.addIIOReadWarningListener((source, warning) -> faults.add(warning));
            bitmap.bands = (bitmap.isJpeg()
                            ? reader.readRaster(0, coarse)
                            : reader.read(0, coarse).getRaster())
                    .getNumBands();
            if (faults.stream().anyMatch(fault -> fault.contains("Truncated"))) {
                throw new IOException("it is cut short");
            }
            return bitmap;
        });
        return bitmap;
    }

    private interface Reading<T> {
        T from(ImageReader reader) throws IOException;
    }

    private <T> T reading(Reading<T> reading) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByMIMEType(mediaType).next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(in, true, true);
            return reading.from(reader);
        } catch (IIOException e) {
            throw new IOException("it is damaged", e);
        } finally {
            reader.dispose();
        }
    }

    private boolean isJpeg() {
        return mediaType.equals("image/jpeg");
    }

    /** Upright, in the pixels of a screen. */
    @Override
    public double width() {
        return (orientation > 4 ? height : width) / density();
    }

    @Override
    public double height() {
        return (orientation > 4 ? width : height) / density();
    }

    /** Its pixels to one of a screen, if it says that it is finer. */
    private double density() {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        int at = letters.indexOf(isJpeg() ? "JFIF\0" : "pHYs");
        if (at < 0 || at + 13 > file.length) {
            return 1;
        }
        double perInch = isJpeg()
                ? (file[at + 7] == 1 ? bytes.getChar(at + 8) : 0)
                : file[at + 12] == 1 ? bytes.getInt(at + 4) * 0.0254 : 0;
        return perInch > 1200 ? 1 : Math.max(1, perInch / SCREEN_DOTS_PER_INCH);
    }

    /** A phone stores a photograph as its sensor lay, and notes which way is up. */
    private int orientation() {
        int start = letters.indexOf("Exif\0\0");
        try {
            if (start >= 0) {
                ByteBuffer exif = ByteBuffer.wrap(file).position(start + 6).slice();
                exif.order(exif.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
                int table = exif.getInt(4);
                for (int entry = 0; entry < exif.getChar(table); entry++) {
                    if (exif.getChar(table + 2 + 12 * entry) == 0x112) {
                        int stated = exif.getChar(table + 10 + 12 * entry);
                        return stated >= 1 && stated <= UPRIGHT.length ? stated : 1;
                    }
                }
            }
        } catch (IndexOutOfBoundsException damaged) {
            // The picture itself may be sound.
        }
        return 1;
    }

    BufferedImage decoded() throws IOException {
        int step = (int) Math.ceil(Math.sqrt((double) width * height / MOST_DECODED));
        return reading(reader -> {
            ImageReadParam thinned = reader.getDefaultReadParam();
            thinned.setSourceSubsampling(step, step, 0, 0);
            return reader.read(0, thinned);
        });
    }

    @Override
    public Artwork artwork(TextFonts fonts) throws IOException {
        String space = bands == 1 ? "DeviceGray" : bands == 4 ? "DeviceCMYK" : "DeviceRGB";
        return upright(
                isJpeg()
                        ? new Pixels(
                                width, height, space, "DCTDecode", bands == 4 && letters.contains("Adobe"), file, null)
                        : Pixels.of(decoded()));
    }

    /** A JPEG of it on white, as fine as so many bytes allow. */
    Artwork within(int bytes) throws IOException {
        BufferedImage whole = decoded();
        for (double scale = Math.min(1, 2400.0 / Math.max(whole.getWidth(), whole.getHeight())); ; scale *= 0.75) {
            BufferedImage small = new BufferedImage(
                    (int) Math.ceil(whole.getWidth() * scale),
                    (int) Math.ceil(whole.getHeight() * scale),
                    BufferedImage.TYPE_INT_RGB);
            Graphics2D graphics = small.createGraphics();
            graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            graphics.drawImage(whole, 0, 0, small.getWidth(), small.getHeight(), Color.WHITE, null);
            graphics.dispose();
            byte[] jpeg = encoded(small, "jpeg");
            if (jpeg.length < bytes) {
                return upright(
                        new Pixels(small.getWidth(), small.getHeight(), "DeviceRGB", "DCTDecode", false, jpeg, null));
            }
        }
    }

    static byte[] encoded(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, format, out);
        }
        return bytes.toByteArray();
    }

    private Artwork upright(Pixels pixels) {
        int across = orientation > 4 ? height : width;
        int down = orientation > 4 ? width : height;
        String turn =
                IntStream.of(UPRIGHT[orientation - 1]).mapToObj(String::valueOf).collect(Collectors.joining(" "));
        return new Artwork(
                across, down, across + " 0 0 " + down + " 0 0 cm " + turn + " cm /I0 Do", List.of(pixels), List.of());
    }
}
