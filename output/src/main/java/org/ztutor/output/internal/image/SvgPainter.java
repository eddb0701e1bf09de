package org.ztutor.output.internal.image;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.paint.impl.RGBColor;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.renderer.output.impl.Graphics2DOutput;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ztutor.output.internal.ink.Decimals;
import org.ztutor.output.internal.ink.Outline;

/**
 * Notes down what JSVG draws as PDF operators. Outlines stay outlines; a gradient, a pattern or a mask is sampled, and
 * shows through the outline that it fills.
 */
final class SvgPainter extends Graphics2DOutput {
    /** Along the longer side: 300 to the inch across a page. */
    private static final double SAMPLES = 1800;

    private static final int MOST_OPERATORS = 24 << 20;
    private static final long MOST_SAMPLED = 200_000_000;

    private final Sheet sheet;

    /** What a painter shares with its children. */
    private static final class Sheet {
        private final BufferedImage scratch;
        private final StringBuilder operators = new StringBuilder("q\n");
        private final List<Pixels> images = new ArrayList<>();
        private final Set<Integer> opacities = new TreeSet<>();
        private String clip = "";
        private long sampled;

        Sheet(int width, int height) {
            scratch = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        }
    }

    private SvgPainter(Graphics2D graphics, Sheet sheet) {
        super(graphics);
        this.sheet = sheet;
    }

    static Artwork paint(SVGDocument drawing, double width, double height) {
        double scale = SAMPLES / Math.max(width, height);
        Sheet sheet = new Sheet((int) Math.ceil(width * scale), (int) Math.ceil(height * scale));
        Graphics2D graphics = sheet.scratch.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.setColor(Color.BLACK);
        graphics.clipRect(0, 0, sheet.scratch.getWidth(), sheet.scratch.getHeight());
        graphics.scale(scale, scale);
        drawing.renderWithPlatform(
                NullPlatformSupport.INSTANCE, new SvgPainter(graphics, sheet), new ViewBox((float) width, (float)
                        height));
        String operators = "1 0 0 -1 0 " + Decimals.of(height * scale) + " cm " + sheet.operators + "Q";
        return new Artwork(width * scale, height * scale, operators, sheet.images, sheet.opacities);
    }

    @Override
    public Output createChild() {
        return new SvgPainter((Graphics2D) graphics().create(), sheet);
    }

    @Override
    public Optional<Float> contextFontSize() {
        return Optional.of((float) TextStyle.INITIAL.size());
    }

    @Override
    public void fillShape(Shape shape) {
        Shape placed = transform().createTransformedShape(shape);
        String rule = shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD ? "*" : "";
        Optional<Color> colour = colour();
        if (placed.getBounds2D().isEmpty() || !begin()) {
            return;
        } else if (colour.isPresent()) {
            ink(colour.get(), "rg ").append(path(placed)).append("f" + rule + " Q\n");
            return;
        }
        sheet.operators.append(path(placed)).append("W" + rule + " n ");
        sample(placed, () -> super.fillShape(shape.getBounds2D()));
    }

    @Override
    public void drawShape(Shape shape) {
        Optional<Color> colour = colour();
        AffineTransform at = transform();
        double scale = Math.sqrt(Math.abs(at.getDeterminant()));
        boolean even = Math.abs(Math.hypot(at.getScaleX(), at.getShearY()) - scale) <= 0.01 * scale;
        if (colour.isEmpty() || !even || !(stroke() instanceof BasicStroke pen)) {
            fillShape(stroke().createStrokedShape(shape));
            return;
        }
        String path = path(at.createTransformedShape(shape));
        if (pen.getLineWidth() > 0 && !path.isEmpty() && begin()) {
            ink(colour.get(), "RG ")
                    .append(numbers(pen.getLineWidth() * scale) + "w " + pen.getEndCap() + " J " + pen.getLineJoin()
                            + " j " + numbers(Math.max(1, pen.getMiterLimit())) + "M [");
            for (float dash : Objects.requireNonNullElse(pen.getDashArray(), new float[0])) {
                sheet.operators.append(numbers(dash * scale));
            }
            sheet.operators
                    .append("] " + numbers(pen.getDashPhase() * scale) + "d ")
                    .append(path)
                    .append("S Q\n");
        }
    }

