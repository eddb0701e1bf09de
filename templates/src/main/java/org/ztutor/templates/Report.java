package org.ztutor.templates;

import java.util.List;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.LineJudgement;

/** Problems with the judgements of the answers that were typed for them. */
public record Report(String title, List<Entry> entries) {
    public Report {
        entries = List.copyOf(entries);
    }

    /**
     * @param judgements one list, or one for each part of the problem; none if it could not be solved
     * @param working the same for the student's own lines; none if there are none
     */
    public record Entry(Item item, List<List<Judgement>> judgements, List<List<LineJudgement>> working) {
        public Entry {
            judgements = judgements.stream().map(List::copyOf).toList();
            working = working.stream().map(List::copyOf).toList();
        }

        /** Answers with no working. */
        public Entry(Item item, List<List<Judgement>> judgements) {
            this(item, judgements, List.of());
        }

        /** The lines for the problem, at 0, or for the part at this place. */
        public List<LineJudgement> workingOf(int part) {
            return part < working.size() ? working.get(part) : List.of();
        }
    }
}
