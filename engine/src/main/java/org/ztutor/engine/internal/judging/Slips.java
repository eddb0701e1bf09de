package org.ztutor.engine.internal.judging;

import java.util.List;
import java.util.stream.Stream;

/** One slip, or several in the order in which they are tried. */
public interface Slips {
    List<Slip> list();

    static Slips of(Slips... groups) {
        return () -> Stream.of(groups).flatMap(group -> group.list().stream()).toList();
    }
}
