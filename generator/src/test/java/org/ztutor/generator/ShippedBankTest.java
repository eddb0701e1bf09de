package org.ztutor.generator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ztutor.bank.Bank;
import org.ztutor.bank.ProblemFile;
import org.ztutor.bank.Selector;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Problem;

class ShippedBankTest {
    @Test
    void everyTemplateDrawsProblemsThatSolveAndCanBeReadBack() {
        assertThat(Parallel.map(Bank.shipped().list(Selector.ALL), template -> TemplateReport.of(template, 3, 0, 1)))
                .hasSizeGreaterThanOrEqualTo(8)
                .allSatisfy(report -> {
                    assertThat(report.failures()).as(report.template().id()).isEmpty();
                    Problem drawn = report.examples().get(0);
                    ProblemFile file =
                            ProblemFile.of(new TextFile(report.template().id(), ProblemText.of(drawn)));
                    assertThat(Traits.identityOf(Engine.solve(
                                    ((ProblemFile.Stated) file.entries().get(0)).problem())))
                            .isEqualTo(Traits.identityOf(Engine.solve(drawn)));
                });
    }
}
