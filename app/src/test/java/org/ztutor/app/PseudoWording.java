package org.ztutor.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The shipped wording with ñ for each letter of each word. English that is left on a page came from elsewhere. */
final class PseudoWording {
    static final Path SHIPPED = Path.of("../templates/src/main/resources/org/ztutor/templates/wording");
    private static final Pattern TOKEN = Pattern.compile(
            "(?m)^(?:==|#|page-language:).*|^[^\\s:]+:|</?#(?:\"[^\"]*\"|\\([^)]*\\)|[^>])*>|\\$\\{[^}]*}|%s|\\\\.|\\$|[A-Za-z]");

    private PseudoWording() {}

    static void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        try (Stream<Path> files = Files.list(SHIPPED)) {
            for (Path file : files.toList()) {
                Files.writeString(folder.resolve(file.getFileName().toString()), translated(Files.readString(file)));
            }
        }
        // A card's example is a problem, and no wording. In a card, ${ opens a formula with a brace.
        try (Stream<Path> files = Files.list(SHIPPED.resolveSibling("theory"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".ftl")).toList()) {
                String fields = Files.readString(file)
                        .lines()
                        .filter(line -> !line.startsWith("example:"))
                        .map(line -> line.replaceAll("\\{(GM|PM|rank)}", "{X}"))
                        .map(line -> translated(line.replace("${", "$\\,{")))
                        .collect(Collectors.joining("\n"));
                Files.writeString(folder.resolve("cards-" + file.getFileName()), fields);
            }
        }
    }

    private static String translated(String source) {
        StringBuilder out = new StringBuilder();
        Matcher token = TOKEN.matcher(source);
        boolean maths = false;
        while (token.find()) {
            maths ^= token.group().equals("$");
            if (!maths && token.group().matches("[A-Za-z]")) {
                token.appendReplacement(out, "ñ");
            }
        }
        return token.appendTail(out).toString();
    }

    /** The words and letters of TeX, without its commands and drawings. */
    static String ofTex(String tex) {
        return tex.replaceAll("(?m)(?<!\\\\)%.*|\\\\(?:begin|end|label|pageref)\\{[^}]*}(?:\\{[lcr|@{}]*})?", " ")
                .replaceAll(
                        "\\\\(?:draw|fill|path|node|filldraw|clip)\\b(?:\\[[^\\]]*])?[^{;]*|\\[[a-z][^\\]]*=[^\\]]*]",
                        " ")
                .replaceAll("\\\\[A-Za-z]+|(?<=\\d)(?:em|pt|cm|mm|ex)", " ");
    }
}
