package org.ztutor.app;

import org.ztutor.output.Renderer;

/** What the command line settles for its own process, and the library must leave to its host. */
final class ProcessSettings {
    private ProcessSettings() {}

    static void apply() {
        System.setProperty("java.awt.headless", "true");
        // Faults reach the user as messages, so the libraries' logs are only noise, and are slow to start.
        System.setProperty("org.freemarker.loggerLibrary", "none");
        Renderer.silenceLayoutLog();
        // No file has the empty name, and without its file java.util.logging has no handler.
        System.getProperties().putIfAbsent("java.util.logging.config.file", "");
    }
}
