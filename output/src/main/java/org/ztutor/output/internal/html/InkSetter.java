package org.ztutor.output.internal.html;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.figure.Diagram;
import org.ztutor.engine.figure.Image;
import org.ztutor.engine.step.Block;
import org.ztutor.output.internal.Entities;
import org.ztutor.output.internal.figure.DiagramWords;
import org.ztutor.output.internal.image.UserImage;
import org.ztutor.output.internal.ink.Direction;
import org.ztutor.output.internal.ink.Drawing;
import org.ztutor.output.internal.ink.UserTex;
import org.ztutor.output.internal.page.Setter;
import org.ztutor.output.internal.typeset.Typesetter;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Wording;

/** What the web page and the PDF share: words are XHTML, and mathematics is drawn. */
public abstract class InkSetter implements Setter {
    private static final double WIDEST_INLINE = 34;
    private static final int LONGEST_TIED = 16;

    /** An element that shows the drawing. */
    protected abstract String element(Drawing drawing, String alternative);

    /** A formula with the characters that touch it, which must stay on its line. */
    protected String tied(String before, Drawing formula, String alternative, String after) {
        return tie(before, element(formula, alternative), after);
    }

    static String tie(String before, String element, String after) {
        return "<span class=\"tie\">" + Entities.text(before) + element + Entities.text(after) + "</span>";
    }

    /** A piece of a formula in running text. The first has the formula that it opens, and speaks for the others. */
    protected String piece(String before, Drawing piece, Prose.@Nullable Maths opened, String after) {
        String alternative = opened == null ? "" : opened.text();
        return before.isEmpty() && after.isEmpty()
                ? element(piece, alternative)
                : tied(before, piece, alternative, after);
    }

    @Override
    public Markup prose(Prose prose, Wording wording) {
        if (prose.spans().stream()
                .anyMatch(span -> span instanceof Prose.Words && Direction.hasRightToLeft(span.text()))) {
            return directed(prose);
        }
        StringBuilder out = new StringBuilder();
        List<Prose.Span> spans = new ArrayList<>(prose.spans());
        String words = "";
        for (int i = 0; i < spans.size(); i++) {
            if (!(spans.get(i) instanceof Prose.Maths maths)) {
                words += spans.get(i).text();
                continue;
            }
            String after = "";
            if (i + 1 < spans.size() && spans.get(i + 1) instanceof Prose.Words next) {
                after = next.text().substring(0, touching(next.text(), 0, 1));
                spans.set(i + 1, new Prose.Words(next.text().substring(after.length())));
            }
            int cut = words.length() - touching(words, words.length() - 1, -1);
            out.append(lines(words.substring(0, cut)));
            formula(out, words.substring(cut), maths, after);
            words = "";
        }
        return new Markup(out.append(lines(words)).toString());
    }

    /** Each line runs as its own words do, and each formula from the left. Nothing is tied, since a sign may change sides. */
    private Markup directed(Prose prose) {
        StringBuilder out = new StringBuilder();
        StringBuilder line = new StringBuilder();
        StringBuilder words = new StringBuilder();
        Runnable endLine = () -> {
            out.append(isolated(Direction.ofText(words.toString()).orElse(Direction.LTR), line));
            line.setLength(0);
            words.setLength(0);
        };
        for (Prose.Span span : prose.spans()) {
            if (span instanceof Prose.Maths maths) {
                StringBuilder pieces = new StringBuilder();
                formula(pieces, "", maths, "");
                line.append("<bdi dir=\"ltr\">").append(pieces).append("</bdi>");
                continue;
            }
            String[] parts = span.text().split("\n", -1);
            for (int i = 0; i < parts.length; i++) {
                if (i > 0) {
                    endLine.run();
                    out.append("<br/>");
                }
                line.append(lines(parts[i]));
                words.append(parts[i]);
            }
        }
        endLine.run();
        return new Markup(out.toString());
    }

    private static String isolated(Direction direction, CharSequence line) {
        return "<span dir=\"" + direction.attribute() + "\">" + line + "</span>";
    }

    /** How many characters come before a space; none if they are more than a word. */
    private static int touching(String text, int from, int direction) {
        int count = 0;
        for (int i = from; i >= 0 && i < text.length() && text.charAt(i) > ' '; i += direction) {
            count++;
        }
        return count > LONGEST_TIED ? 0 : count;
    }

    private void formula(StringBuilder out, String before, Prose.Maths maths, String after) {
        UserTex.check(maths.written());
        List<Drawing> pieces = Typesetter.wrappable(maths.tex(), WIDEST_INLINE);
        for (int i = 0; i < pieces.size(); i++) {
            String left = i == 0 ? before : "";
            String right = i == pieces.size() - 1 ? after : "";
            out.append(piece(left, pieces.get(i), i == 0 ? maths : null, right));
        }
    }

    /** The text alternative of a figure. */
    protected static String described(Block.Picture picture, Prose caption, Wording wording) {
        return picture.figure() instanceof Diagram diagram
                ? caption.text() + " " + new DiagramWords(diagram, wording.textPrinter()).say()
                : caption.text();
    }

    protected static Typesetter typesetter(Wording wording) {
        return new Typesetter(wording.latexPrinter(), wording.textPrinter());
    }

    protected final Markup figure(String drawn, Prose caption, Wording wording) {
        String words = caption.spans().isEmpty()
                ? ""
                : "<div class=\"caption\">" + prose(caption, wording).source() + "</div>";
        return new Markup("<div class=\"figure\">" + drawn + words + "</div>");
    }

    /** An element that shows a user's picture, so many em wide. */
    protected String own(UserImage image, double width) {
        return image.html(width);
    }

    /** A user's picture, at most as wide as the room, in em. */
    protected final String fitted(Image image, double room) {
        UserImage own = UserImage.of(image);
        return own(own, own.width(room));
    }

    @Override
    public Markup logo(Image logo) {
        UserImage own = UserImage.of(logo);
        return new Markup(own(own, own.logoWidth()));
    }

    /** Words as XHTML, in which a newline ends a line. */
    protected String lines(String words) {
        return Entities.text(words).replace("\n", "<br/>");
    }
}
