package org.ztutor.output.internal.image;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.figure.Image;
import org.ztutor.output.internal.Entities;
import org.ztutor.output.internal.ink.Decimals;
import org.ztutor.output.internal.ink.TextFonts;
import org.ztutor.templates.Prose;

/** A user's picture, read and checked once for all documents. Any thread may use it. */
public final class UserImage {
    /** Pixels of a screen to the em of a page. */
    private static final double EM = 14;

    private static final double TALLEST = 30;
    private static final double LOGO_HEIGHT = 4.5;
    private static final double LOGO_WIDTH = 22;
    private static final int MOST_BYTES = 8 << 20;
    /** pdflatex takes a word of its memory for each digit, twice over, and has five million. */
    private static final int MOST_FOR_TEX = 700_000;

    private static final int MOST_KEPT = 64 << 20;
    private static final Map<Image, UserImage> KEPT = new HashMap<>();

    private final Image image;
    private final Source source;
    private final Safe safe;
    private final Map<TextFonts, Artwork> artworks = new WeakHashMap<>();
    private @Nullable Artwork reduced;

    /** A picture in one of the file formats. Its size is in the pixels of a screen. */
    sealed interface Source permits Bitmap, Svg {
        double width();

        double height();

        Artwork artwork(TextFonts fonts) throws IOException;
    }

    /**
     * A file that can neither run a script nor fetch anything.
     *
     * @param mediaType image/png, image/jpeg or image/svg+xml
     */
    public record Safe(String mediaType, String base64) {
        public byte[] bytes() {
            return Base64.getDecoder().decode(base64);
        }

        public String dataUri() {
            return "data:" + mediaType + ";base64," + base64;
        }

        /** png, jpeg or svg. */
        public String extension() {
            return mediaType.replaceAll("image/|\\+xml", "");
        }

        static Safe of(String mediaType, byte[] file) {
            return new Safe(mediaType, Base64.getEncoder().encodeToString(file));
        }
    }

    private UserImage(Image image) throws IOException {
        this.image = image;
        byte[] file = Base64.getMimeDecoder().decode(image.base64());
        if (file.length > MOST_BYTES) {
            throw new IOException("it is larger than 8 MB");
        }
        Optional<String> mediaType = Bitmap.mediaType(file);
        source = mediaType.isPresent() ? Bitmap.read(file) : Svg.read(file);
        safe = source instanceof Svg svg
                ? Safe.of("image/svg+xml", svg.root().file())
                : Safe.of(mediaType.orElseThrow(), file);
    }

    /** @throws InputException if it cannot be read, or is too large */
    public static synchronized UserImage of(Image image) {
        UserImage known = KEPT.get(image);
        if (known == null) {
            if (KEPT.keySet().stream()
                            .mapToInt(kept -> kept.base64().length() + (1 << 18))
                            .sum()
                    > MOST_KEPT) {
                KEPT.clear();
            }
            known = explained(image, () -> new UserImage(image));
            KEPT.put(image, known);
        }
        return known;
    }

    /** The figure that a problem carries among its givens. */
    public static Optional<Image> figureOf(Problem problem) {
        if (!(problem.givens().get("figure") instanceof Given.Fields figure)
                || !figure.fields().containsKey("data")) {
            return Optional.empty();
        }
        UnaryOperator<String> field = key -> figure.fields().get(key) instanceof Given.Text text ? text.text() : "";
        return Optional.of(new Image(field.apply("file"), field.apply("caption"), field.apply("data")));
    }

    private interface Work<T> {
        T result() throws IOException;
    }

    private static <T> T explained(Image image, Work<T> work) {
        String reason;
        try {
            return work.result();
        } catch (InputException fault) {
            throw new InputException("in the picture " + image.file() + ", " + fault.getMessage());
        } catch (IOException fault) {
            reason = fault.getMessage();
        } catch (UncheckedIOException fault) {
            reason = Objects.requireNonNull(fault.getCause()).getMessage();
        } catch (RuntimeException | StackOverflowError fault) {
            // The decoders have no exception of their own for a damaged file.
            reason = "it is damaged";
        }
        throw new InputException("the picture " + image.file() + " cannot be used: " + reason
                + "; export it again as a plain SVG, or as a PNG or JPEG of a few megapixels");
    }

    /** The file for a web page or a platform. */
    public Safe safe() {
        return safe;
    }

    /** What it lacks, as a warning for its author. */
    public Optional<String> omission() {
        return source instanceof Svg svg && svg.incomplete()
                ? Optional.of("the picture " + image.file()
                        + " links to another file, which is left out; embed that in the drawing")
                : Optional.empty();
    }

    /** Words for a reader who cannot see it: its caption and its own description, or else its name. */
    public String alternative() {
        String said = Stream.of(Prose.typed(image.caption()).text(), source instanceof Svg svg ? svg.description() : "")
                .filter(text -> !text.isBlank())
                .distinct()
                .collect(Collectors.joining(". "));
        return said.isEmpty() ? image.file().replaceAll(".*[/\\\\]|\\.\\w+$", "") : said;
    }

    /** Its own width in em, or less if it would be wider than the room or taller than half a page. */
    public double width(double room) {
        return Math.min(Math.min(room, source.width() / EM), TALLEST / aspect());
    }

    /** Its width in em at the head of a page. */
    public double logoWidth() {
        return Math.min(LOGO_WIDTH, LOGO_HEIGHT / aspect());
    }

    /** Its height over its width. */
    public double aspect() {
        return source.height() / source.width();
    }

    /** An element of HTML, so many em wide. A browser lets an image neither run nor fetch, which is a second guard. */
    public String html(double width) {
        return "<img class=\"own\" alt=\"" + Entities.attribute(alternative()) + "\" style=\"width:"
                + Decimals.of(width) + "em;max-width:100%\" src=\"" + safe.dataUri() + "\"/>";
    }

    /** @throws InputException if it cannot be drawn, or no font has one of its letters */
    public synchronized Artwork artwork(TextFonts fonts) {
        return artworks.computeIfAbsent(fonts, key -> explained(image, () -> source.artwork(fonts)));
    }

    /** The same, coarser if TeX could not hold it. */
    public synchronized Artwork artworkForTex(TextFonts fonts) {
        if (artwork(fonts).size() <= MOST_FOR_TEX) {
            return artwork(fonts);
        } else if (reduced == null) {
            reduced = explained(image, () -> {
                if (source instanceof Bitmap bitmap) {
                    return bitmap.within(MOST_FOR_TEX);
                }
                throw new IOException("it has more detail than TeX can hold");
            });
        }
        return reduced;
    }

    /** The address of an image in a layout, mended if it is a PNG of two colours, which PDFBox takes for black and white. */
    public static String printable(String address) {
        String prefix = "data:image/png;base64,";
        if (!address.startsWith(prefix)) {
            return address;
        }
        Image image = new Image("in the layout", "", address.substring(prefix.length()));
        byte[] file = of(image).safe.bytes();
        boolean smallPalette = file[24] < 8 && file[25] == 3;
        return !smallPalette
                ? address
                : explained(image, () -> {
                    BufferedImage indexed = Bitmap.read(file).decoded();
                    BufferedImage direct =
                            new BufferedImage(indexed.getWidth(), indexed.getHeight(), BufferedImage.TYPE_INT_ARGB);
                    direct.createGraphics().drawImage(indexed, 0, 0, null);
                    return Safe.of("image/png", Bitmap.encoded(direct, "png")).dataUri();
                });
    }
}
