package org.ztutor.output.internal.pdf;

import com.openhtmltopdf.layout.Breaker;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.InlineLayoutBox;
import com.openhtmltopdf.render.InlineText;
import com.openhtmltopdf.render.LineBox;
import com.openhtmltopdf.render.RenderingContext;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import org.ztutor.output.internal.ink.Direction;

/**
 * Puts the words and formulas of each line in the order in which they are seen. Lines are broken in the order of
 * reading, as Unicode prescribes; the renderer's own reordering stops at every change of font and at every formula.
 */
final class BidiLines {
    private static final char OBJECT = '\ufffc';
    private static final char OPEN_LEFT = '\u2066';
    private static final char OPEN_RIGHT = '\u2067';
    private static final char CLOSE = '\u2069';

    private final PrintSource source;
    private final IdentityHashMap<InlineText, List<InlineText>> runs = new IdentityHashMap<>();

    /**
     * A text or a box on a line.
     *
     * @param start its place in the text of its paragraph
     */
    private record Leaf(Object content, int x, int width, int start) {}

    /** Something that moves as one. Between two leaves there may be a gap, which moves too. */
    private record Piece(int width, byte level, IntConsumer place) {}

    BidiLines(PrintSource source) {
        this.source = source;
    }

    /** Arranges every paragraph at or below a box. */
    void arrange(Box box, RenderingContext context) {
        if (box.getChildCount() > 0 && box.getChild(0) instanceof LineBox) {
            paragraph(box, context);
        }
        if (box instanceof LineBox line) {
            line.getNonFlowContent().forEach(aside -> arrange(aside, context));
        }
        for (Object child : children(box)) {
            if (child instanceof Box inner) {
                arrange(inner, context);
            }
        }
    }

    /** A text as runs that are drawn from the left. */
    List<InlineText> runs(InlineText text, RenderingContext context) {
        if (context.isInPageMargins()) {
            // A page's number is known only now.
            paragraph(text.getParent().getLineBox().getParent(), context);
        }
        return runs.getOrDefault(text, List.of(text));
    }

    private static List<?> children(Box box) {
        return box instanceof InlineLayoutBox inline ? inline.getInlineChildren() : box.getChildren();
    }

