package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses the release archive as a stranger would: unpacked under a path with spaces, with no fonts and no locale. */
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
    }

    private static Outcome shell(String script) throws Exception {
        Path out = temporary.resolve("out");
        Path err = temporary.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(
                        "bash",
                        Files.writeString(temporary.resolve("script"), script).toString())
                .directory(home.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment()
                .putAll(Map.of(
                        "ARCHIVE", System.getProperty("ztutor.archive"),
                        "HOME", temporary.toString(),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "FONTCONFIG_FILE", home.resolve("no-fonts.conf").toString(),
                        "ZTUTOR_PREPARE_FIRST", "yes"));
        Process process = builder.start();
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
    void makesAClassItsPapersWithNoFontInstalled() throws Exception {
        Outcome exam = shell(
                "bin/ztutor exam examples/midterm.yaml --out 'été 2026' && head -qc 5 'été 2026'/papers.pdf 'été 2026'/keys.pdf");
        assertThat(exam.text()).endsWith("%PDF-%PDF-");
        assertThat(exam.err()).doesNotContainIgnoringCase("warning").doesNotContain("SLF4J");
        shell("rm -r 'été 2026'").text();
    }

    @Test
    void theJarRunsByItself() throws Exception {
        assertThat(shell("\"$JAVA_HOME/bin/java\" -jar lib/ztutor.jar --version")
                        .text())
                .matches("ztutor \\d.*\\s");
    }

    @Test
    void startsFromItsClassDataArchiveAndDoesWithoutOne() throws Exception {
        assertThat(shell("ZTUTOR_JAVA_OPTIONS=-Xlog:class+load bin/ztutor kinds | grep app.Main")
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
    void theNoticeNamesEveryLibraryInTheJar() throws IOException {
        String notice = Files.readString(home.resolve("NOTICE"));
        List<String> groups = Pattern.compile("(?m)^\\s+([\\w.-]+):[\\w.-]+:jar:")
                .matcher(Files.readString(Path.of("target/libraries.txt")))
                .results()
                .map(library -> library.group(1))
                .toList();
        Set<String> named = new HashSet<>(List.of(notice.split("[\\s,]+")));
        assertThat(groups).contains("org.scilab.forge").allMatch(group -> named.stream()
                .anyMatch(name -> group.equals(name) || group.startsWith(name + ".")));
    }
}
