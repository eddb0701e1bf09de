package org.ztutor.templates;

import java.util.List;

/** Problems, and the view of them that is to be written. */
public record Document(Heading heading, View view, List<Item> items) {
    public Document {
        items = List.copyOf(items);
    }
}
