package org.ztutor.engine.internal.course.transforms.inverse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ztutor.engine.Solved;
import org.ztutor.engine.step.Answer;

class PolarFormTest {
    @Test
    void aRadiusWhoseSignIsOpenIsAChoiceAndIsNotJudged() {
        Solved solved =
                Solved.of("inverse-z", "X=z/(z^2+(1-a)^2)").shows("split-complex-pair", "chosen-root: r = 1 − a");
        assertThat(solved.steps("split-complex-pair").get(0).results())
                .extracting(Answer::name)
                .doesNotContain("r", "theta");
        Solved.of("inverse-z", "X=z/(z^2+(1-a)^2) | method=residues")
                .shows("residue-at-pole", "chosen-root: r = 1 − a");
        assertThat(Solved.of("inverse-z", "X=z/(z^2+a^2)").working("split-complex-pair"))
                .doesNotContain("chosen-root");
    }
}
