package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The start cannot get slower as kinds are added while a command loads no kind but those that it uses. */
class ColdStartTest {
    @Test
    void solvingAndCheckingLoadOnlyTheKindsInUse(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(
                folder.resolve("p.yaml"), "{kind: stability, P: z^2 - z + 0.5, attempt: {stable: yes}}");
        Set<String> kinds = ConcurrentHashMap.newKeySet();
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        try (URLClassLoader fresh = new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (name.matches(".*\\.course\\..*Kinds?")) {
                    kinds.add(name.replaceAll(".*\\.", ""));
                }
                return super.findClass(name);
            }
        }) {
            Method run = fresh.loadClass(Main.class.getName())
                    .getDeclaredMethod("run", OutputStream.class, OutputStream.class, String[].class);
            run.setAccessible(true);
            for (String command : List.of("solve inverse-z X=z/(z-2)", "solve " + file, "check " + file)) {
                assertThat(run.invoke(
                                null,
                                OutputStream.nullOutputStream(),
                                System.err,
                                command.split(" ", command.contains("=") ? 3 : 2)))
                        .as(command)
                        .isEqualTo(Main.DONE);
            }
        }
        assertThat(kinds)
                .contains("InverseZKind", "StabilityKind")
                .isSubsetOf("InverseZKind", "StabilityKind", "WrittenKind", "ChoiceKind", "TheoryKind");
    }
}
