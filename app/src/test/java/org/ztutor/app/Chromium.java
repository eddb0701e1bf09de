package org.ztutor.app;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * Gives the tests of a thread one {@link Browser} and one {@link Served} for the whole run. If there is no Chromium it skips
 * them, unless {@code -Dztutor.browser.required} is given.
 */
final class Chromium implements ExecutionCondition, ParameterResolver, AfterEachCallback {
    // It warns that it has no DevTools bindings, which these tests do not use.
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    /** The headless shell is the same browser without its windows, and needs far less time. */
    private static final Optional<File> BROWSER =
            find("ZTUTOR_CHROMIUM", "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");

    private static final Optional<File> DRIVER = find("ZTUTOR_CHROMEDRIVER", "chromedriver");

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        return (BROWSER.isPresent() && DRIVER.isPresent()) || Boolean.getBoolean("ztutor.browser.required")
                ? ConditionEvaluationResult.enabled("Chromium was found, or is required")
                : ConditionEvaluationResult.disabled("Chromium or chromedriver was not found");
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return List.of(Browser.class, Served.class)
                .contains(parameter.getParameter().getType());
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return shared(context)
                .getOrComputeIfAbsent(
                        parameter.getParameter().getType(),
                        type -> type == Served.class ? new Served() : new Browser(start()));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Optional.ofNullable(shared(context).get(Browser.class, Browser.class)).ifPresent(Browser::reset);
    }

    private static ExtensionContext.Store shared(ExtensionContext context) {
        return context.getRoot().getStore(ExtensionContext.Namespace.create(Chromium.class, Thread.currentThread()));
    }

    /** With both programs named, Selenium downloads nothing. */
    static ChromeDriver start() {
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(BROWSER.orElseThrow())
                .addArguments(
                        "--headless=new",
                        // Chromium's sandbox cannot start as root, which is how containers run.
                        "--no-sandbox",
                        "--disable-dev-shm-usage",
                        "--disable-gpu",
                        // Otherwise each page that is opened starts a process.
                        "--disable-site-isolation-trials",
                        "--disable-back-forward-cache",
                        "--disable-component-update",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(DRIVER.orElseThrow())
                        .build(),
                options);
    }

    private static Optional<File> find(String variable, String... names) {
        String named = System.getenv(variable);
        Stream<File> candidates = named != null
                ? Stream.of(new File(named))
                : Stream.of(names).flatMap(name -> Stream.of(
                                System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe"))));
        return candidates.filter(File::canExecute).findFirst();
    }
}