    @Override
    public void drawImage(BufferedImage image) {
        drawImage(image, null);
    }

    @Override
    public void drawImage(Image image, @Nullable ImageObserver observer) {
        Rectangle box = new Rectangle(image.getWidth(null), image.getHeight(null));
        if (!begin()) {
            return;
        } else if (image instanceof BufferedImage pixels && !hasMaskedPaint()) {
            opacity(currentOpacity());
            place(pixels, transform());
            return;
        }
        sample(transform().createTransformedShape(box), () -> super.drawImage(image, observer));
    }

    @Override
    public void drawImage(Image image, AffineTransform at, @Nullable ImageObserver observer) {
        AffineTransform before = transform();
        applyTransform(at);
        drawImage(image, observer);
        setTransform(before);
    }

    private Optional<Color> colour() {
        return graphics().getPaint() instanceof RGBColor mixed
                ? Optional.of(mixed.toColor())
                : graphics().getPaint() instanceof Color plain ? Optional.of(plain) : Optional.empty();
    }

    /** Opens a state within the clip, unless that leaves nothing to see. */
    private boolean begin() {
        if (sheet.operators.length() > MOST_OPERATORS || sheet.sampled > MOST_SAMPLED) {
            throw new UncheckedIOException(new IOException("it has too much detail to print"));
        }
        Shape own = graphics().getClip();
        if (own == null || own.getBounds2D().isEmpty()) {
            return false;
        }
        String clip = path(transform().createTransformedShape(own));
        if (!clip.equals(sheet.clip)) {
            sheet.operators.append("Q q ").append(clip).append("W n\n");
            sheet.clip = clip;
        }
        sheet.operators.append("q ");
        return true;
    }

    private StringBuilder ink(Color colour, String operator) {
        opacity(currentOpacity() * colour.getAlpha() / 255);
        return sheet.operators
                .append(numbers(colour.getRed() / 255.0, colour.getGreen() / 255.0, colour.getBlue() / 255.0))
                .append(operator);
    }

    private void opacity(double opacity) {
        int percent = (int) Math.round(100 * opacity);
        if (percent < 100) {
            sheet.opacities.add(percent);
            sheet.operators.append("/A" + percent + " gs ");
        }
    }

    private void sample(Shape placed, Runnable painting) {
        Rectangle box =
                placed.getBounds().intersection(new Rectangle(sheet.scratch.getWidth(), sheet.scratch.getHeight()));
        if (box.isEmpty()) {
            sheet.operators.append("Q\n");
            return;
        }
        Graphics2D eraser = sheet.scratch.createGraphics();
        eraser.setComposite(AlphaComposite.Clear);
        eraser.fill(box);
        eraser.dispose();
        painting.run();
        place(
                sheet.scratch.getSubimage(box.x, box.y, box.width, box.height),
                AffineTransform.getTranslateInstance(box.x, box.y));
    }

    private void place(BufferedImage image, AffineTransform corner) {
        corner.concatenate(new AffineTransform(image.getWidth(), 0, 0, -image.getHeight(), 0, image.getHeight()));
        double[] matrix = new double[6];
        corner.getMatrix(matrix);
        sheet.operators.append(numbers(matrix) + "cm /I" + sheet.images.size() + " Do Q\n");
        sheet.sampled += (long) image.getWidth() * image.getHeight();
        sheet.images.add(Pixels.of(image));
    }

    private static String path(Shape shape) {
        StringBuilder out = new StringBuilder();
        for (Outline.Segment segment : Outline.of(shape).segments()) {
            segment.coordinates().forEach(value -> Decimals.append(out, Math.round(value * 10) / 10.0)
                    .append(' '));
            out.append("mlch".charAt(segment.verb().ordinal())).append('\n');
        }
        return out.toString();
    }

    private static String numbers(double... values) {
        return Arrays.stream(values).mapToObj(value -> Decimals.of(value) + " ").collect(Collectors.joining());
    }
}
