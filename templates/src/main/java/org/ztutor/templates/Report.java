package org.ztutor.templates;

import java.util.List;
import org.ztutor.engine.Judgement;

/** Problems with the judgements of the answers that were typed for them. */
public record Report(String title, List<Entry> entries) {
    public Report {
        entries = List.copyOf(entries);
    }

    /** @param judgements one list, or one for each part of the problem; none if it could not be solved */
    public record Entry(Item item, List<List<Judgement>> judgements) {
        public Entry {
            judgements = judgements.stream().map(List::copyOf).toList();
        }
    }
}
