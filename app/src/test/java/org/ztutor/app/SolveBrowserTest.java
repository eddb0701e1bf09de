package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Kind;

@ExtendWith(Chromium.class)
class SolveBrowserTest {
    private static final String PROBLEM = "#solve?kind=inverse-z&X=z/((z-1)(z%2B2))";

    @Test
    void previewsWhatIsTypedAndMarksAFaultWhereItIs(Browser browser, Served served) {
        browser.open(served.address());
        browser.type("#given-X", "7z/(z-0.25)");
        browser.sees("#preview", "0.25");

        browser.type("#given-X", "z/(z-1) + ?z");
        assertThat(browser.find("#given-X-fault").getText()).contains("?");
        assertThat(browser.find("#givens mark").getDomProperty("textContent")).isEqualTo("?");
        assertThat(browser.find("#given-X").getDomAttribute("aria-invalid")).isEqualTo("true");
        browser.assertAccessible();

        browser.type("#given-X", "z/(z-17)");
        browser.sees("#preview", "17");
        assertThat(browser.shown("#given-X-fault, #givens mark")).isEmpty();
    }

    @Test
    void revealsStepByStepByKeyboardAlone(Browser browser, Served served) {
        browser.open(served.address() + PROBLEM);
        browser.tabTo("#given-X");
        browser.press(Keys.ENTER);
        browser.sees("#step-count", "Step 1 of");
        assertThat(browser.shown("#solution-body > ol > li")).hasSize(1);
        assertThat(browser.hasFocus("#solution .step")).isTrue();

        browser.press(Keys.TAB, Keys.ENTER);
        browser.sees("#step-count", "Step 2 of");
        assertThat(browser.shown("#solution .result")).isEmpty();

        browser.press(Keys.TAB, Keys.TAB, Keys.ENTER);
        browser.sees("#solution .result", "x(n) = 1/3");
        assertThat(browser.driver.executeScript(
                        "return [...document.querySelectorAll('use')].filter(use => !use.getBBox().width).length"))
                .as("letters without a shape")
                .isEqualTo(0L);
        browser.assertAccessible();
        browser.scheme("dark");
        browser.assertAccessible();
    }

    @Test
    void theLinkReproducesTheProblemOnAPhone(Browser browser, Served served) {
        browser.open(served.address() + PROBLEM);
        browser.choose("#given-method", "long-division");
        browser.type("#given-X", "(3z + 1)/(z^2 - 5z + 6)", Keys.ENTER);
        browser.find("#solution .step");
        String link = browser.driver.getCurrentUrl();
        String problem = browser.read("#preview");

        browser.resize(Browser.PHONE);
        browser.open(link);
        browser.sees("#solve-form #preview", problem);
        browser.click("#solve-button");
        browser.click("#all-steps");
        browser.sees("#solution .result", "0, 3, 16, 62");
        browser.assertAccessible();
    }

    @Test
    void editingWithdrawsTheOldSolution(Browser browser, Served served) {
        browser.open(served.address() + PROBLEM);
        browser.click("#solve-button");
        browser.find("#solution .step");
        browser.find("#given-X").sendKeys("+1");
        assertThat(browser.shown("#solution")).isEmpty();
    }

    @Test
    void offersEveryKindWithItsExample(Browser browser, Served served) {
        browser.open(served.address() + PROBLEM);
        browser.choose("#kind", "stability");
        browser.sees("#preview", "stab");
        assertThat(browser.driver.executeScript(
                        "return [...document.querySelector('#kind').options].map(o => o.value).sort()"))
                .isEqualTo(Engine.kinds().stream().map(Kind::name).sorted().toList());
    }

    @Test
    void downloadsThePdf(Browser browser, Served served, @TempDir Path folder) throws IOException {
        browser.open(served.address() + PROBLEM);
        browser.sees("#preview", "Find the sequence");
        try (PDDocument pdf = Loader.loadPDF(
                browser.download("#pdf", folder.resolve("inverse-z.pdf")).toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Worked solutions", "Divide by");
        }
    }

    @Test
    void markupInALinkStaysText(Browser browser, Served served) {
        browser.open(served.address() + "#solve?kind=inverse-z&X=z&%3Ci%3Ekey%3C/i%3E=1");
        browser.sees("#givens .notice", "<i>key</i>");
        assertThat(browser.shown("main i")).isEmpty();
    }

    @Test
    void aPageOfAnotherSiteCannotCallOrFrameIt(Browser browser, Served served) throws IOException {
        HttpServer other = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        other.createContext("/", exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, 0);
            exchange.close();
        });
        other.start();
        try {
            String call =
                    """
                    fetch(arguments[0], {method: 'POST', headers: {'Content-Type': 'application/json'}, body: '{}'})
                      .then(reply => arguments[1](String(reply.status)), () => arguments[1]('blocked'));
                    """;
            browser.open(served.address());
            assertThat(browser.driver.executeAsyncScript(call, served.address() + "api/course"))
                    .isEqualTo("200");
            browser.open("http://127.0.0.1:" + other.getAddress().getPort() + "/");
            assertThat(browser.driver.executeAsyncScript(call, served.address() + "api/course"))
                    .isEqualTo("blocked");

            browser.driver.executeAsyncScript(
                    """
                    document.body.append(Object.assign(document.createElement('iframe'),
                      {src: arguments[0], onload: () => arguments[1]()}));
                    """,
                    served.address().toString());
            browser.driver.switchTo().frame(0);
            assertThat(browser.shown("nav")).isEmpty();
            browser.driver.switchTo().defaultContent();
            assertThat(browser.driver.manage().logs().get("browser").getAll())
                    .anyMatch(entry -> entry.getMessage().contains("frame-ancestors"));
        } finally {
            other.stop(0);
        }
    }

    @Test
    void labelsAndTitlesComeFromTheKind(Browser browser, Served served) {
        browser.resize(Browser.PHONE);
        browser.open(served.address() + "#solve?kind=discretize");
        browser.sees("label[for=given-T]", "T sampling period · positive number in s");
        assertThat(browser.find("#kind option:checked").getText()).isEqualTo("Discrete equivalent of G(s)");
        assertThat(browser.find("#given-method option:checked").getText()).isEqualTo("Zero-order hold");
        browser.assertAccessible();
    }

    @Test
    void showsAWarningUnderTheProblem(Browser browser, Served served) {
        browser.resize(Browser.PHONE);
        browser.open(served.address() + "#solve?kind=value-theorems&X=z/(z^2-1.368z%2B0.3679)");
        browser.sees("#preview .caution", "look rounded");
        browser.assertAccessible();
        browser.type("#given-X", "z/(z-17)");
        browser.sees("#preview", "17");
        assertThat(browser.shown("#preview .caution")).isEmpty();
    }
}
