package org.ztutor.app;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ztutor.app.internal.web.Site;
import org.ztutor.app.internal.web.WebServer;
import org.ztutor.engine.InputException;
import org.ztutor.templates.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Run the tutor as a web page on this computer.")
final class ServeCommand implements Runnable {
    private static final int LAST_PORT = 65_535;
    private static final int MOST_SECONDS = 3600;

    private final Terminal terminal;

    @Option(names = "--port", paramLabel = "P", description = "The port (8080); 0 takes any free one.")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on (127.0.0.1, which only this computer can reach).")
    String host = "127.0.0.1";

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "A name by which browsers reach this server, besides localhost and its addresses.")
    List<String> names = new ArrayList<>();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "How long one problem may take (20).")
    int seconds = 20;

    @Option(
            names = "--mark",
            paramLabel = "DIR",
            description = "Offer the exam that ztutor exam wrote into DIR for marking, at a secret address.")
    @Nullable
    Path marked;

    @Mixin
    BankOption banks = new BankOption();

    @Mixin
    Style style = new Style();

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (port < 0 || port > LAST_PORT) {
            throw new InputException("--port must be from 0 to " + LAST_PORT + ", not " + port);
        } else if (seconds < 1 || seconds > MOST_SECONDS) {
            throw new InputException("--time-limit must be from 1 to " + MOST_SECONDS + " seconds, not " + seconds);
        }
        Site site = new Site(
                host,
                port,
                names,
                Duration.ofSeconds(seconds),
                banks.bank(terminal),
                style.options(Options.DEFAULT.paper()),
                fault -> {
                    Main.trace(fault);
                    terminal.error(Main.ourFault(fault));
                    return Main.ourFault(fault);
                });
        try (WebServer server = WebServer.start(site)) {
            String marking = marked == null ? "" : server.offerForMarking(marked);
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
            if (!server.isPrivate()) {
                terminal.warn("other computers can reach this page, and it asks for no password");
            }
            terminal.out().println("ztutor is at " + server.address() + " (Ctrl+C stops it)");
            if (!marking.isEmpty()) {
                terminal.out()
                        .println("Mark at " + marking
                                + " (it opens the keys and the marks, so give it only to markers)");
            }
            server.warmUp();
            server.join();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
