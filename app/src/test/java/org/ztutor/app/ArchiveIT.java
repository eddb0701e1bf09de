package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Uses the release archive as a stranger would: unpacked under a path with spaces, with no fonts and no locale, on a Java
 * runtime that has only the modules which the manual names.
 */
@Execution(ExecutionMode.CONCURRENT)
@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "ztutor.archive", matches = ".+")
class ArchiveIT {
    @TempDir
    static Path temporary;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        home = Files.createDirectory(temporary.resolve("my programs"));
        Files.writeString(home.resolve("no-fonts.conf"), "<fontconfig/>");
        shell("tar -xzf \"$ARCHIVE\" --strip-components 1 && ln -s \"$PWD/bin/ztutor\" linked")
                .text();
        String modules = Pattern.compile("`((?:java|jdk)\\.[a-z.]+)`")
                .matcher(Files.readString(home.resolve("docs/installing.md")))
                .results()
                .map(module -> module.group(1))
                .collect(Collectors.joining(","));
        shell("'%s/bin/jlink' -J-XX:TieredStopAtLevel=1 --add-modules %s --output \"$JAVA_HOME\""
                        .formatted(System.getProperty("java.home"), modules))
                .text();
    }

    private static ProcessBuilder bash(String script) throws IOException {
        Path file = Files.writeString(Files.createTempFile(temporary, "script", ""), script);
        ProcessBuilder builder = new ProcessBuilder("bash", file.toString()).directory(home.toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment()
                .putAll(Map.of(
                        "ARCHIVE", System.getProperty("ztutor.archive"),
                        "HOME", temporary.toString(),
                        "JAVA_HOME", temporary.resolve("runtime").toString(),
                        "FONTCONFIG_FILE", home.resolve("no-fonts.conf").toString(),
                        "ZTUTOR_CACHE", "off"));
        return builder;
    }

    private static Outcome shell(String script) throws Exception {
        Path out = Files.createTempFile(temporary, "out", "");
        Path err = Files.createTempFile(temporary, "err", "");
        Process process = bash(script)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    @Test
    void solvesThroughALinkAndPassesOnTheExitStatus() throws Exception {
        Outcome solved = shell("./linked solve inverse-z 'X=z/(z − 2)'");
        assertThat(solved.text()).contains("x(n) = 2^n");
        assertThat(solved.err()).isEmpty();
        shell("./linked solve inverse-z X=1/0").assertRefused("zero");
    }

    @Test
    void makesAClassItsPapersAndMarksTheirAnswers() throws Exception {
        Outcome exam = shell(
                """
                set -e
                printf 'id,name\\n1,Zoë Right\\n2,Иван Wrong\\n' > class.csv
                printf 'id,1/x\\n1,2^n\\n2,7\\n' > typed.csv
                cat > exam.yaml << END
                roster: class.csv
                questions:
                  - {problem: {kind: inverse-z, X: z/(z-2), figure: examples/tanks.svg}, marks: 6}
                  - {template: stability/jury-quartic, marks: 4}
                END
                bin/ztutor exam exam.yaml --out 'été 2026'
                bin/ztutor mark 'été 2026' --answers typed.csv
                cat 'été 2026'/grades.csv
                head -qc 5 'été 2026'/{papers,keys,schemes}.pdf
                rm -r 'été 2026'
                """);
        assertThat(exam.text())
                .contains("1,\"Zoë Right\",6,", "2,\"Иван Wrong\",0,")
                .endsWith("%PDF-%PDF-%PDF-");
        assertThat(exam.err()).doesNotContain("WARNING", "SLF4J", "Exception");
    }

    @Test
    void findsTheFirstWrongLineOfAWorking() throws Exception {
        Files.writeString(
                home.resolve("homework.yaml"),
                "{kind: inverse-z, X: 4z/(z^2-z-6), working: [X(z)/z = A/(z-3) + B/(z+2), A = 0.8, B = 0.8]}");
        assertThat(shell("bin/ztutor check homework.yaml --format json")
                        .problems()
                        .at("/0/working")
                        .findValuesAsText("verdict"))
                .containsExactly("right", "right", "wrong");
    }

    @Test
    void servesTheTutor() throws Exception {
        Process server = bash("exec bin/ztutor serve --port 0 2>&1").start();
        try {
            String greeting = server.inputReader().readLine();
            assertThat(greeting).startsWith("ztutor is at http://127.0.0.1:");
            HttpRequest solve = HttpRequest.newBuilder(URI.create(greeting.split(" ")[3] + "api/work"))
                    .header("Content-Type", "application/json")
                    .POST(
                            HttpRequest.BodyPublishers.ofString(
                                    """
                            {"source": {"kind": "inverse-z", "givens": {"X": "z/(z-7)"}, "template": "", "seed": 0}, "width": 40}
                            """))
                    .build();
            assertThat(HttpClient.newHttpClient()
                            .send(solve, HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains("Find the sequence", "7^n", "<svg");
        } finally {
            server.destroy();
        }
    }

    /** Another program may repack the jar, in any order and with no entries for folders. */
    @Test
    void aShuffledJarFindsItsWordingTheoryAndBank() throws Exception {
        try (ZipFile jar = new ZipFile(home.resolve("lib/ztutor.jar").toFile());
                ZipOutputStream shuffled = new ZipOutputStream(
                        new BufferedOutputStream(Files.newOutputStream(home.resolve("shuffled.jar"))))) {
            shuffled.setLevel(Deflater.NO_COMPRESSION);
            List<ZipEntry> entries =
                    jar.stream().filter(entry -> !entry.isDirectory()).collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(entries, new Random(1));
            for (ZipEntry entry : entries) {
                shuffled.putNextEntry(new ZipEntry(entry.getName()));
                jar.getInputStream(entry).transferTo(shuffled);
            }
        }
        for (String command : List.of("sheet --count 6 --seed 1 --key", "theory --sheet", "bank list")) {
            assertThat(shell("ZTUTOR_JAR=shuffled.jar bin/ztutor " + command).text())
                    .isEqualTo(Outcome.of((Object[]) command.split(" ")).text());
        }
    }

    @Test
    void theJarRunsByItself() throws Exception {
        assertThat(shell("\"$JAVA_HOME/bin/java\" -jar lib/ztutor.jar --version")
                        .text())
                .isEqualToIgnoringNewLines("ztutor " + System.getProperty("ztutor.version"));
    }

    @Test
    void startsFromItsClassDataArchiveAndDoesWithoutOne() throws Exception {
        assertThat(shell(
                                "ZTUTOR_CACHE= ZTUTOR_PREPARE_FIRST=yes ZTUTOR_JAVA_OPTIONS=-Xlog:class+load bin/ztutor kinds | grep app.Main")
                        .text())
                .contains("org.ztutor.app.Main source: shared objects file");
        Outcome unwritable = shell("ZTUTOR_CACHE=/dev/null/cache bin/ztutor kinds");
        assertThat(unwritable.text()).contains("inverse-z");
        assertThat(unwritable.err()).isEmpty();
    }

    @Test
    void completesCommandsOptionsAndKinds() throws Exception {
        assertThat(shell(
                                """
                source completion/ztutor.bash
                offer() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_ztutor; echo "${COMPREPLY[*]}"; }
                offer ztutor so
                offer ztutor solve --dig
                offer ztutor solve inverse
                offer ztutor sheet --kind partial
                """)
                        .text()
                        .lines())
                .containsExactly("solve", "--digits", "inverse-z", "partial-fractions");
    }

    @Test
    void theJarIsAtMostThirtyMegabytes() throws IOException {
        assertThat(Files.size(home.resolve("lib/ztutor.jar"))).isLessThanOrEqualTo(30_000_000);
    }

    @Test
    void theLicencesAreBesideTheJarAsTheyAreInIt() throws IOException {
        try (ZipFile jar = new ZipFile(home.resolve("lib/ztutor.jar").toFile())) {
            List<? extends ZipEntry> texts = jar.stream()
                    .filter(entry -> entry.getName().matches("META-INF/(LICENSE|NOTICE|licenses/.*[^/])"))
                    .toList();
            assertThat(texts).hasSizeGreaterThan(50).allSatisfy(text -> assertThat(
                            home.resolve(text.getName().substring("META-INF/".length())))
                    .hasBinaryContent(jar.getInputStream(text).readAllBytes()));
        }
        assertThat(home.resolve("CHANGELOG.md")).isNotEmptyFile();
    }
}
