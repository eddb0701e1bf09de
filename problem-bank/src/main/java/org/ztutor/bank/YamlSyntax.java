package org.ztutor.bank;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;
import org.ztutor.engine.InputException;

/** Turns text into YAML nodes, and YAML's complaints into advice. */
final class YamlSyntax {
    static final int DEEPEST = 30;
    private static final int MOST_ALIASES = 200;
    private static final int LONGEST_TEXT = 500_000;
    private static final int LONGEST_LINE = 200_000;
    private static final Pattern INDENT = Pattern.compile("(?m)^[ \t]+");
    private static final Pattern INDENTING_TAB = Pattern.compile("(?m)^ *\t[ \t]*[^\\s#]");

    /** A tab between two words is in a text, and YAML takes it there. */
    private static final Pattern SPACING_TAB = Pattern.compile("(?<![\\p{L}\\d.)])\t|\t(?![\\p{L}\\d(])");

    private YamlSyntax() {}

    /** @param linesBefore how many lines of the file come before this text */
    static List<YamlNode> documents(String text, int linesBefore) {
        if (text.length() > LONGEST_TEXT) {
            throw new InputException("the file is longer than the limit of 500,000 characters; split it");
        } else if (text.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
            throw new InputException("a line is longer than the limit of 200,000 characters");
        }
        try {
            return parse(text, linesBefore);
        } catch (InputException fault) {
            if (text.indexOf('\t') < 0) {
                throw fault;
            }
            return withTabs(text, linesBefore);
        }
    }

    /** Reads a text that has tabs where YAML wants spaces. */
    private static List<YamlNode> withTabs(String text, int linesBefore) {
        Matcher tab = INDENTING_TAB.matcher(text);
        if (!tab.find()) {
            return parse(SPACING_TAB.matcher(text).replaceAll(" "), linesBefore);
        }
        // Tabs are accepted when every usual width that makes sense gives the same structure.
        List<List<YamlNode>> readings = new ArrayList<>();
        for (int width : new int[] {2, 4, 8}) {
            try {
                readings.add(parse(
                        SPACING_TAB
                                .matcher(INDENT.matcher(text)
                                        .replaceAll(indent -> indent.group().replace("\t", " ".repeat(width))))
                                .replaceAll(" "),
                        linesBefore));
            } catch (InputException wrongWidth) {
                // Another width may fit.
            }
        }
        if (readings.stream()
                        .map(reading -> reading.stream().map(YamlNode::given).toList())
                        .distinct()
                        .count()
                != 1) {
            int line = linesBefore + (int) text.substring(0, tab.end()).lines().count();
            throw new InputException(
                    "this line is indented with a tab, and its depth is unclear; indent with spaces", "", line, 0);
        }
        return readings.get(0);
    }

    private static List<YamlNode> parse(String typed, int linesBefore) {
        YamlSource source = new YamlSource(typed, linesBefore);
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(MOST_ALIASES);
        options.setNestingDepthLimit(DEEPEST);
        options.setCodePointLimit(Integer.MAX_VALUE);

        try {
            Composer composer = new Composer(
                    new ParserImpl(new StreamReader(new StringReader(source.masked())), options),
                    new Resolver(),
                    options);
            List<YamlNode> documents = new ArrayList<>();
            while (composer.checkNode()) {
                documents.add(new YamlNode(composer.getNode(), source));
            }
            return documents.stream().filter(document -> !document.isEmpty()).toList();
        } catch (MarkedYAMLException fault) {
            throw explained(fault, typed, linesBefore);
        } catch (YAMLException fault) {
            String message = String.valueOf(fault.getMessage());
            throw new InputException(
                    message.contains("aliases")
                            ? "the file has more aliases than the limit of " + MOST_ALIASES
                            : message.contains("Nesting")
                                    ? "the nesting is deeper than the limit of " + DEEPEST + " levels"
                                    : "the file is not valid YAML: " + message);
        }
    }

    private static InputException explained(MarkedYAMLException fault, String text, int linesBefore) {
        String context = String.valueOf(fault.getContext());
        String problem = String.valueOf(fault.getProblem());
        boolean opened = context.contains("flow") || context.contains("quoted") || context.contains("simple key");
        Mark mark = opened && fault.getContextMark() != null ? fault.getContextMark() : fault.getProblemMark();
        int index = mark == null ? 0 : mark.getLine();
        String line = text.lines().skip(index).findFirst().orElse("").strip();
        String advice;
        if (context.contains("double-quoted")) {
            advice = "a backslash inside double quotes starts an escape; use single quotes";
        } else if (context.contains("quoted")) {
            advice = "a quotation mark is not closed";
        } else if (context.contains("flow")) {
            advice =
                    "a bracket or brace is not closed, or a value inside braces holds [ ] { } or a colon; close it, or put that value in single quotes";
        } else if (context.contains("simple key")) {
            advice = "expected 'key: value', with a space after the colon";
        } else if (problem.contains("mapping values")) {
            advice =
                    "check the indentation and the space after each key's colon, here and on the line above; a value that holds ': ' needs single quotes";
        } else if (context.contains("block")) {
            advice =
                    "check that the indentation lines up; a value that starts with a bracket or a quotation mark needs single quotes round all of it";
        } else {
            advice = problem + "; put the value in single quotes";
        }
        String shown = line.length() > 60 ? line.substring(0, 60) + "..." : line;
        return new InputException("YAML cannot read '" + shown + "': " + advice, "", linesBefore + index + 1, 0);
    }
}
