package org.ztutor.output.internal.marking;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.step.Answer;
import org.ztutor.generator.Slot;

/**
 * How a student fared in one slot.
 *
 * @param mark empty while it waits for a person
 * @param byPerson whether the mark was typed into the sheet
 * @param answers the asked answers that had a column
 */
record Outcome(Slot slot, Optional<BigDecimal> mark, boolean byPerson, List<Judged> answers) {
    /**
     * @param judgement empty if the answer was left blank
     * @param earned what it earns of its own share
     */
    record Judged(Answer answer, String typed, Optional<Judgement> judgement, BigDecimal earned) {
        boolean is(Judgement.Verdict verdict) {
            return judgement.filter(found -> found.verdict() == verdict).isPresent();
        }
    }
}
