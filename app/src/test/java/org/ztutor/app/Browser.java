package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** What a visitor does and sees. Elements are named by CSS selectors, and each look waits for what it expects. */
final class Browser implements AutoCloseable {
    static final int DESK = 1280;
    static final int PHONE = 360;

    /** Only a failing test waits this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private static final int MOST_TABS = 80;

    final ChromeDriver driver;

    Browser(ChromeDriver driver) {
        this.driver = driver;
        driver.manage().timeouts().scriptTimeout(PATIENCE);
        resize(DESK);
        scheme("light");
    }

    /** Loads the page afresh, even if only the part after # differs. */
    void open(Object address) {
        driver.get("about:blank");
        driver.get(address.toString());
    }

    void resize(int width) {
        resize(width, 800);
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    void scheme(String lightOrDark) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", lightOrDark))));
    }

    List<WebElement> shown(String selector) {
        return displayed(selector).toList();
    }

    private Stream<WebElement> displayed(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream().filter(WebElement::isDisplayed);
    }

    WebElement find(String selector) {
        WebElement[] found = new WebElement[1];
        until(selector, () -> (found[0] = displayed(selector).findFirst().orElse(null)) != null);
        return found[0];
    }

    /** On a phone, the bar with the main button may lie over an element at the foot of the screen. */
    void click(String selector) {
        WebElement element = find(selector);
        driver.executeScript("arguments[0].scrollIntoView({block: 'nearest'})", element);
        element.click();
    }

    void type(String selector, CharSequence... keys) {
        WebElement box = find(selector);
        box.sendKeys(Keys.chord(System.getProperty("os.name").startsWith("Mac") ? Keys.COMMAND : Keys.CONTROL, "a"));
        box.sendKeys(keys);
    }

    void choose(String selector, String value) {
        find(selector)
                .findElement(By.cssSelector("option[value='" + value + "']"))
                .click();
    }

    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    boolean hasFocus(String selector) {
        return Boolean.TRUE.equals(
                driver.executeScript("return document.activeElement.matches(arguments[0])", selector));
    }

    void tabTo(String selector) {
        find(selector);
        for (int tabs = 0; !hasFocus(selector); tabs++) {
            assertThat(tabs).as("tabs to reach " + selector).isLessThan(MOST_TABS);
            press(Keys.TAB);
        }
    }

    /** What a screen reader gets of the elements: their words, and the text alternatives of their formulas. */
    String read(String selector) {
        return String.valueOf(driver.executeScript(
                """
                const say = node => node.nodeType === Node.TEXT_NODE ? node.data
                  : !node.checkVisibility?.() || node.matches('math') ? ''
                  : node.matches('svg') ? node.getAttribute('aria-label') ?? ''
                  : [...node.childNodes].map(say).join('') + (node.matches('p, div, li') ? ' ' : '');
                return [...document.querySelectorAll(arguments[0])].map(say).join(' ').replace(/\\s+/g, ' ').trim();
                """,
                selector));
    }

    void sees(String selector, String text) {
        until("'" + text + "' in " + selector, () -> read(selector).contains(text));
    }

    /** Clicks, and gives the file that arrives. */
    Path download(String selector, Path file) {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior",
                Map.of("behavior", "allow", "downloadPath", String.valueOf(file.getParent())));
        click(selector);
        until("the download of " + file, () -> file.toFile().length() > 0);
        return file;
    }

    /** Asserts that axe finds nothing of any severity, and that the page does not scroll sideways. */
    void assertAccessible() {
        if (Boolean.TRUE.equals(driver.executeScript("return !window.axe"))) {
            try (InputStream axe = Browser.class.getResourceAsStream("/axe.min.js")) {
                driver.executeScript(new String(axe.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        Object findings = driver.executeAsyncScript(
                """
                const done = arguments[0];
                axe.run(document, {iframes: false, preload: false, resultTypes: ['violations']}).then(
                  found => done(found.violations.flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html.slice(0, 200)}`))),
                  failure => done([String(failure)]));
                """);
        assertThat(findings).as("axe's findings").isEqualTo(List.of());
        assertThat(driver.executeScript(
                        "const page = document.documentElement; return page.scrollWidth - page.clientWidth"))
                .as("pixels of sideways scrolling")
                .isEqualTo(0L);
    }

    void until(String what, BooleanSupplier condition) {
        for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE.toNanos(); ) {
            try {
                if (condition.getAsBoolean()) {
                    return;
                }
                Thread.sleep(40);
            } catch (StaleElementReferenceException replaced) {
                // The page changed during the look.
            } catch (InterruptedException stopped) {
                throw new AssertionError(stopped);
            }
        }
        throw new AssertionError("waited in vain for " + what + "; the page says: " + read("body"));
    }

    /** Ends a test, which fails if a script threw or the page broke its own security policy. */
    void reset() {
        List<String> errors = driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> message.contains("Uncaught") || message.contains("Content Security Policy"))
                .toList();
        driver.executeScript("try { localStorage.clear(); sessionStorage.clear(); } catch { /* it has none */ }");
        driver.get("about:blank");
        resize(DESK);
        scheme("light");
        assertThat(errors).isEmpty();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
