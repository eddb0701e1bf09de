package org.ztutor.output.internal.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An element of a PDF's logical structure.
 *
 * @param notes text under the names that PDF gives it: Alt for an alternative, T for a title, Scope for a table's head
 */
record Tag(String role, Map<String, String> notes, List<Kid> kids) implements Kid {
    Tag(String role) {
        this(role, new TreeMap<>(), new ArrayList<>());
    }

    /** Adds a child, and gives it. */
    Tag open(String childRole) {
        Tag child = new Tag(childRole);
        kids.add(child);
        return child;
    }

    /** The page on which it starts, or -1 if it is empty. */
    @Override
    public int page() {
        for (Kid kid : kids) {
            int page = kid.page();
            if (page >= 0) {
                return page;
            }
        }
        return -1;
    }

    /** From 1 for a heading, and otherwise 0. */
    int rank() {
        return role.length() == 2 && role.charAt(0) == 'H' ? role.charAt(1) - '0' : 0;
    }
}
