package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The file that a lecturer hands out, from the command to the student's browser. */
@ExtendWith(Chromium.class)
class HandoutBrowserTest {
    private static Outcome sheet(Object... more) {
        Stream<Object> drawn = Stream.of("sheet", "--template", "inverse-z/two-real-poles", "--count", 1, "--seed", 4);
        return Outcome.of(Stream.concat(drawn, Stream.of(more)).toArray());
    }

    @Test
    void worksFromOneFileAndFetchesNothing(Browser browser, @TempDir Path folder) {
        Path page = folder.resolve("study.html");
        sheet("--hints", "-o", page).text();
        JsonNode problem = sheet("--format", "json").problems().get(0);
        String answer = problem.at("/answers/x").asText();

        browser.resize(Browser.PHONE);
        browser.open(page.toUri());
        browser.type("#box1", answer + " + 0.1", Keys.ENTER);
        browser.find(".verdict.wrong");
        browser.click(".next");
        browser.find(".hint");
        browser.type("#box1", answer, Keys.ENTER);
        browser.find(".verdict.right");
        browser.assertAccessible();
        assertThat(folder.toFile().list()).containsExactly("study.html");
        assertThat(browser.driver.executeScript("return performance.getEntriesByType('resource').map(one => one.name)"))
                .isEqualTo(List.of());
    }
}
