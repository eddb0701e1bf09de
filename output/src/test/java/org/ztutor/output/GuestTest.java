package org.ztutor.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.openhtmltopdf.util.XRLog;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.FontInfo;
import org.scilab.forge.jlatexmath.MacroInfo;
import org.scilab.forge.jlatexmath.SymbolAtom;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXEnvironment;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.View;

/** What a program sees that uses ztutor beside its own JLaTeXMath, logs and settings. */
class GuestTest {
    private static final String PROBLEM =
            """
            {kind: inverse-z, X: "z/((z-1)(z+0.5))", text: 'Find $-\\frac{a}{b} + \\text{да}$.', figure: {file: a.svg, data: %s}}
            """
                    .formatted(Base64.getEncoder()
                            .encodeToString("<svg width='90' height='30'><text y='20'>plant</text></svg>"
                                    .getBytes(StandardCharsets.UTF_8)));

    /** A host in a process of its own. It prints nothing unless something has changed, and leaves ztutor's page in a file. */
    static final class Host {
        public static void main(String[] arguments) throws IOException {
            TeXFormula.setDPITarget(300);
            new TeXFormula("\\newcommand{\\own}{x}\\DeclareMathSizes{10}{20}{4}{3}a{+}b");
            MacroInfo.Commands.put("frac", MacroInfo.Commands.get("binom"));
            Box.DEBUG = true;
            Logger drawings = Logger.getLogger("com.github.weisj.jsvg");
            drawings.setLevel(Level.INFO);
            List<Object> before = state(drawings);
            Files.write(Path.of(arguments[0]), page());
            assertThat(state(drawings)).isEqualTo(before);
            assertThat(XRLog.isLoggingEnabled()).isTrue();
        }

        private static List<Object> state(Logger drawings) {
            Box box = new TeXFormula("\\own + \\frac{1}{z}")
                    .root.createBox(new TeXEnvironment(TeXConstants.STYLE_DISPLAY, new DefaultTeXFont(10)));
            Map<Object, Object> properties = new HashMap<>(System.getProperties());
            // Java itself notes these when it first needs them.
            properties.keySet().removeAll(List.of("user.timezone", "sun.font.fontmanager"));
            return List.of(
                    box.getWidth(),
                    FontInfo.getFont(box.getLastFontId()),
                    new HashMap<>(MacroInfo.Commands),
                    SymbolAtom.get("plus").type,
                    properties,
                    drawings.getLevel(),
                    Logger.getLogger("").getLevel(),
                    List.of(Logger.getLogger("").getHandlers()),
                    ImageIO.getUseCache());
        }
    }

    private static byte[] page() {
        return Samples.RENDERER.render(new Document(Heading.NONE, View.SOLUTIONS, Samples.items(PROBLEM)), Format.PDF);
    }

    @Test
    void hostAndGuestLeaveEachOtherAlone(@TempDir Path folder) throws IOException, InterruptedException {
        Path page = folder.resolve("page.pdf");
        Process host = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.awt.headless=true",
                        // ArchUnit puts SLF4J on the class path, with nothing behind it.
                        "-Dslf4j.internal.verbosity=ERROR",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Host.class.getName(),
                        page.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(host.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                .allMatch(line -> line.startsWith("Picked up "));
        assertThat(host.waitFor()).isZero();
        assertThat(page).hasBinaryContent(page());
    }

    @Test
    void noPrivateFieldIsReachedAndJLaTeXMathStaysInItsPackage() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file))
                        .as(file.toString())
                        .doesNotContain("ccessible(", "privateLookupIn", "sun.misc");
                if (!file.getParent().endsWith("jlatexmath")) {
                    assertThat(Files.readString(file)).as(file.toString()).doesNotContain("import org.scilab");
                }
            }
        }
    }
}
