package org.ztutor.output.internal.pdf;

import java.util.List;

/** What a {@link Tag} holds. Pages count from 0 within their document. */
sealed interface Kid permits Tag, Kid.Ink, Kid.Link {
    int page();

    /** The content of a page that is marked with this number. */
    record Ink(int page, int number) implements Kid {}

    /**
     * An area that can be clicked.
     *
     * @param corners left, bottom, right and top, in points
     * @param address empty if it leads to the page {@code target}
     */
    record Link(int page, List<Float> corners, String words, String address, int target) implements Kid {}
}
