package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.ztutor.bank.Bank;
import org.ztutor.bank.Selector;

@ExtendWith(Chromium.class)
class ExamBrowserTest {
    static void seesInPaper(Browser browser, String text) {
        browser.until("'" + text + "' in the paper", () -> String.valueOf(browser.driver.executeScript(
                        "return document.querySelector('#paper').contentDocument.body?.textContent"))
                .contains(text));
    }

    @Test
    void makesTheSamePapersAsTheCommandLine(Browser browser, Served served, @TempDir Path folder) throws IOException {
        Path roster = Files.writeString(folder.resolve("class.csv"), "id,name\n007,Student Ä\n12,Student <b>B</b>\n");
        browser.open(served.address() + "#exam");
        browser.type("#exam-title", "Quiz: \"z\" & more");
        browser.choose("#exam-question-1", "inverse-z");
        browser.click("#add-question");
        browser.choose("#exam-question-2", "partial-fractions");
        browser.type("#exam-question-2-marks", "2.5");
        browser.sees("#total", "2 questions, 12.5 marks");
        browser.type("#exam-seed", "3");
        browser.choose(
                "#exam-question-1-which",
                Bank.shipped()
                                .select(new Selector(List.of(), List.of("inverse-z"), List.of(), List.of(1)))
                                .get(0)
                                .id() + ":");
        browser.find("#exam-roster").sendKeys(roster.toString());
        browser.click("#draw-exam");

        seesInPaper(browser, "Quiz: \"z\" & more");
        browser.choose("#paper-of", "0");
        seesInPaper(browser, "Student <b>B</b>");
        browser.choose("#paper-view", "key");
        seesInPaper(browser, "Marking key");
        browser.click("#publish");
        Path zip = browser.download("#files button", folder.resolve("exam.zip"));
        browser.assertAccessible();

        try (FileSystem files = FileSystems.newFileSystem(zip)) {
            Files.copy(files.getPath("students.csv"), folder.resolve("students.csv"));
            Path exam = Files.copy(files.getPath("exam.yaml"), folder.resolve("exam.yaml"));
            Outcome.of("exam", exam, "--out", folder.resolve("again")).text();
            for (String name : List.of("papers/007.pdf", "keys/12.pdf", "papers.pdf", "keys.pdf", "answers.csv")) {
                assertThat(folder.resolve("again").resolve(name))
                        .hasBinaryContent(Files.readAllBytes(files.getPath(name)));
            }
        }
        browser.type("#exam-seed", "4");
        assertThat(browser.shown("#papers")).as("papers of the old seed").isEmpty();
    }

    @Test
    void faultsAreShownAtTheirFieldsOnAPhone(Browser browser, Served served, @TempDir Path folder) throws IOException {
        browser.resize(Browser.PHONE);
        browser.open(served.address() + "#exam");
        browser.click("#add-question");
        browser.type("#exam-question-2-marks", "ten", Keys.ENTER);
        browser.sees("#exam-question-2-marks-fault", "Marks must be a number");
        assertThat(browser.hasFocus("#exam-question-2-marks")).isTrue();
        browser.assertAccessible();

        browser.type("#exam-question-2-marks", "10");
        Path roster = Files.writeString(folder.resolve("class.csv"), "id,name\n1,Student A\n1,Student B\n");
        browser.find("#exam-roster").sendKeys(roster.toString());
        browser.click("#draw-exam");
        browser.sees("#exam-roster-fault", "duplicate id 1");
    }

    @Test
    void aTypedProblemJoinsTheExamAndTheDraftOutlastsAReload(Browser browser, Served served) {
        browser.open(served.address() + "#solve?kind=inverse-z&X=z/(z-7)");
        browser.sees("#preview", "Find the sequence");
        browser.click("#to-exam");
        browser.sees("#solve-note", "question 2");
        browser.open(served.address() + "#exam");
        browser.tabTo("[aria-label='Move question 2 up']");
        browser.press(Keys.ENTER);
        browser.sees("#exam-question-1", "X = z/(z-7)");
        browser.tabTo("#draw-exam");
        browser.press(Keys.ENTER);
        browser.sees("#paper-label", "4 papers");
        seesInPaper(browser, "Find the sequence");
    }
}
