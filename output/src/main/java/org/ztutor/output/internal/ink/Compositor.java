package org.ztutor.output.internal.ink;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/** What we ask of JLaTeXMath, in types that are the same on both sides of {@link OwnCopy}. Any thread may call it. */
public interface Compositor {
    /** The command whose argument is the code of a character that the TeX fonts lack. */
    String FOREIGN_LETTER = "foreignletter";

    /** Whether the TeX fonts have this character beyond ASCII. */
    boolean knows(int codePoint);

    /**
     * Draws a formula from the origin, in em and in fonts that are named after their resources.
     *
     * @return the box that it fills
     * @throws Refusal if the parser says what is wrong with it
     */
    Rectangle2D draw(String tex, boolean display, Graphics2D graphics);

    /** The parser's own complaint. */
    final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Refusal(RuntimeException complaint) {
            super(complaint.getMessage(), complaint);
        }
    }
}
