package org.ztutor.app.internal.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.Given;
import org.ztutor.engine.PastedQuestion;
import org.ztutor.engine.Problem;

/** A question in words. */
record Pasted(String text) {
    /** The given that makes a solution open with what was read, which the page shows by itself. */
    private static final String PROVENANCE = "read-from";

    /** @param doubt why the student must choose among the readings; empty if there is just the one */
    record Readings(List<Typed> readings, String doubt) {}

    Readings read() {
        PastedQuestion question = PastedQuestion.read(text);
        return new Readings(
                question.readings().stream()
                        .map(reading -> Typed.of(bare(reading), new Images(Map.of())))
                        .toList(),
                question.doubt());
    }

    private static Problem bare(Problem read) {
        Map<String, Given> givens = new LinkedHashMap<>(read.givens());
        givens.remove(PROVENANCE);
        return new Problem(
                read.id(),
                read.kind(),
                givens,
                read.text(),
                read.marks(),
                read.use(),
                read.parts().stream().map(Pasted::bare).toList(),
                0);
    }
}
