package org.ztutor.engine.internal.course.sequels;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.internal.judging.Sequel;

/** The sequels of every kind. What the lines of a working show, such as a residue in a sequence, needs none. */
public final class Sequels {
    private static final Map<String, List<Sequel>> BY_KIND = Stream.of(
                    SignalSequels.BY_KIND, LoopSequels.BY_KIND, DesignSequels.BY_KIND, StateSequels.BY_KIND)
            .flatMap(chapter -> chapter.entrySet().stream())
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private Sequels() {}

    /** Of those for one answer, the one from the nearest result comes first. */
    public static List<Sequel> of(String kind) {
        return BY_KIND.getOrDefault(kind, List.of());
    }

    static Map.Entry<String, List<Sequel>> kind(String name, List<Sequel> shared, Sequel... own) {
        return Map.entry(name, Stream.concat(Stream.of(own), shared.stream()).toList());
    }

    static Map.Entry<String, List<Sequel>> kind(String name, Sequel... own) {
        return kind(name, List.of(), own);
    }
}
