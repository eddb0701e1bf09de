package org.ztutor.app;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.Engine;
import org.ztutor.output.Format;

/** Runs the usual commands and throws their output away, so that the launchers can note which classes to preload. */
final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        ProcessSettings.apply();
        Path file = Files.createTempFile("ztutor", ".yaml");
        try {
            Files.writeString(file, "{kind: inverse-z, X: z/(z^3 - 0.5z^2 + 0.1z - 0.05), attempt: {x: 0.5^n}}");
            for (List<String> command : commands(file.toString())) {
                Main.run(OutputStream.nullOutputStream(), System.err, command.toArray(String[]::new));
            }
        } finally {
            Files.delete(file);
        }
    }

    private static List<List<String>> commands(String file) {
        List<List<String>> commands = new ArrayList<>();
        Engine.kinds().forEach(kind -> commands.add(KindsCommand.example(kind)));
        for (Format format : Format.values()) {
            commands.add(List.of("solve", file, "--format", format.name()));
        }
        commands.add(List.of("check", file));
        commands.add(List.of("sheet", "--count", "3", "--seed", "1", "--key"));
        commands.add(List.of("--help"));
        return commands;
    }
}