    private void paragraph(Box block, RenderingContext context) {
        StringBuilder text = new StringBuilder();
        List<List<Leaf>> lines = new ArrayList<>();
        List<Element> open = new ArrayList<>();
        for (Box line : block.getChildren()) {
            lines.add(new ArrayList<>());
            gather(line, List.of(), open, text, lines.get(lines.size() - 1));
            text.append(' ');
        }
        boolean rightToLeft = source.runsRightToLeft(block.getElement());
        Bidi bidi =
                new Bidi(text.toString(), rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
        for (int i = 0; i < lines.size() && !bidi.isLeftToRight(); i++) {
            if (!lines.get(i).isEmpty()) {
                line(block.getChild(i), lines.get(i), bidi, context);
            }
        }
    }

    /** @param within the elements with a direction of their own that enclose the box, of which the text has entered {@code open} */
    private void gather(Box box, List<Element> within, List<Element> open, StringBuilder text, List<Leaf> leaves) {
        for (Object child : children(box)) {
            if (child instanceof InlineLayoutBox inline) {
                Element element = inline.getElement();
                boolean isolates = element != null && source.isolate(element).isPresent() && !within.contains(element);
                gather(
                        inline,
                        isolates
                                ? Stream.concat(within.stream(), Stream.of(element))
                                        .toList()
                                : within,
                        open,
                        text,
                        leaves);
                continue;
            }
            while (open.size() > within.size() || !open.equals(within.subList(0, open.size()))) {
                open.remove(open.size() - 1);
                text.append(CLOSE);
            }
            for (Element entered : within.subList(open.size(), within.size())) {
                open.add(entered);
                text.append(source.isolate(entered).orElseThrow() == Direction.RTL ? OPEN_RIGHT : OPEN_LEFT);
            }
            if (child instanceof InlineText words && !words.getSubstring().isEmpty()) {
                leaves.add(new Leaf(words, box.getX() + words.getX(), words.getWidth(), text.length()));
                text.append(words.getSubstring());
            } else if (child instanceof Box atom) {
                leaves.add(new Leaf(atom, atom.getX(), atom.getWidth(), text.length()));
                text.append(OBJECT);
            }
        }
    }

    private void line(Box line, List<Leaf> leaves, Bidi bidi, RenderingContext context) {
        List<Piece> pieces = new ArrayList<>();
        int x = leaves.get(0).x();
        int end = x;
        for (Leaf leaf : leaves) {
            byte level = (byte) bidi.getLevelAt(leaf.start());
            if (leaf.x() != end) {
                pieces.add(new Piece(
                        leaf.x() - end,
                        (byte) Math.min(level, pieces.get(pieces.size() - 1).level()),
                        at -> {}));
            }
            end = leaf.x() + leaf.width();
            if (leaf.content() instanceof InlineText text) {
                cut(text, leaf.start(), bidi, context, pieces);
            } else {
                pieces.add(new Piece(leaf.width(), level, at -> move((Box) leaf.content(), at, context)));
            }
        }
        Piece[] seen = pieces.toArray(Piece[]::new);
        byte[] levels = new byte[seen.length];
        for (int i = 0; i < seen.length; i++) {
            levels[i] = seen[i].level();
        }
        Bidi.reorderVisually(levels, 0, seen, 0, seen.length);
        for (Piece piece : seen) {
            piece.place().accept(x);
            x += piece.width();
        }
        follow(line, line);
    }

    private static void move(Box atom, int x, RenderingContext context) {
        if (!context.isInPageMargins()) {
            atom.setX(x);
            atom.calcCanvasLocation();
            atom.calcChildLocations();
        }
    }

    /** Cuts a text where its direction changes. Its runs are placed from the start of the line, until {@link #follow}. */
    private void cut(InlineText text, int offset, Bidi bidi, RenderingContext context, List<Piece> pieces) {
        String letters = text.getSubstring();
        List<InlineText> own = new ArrayList<>();
        runs.put(text, own);
        int start = 0;
        for (int end = 1; end <= letters.length(); end++) {
            int level = bidi.getLevelAt(offset + start);
            if (end == letters.length() || bidi.getLevelAt(offset + end) != level) {
                String part = letters.substring(start, end);
                InlineText run = new InlineText();
                run.setParent(text.getParent());
                run.setMasterText(level % 2 == 0 ? part : Direction.reversed(part));
                run.setSubstring(0, part.length());
                run.setLetterSpacing(text.getLetterSpacing());
                own.add(run);
                pieces.add(new Piece(
                        Breaker.getTextWidthWithLetterSpacing(
                                context, text.getParent().getStyle().getFSFont(context), part, text.getLetterSpacing()),
                        (byte) level,
                        run::setX));
                start = end;
            }
        }
    }

    /** Moves inline boxes, with their underlines and links, to where their words went, and gives the leftmost place. */
    private int follow(Box box, Box line) {
        int left = Integer.MAX_VALUE;
        List<InlineText> own = new ArrayList<>();
        for (Object child : children(box)) {
            if (child instanceof InlineLayoutBox inline) {
                left = Math.min(left, follow(inline, line));
            } else if (child instanceof InlineText text) {
                own.addAll(runs.getOrDefault(text, List.of()));
            }
        }
        left = own.stream().mapToInt(InlineText::getX).reduce(left, Math::min);
        if (box instanceof InlineLayoutBox && left < Integer.MAX_VALUE) {
            box.setAbsX(line.getAbsX() + left);
            for (InlineText run : own) {
                run.setX(run.getX() - left);
            }
        }
        return left;
    }
}
