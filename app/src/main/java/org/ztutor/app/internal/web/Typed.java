package org.ztutor.app.internal.web;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ztutor.bank.ProblemFile;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Kind;
import org.ztutor.engine.Problem;
import org.ztutor.engine.figure.Image;
import org.ztutor.generator.ProblemText;

/**
 * A problem as the page's editor holds it: pasted as YAML, or else in fields.
 *
 * @param givens each field's text by the key of problem files; {@code figure} names an upload, and has a {@code caption}
 */
record Typed(String kind, Map<String, String> givens, List<Part> parts, String yaml) {
    static final String FIGURE = "figure";
    static final String CAPTION = "caption";
    static final String NOTATION = "notation";
    static final String TEXT = "text";

    /** Describing the kinds is slow, and every field and template asks. */
    static final List<Kind> KINDS = Engine.kinds();

    private static final String PASTED = "yaml";
    private static final String LINES = "list of texts";

    record Part(String kind, Map<String, String> givens) {}

    /** In fields if they can hold the problem exactly, and otherwise as YAML. Its figures go into {@code images}. */
    static Typed of(Problem problem, Images images) {
        Problem named = withFigures(problem, image -> Images.reference(images.add(image), image.caption()));
        String yaml = ProblemText.of(named);
        Typed fields = new Typed(
                kindOf(named),
                fieldsOf(named),
                named.parts().stream()
                        .map(part -> new Part(kindOf(part), fieldsOf(part)))
                        .toList(),
                "");
        return fields.states(yaml, images) ? fields : new Typed("", Map.of(), List.of(), yaml);
    }

    private boolean states(String wanted, Images images) {
        try {
            return (parts.isEmpty()
                            ? described(kind).isPresent()
                            : kind.isEmpty()
                                    && parts.stream().allMatch(part -> described(part.kind())
                                            .isPresent()))
                    && ProblemText.of(stated(images)).equals(wanted);
        } catch (InputException unfit) {
            return false;
        }
    }

    /** What to put into the fields of a problem, or of one part. */
    static Map<String, String> fieldsOf(Problem problem) {
        Map<String, String> fields = new LinkedHashMap<>();
        if (!problem.id().isEmpty()) {
            fields.put("id", problem.id());
        }
        if (problem.marks() != null) {
            fields.put("marks", problem.marks().toPlainString());
        }
        if (!problem.use().isEmpty()) {
            fields.put("use", String.join(", ", problem.use()));
        }
        problem.textAndGivens().forEach((key, given) -> {
            if (key.equals(FIGURE) && given instanceof Given.Fields figure) {
                figure.fields()
                        .forEach((name, text) ->
                                fields.put(name.equals(CAPTION) ? CAPTION : FIGURE, ProblemText.unquoted(text)));
            } else if (takesLines(kindOf(problem), key) && read(key, given) instanceof Given.Items list) {
                fields.put(key, list.items().stream().map(ProblemText::unquoted).collect(Collectors.joining("\n")));
            } else {
                fields.put(key, ProblemText.unquoted(given));
            }
        });
        return fields;
    }

    /** A field's text, as the command line reads an argument. Symbols may go without their braces. */
    static Given read(String key, String text) {
        String typed = text.strip();
        if (key.equals(NOTATION) && !typed.startsWith("{")) {
            typed = "{" + typed.replaceAll("\\s*[=:]\\s*", ": ").replaceAll("\\s*[;\\n]\\s*", ", ") + "}";
        }
        return key.equals(TEXT)
                ? Given.of(typed)
                : Objects.requireNonNull(ProblemFile.fromArguments("", List.of(key + "=" + typed))
                        .problem()
                        .givens()
                        .get(key));
    }

    private static Given read(String key, Given given) {
        return given instanceof Given.Text text ? read(key, text.text()) : given;
    }

    /** The problem with the contents of its figures, ready to be solved. */
    Problem problem(Images images) {
        if (!yaml.isBlank()) {
            return pasted(images);
        }
        Problem stated = stated(images);
        if (images.base64ByName().isEmpty()) {
            return stated;
        }
        return Scratch.with(images.base64ByName(), folder -> {
            ProblemFile.Entry entry = ProblemFile.of(new TextFile("the problem", ProblemText.of(stated), folder))
                    .entries()
                    .get(0);
            if (entry instanceof ProblemFile.Unreadable unreadable) {
                throw new InputException(unreadable.message());
            }
            return ((ProblemFile.Stated) entry).problem();
        });
    }

    /** The problem as a file states it that lies beside the images. */
    Problem stated(Images images) {
        if (!yaml.isBlank()) {
            return withFigures(
                    pasted(images),
                    image -> image.base64().equals(images.base64ByName().get(image.file()))
                            ? Images.reference(image.file(), image.caption())
                            : null);
        }
        Problem whole = fromFields(kind, givens, images);
        if (parts.isEmpty()) {
            return whole;
        }
        List<Problem> read = new ArrayList<>();
        for (Part part : parts) {
            try {
                read.add(fromFields(part.kind(), part.givens(), images));
            } catch (InputException refusal) {
                throw new InputException(
                        "part " + part.givens().getOrDefault("id", Character.toString('a' + read.size())) + ": "
                                + refusal.getMessage(),
                        refusal.key(),
                        0,
                        refusal.column());
            }
        }
        return with(whole, read);
    }

    private Problem pasted(Images images) {
        List<ProblemFile.Entry> entries;
        try {
            entries = Scratch.with(images.base64ByName(), folder -> {
                List<ProblemFile.Entry> found =
                        ProblemFile.of(new TextFile("the text", yaml, folder)).entries();
                if (found.get(0) instanceof ProblemFile.Unreadable unreadable) {
                    throw new InputException("line " + unreadable.line() + ": " + unreadable.message());
                }
                return found;
            });
        } catch (InputException refusal) {
            throw new InputException(String.valueOf(refusal.getMessage()), PASTED, 0, 0);
        }
        if (entries.size() > 1) {
            throw new InputException(
                    "the text holds " + entries.size() + " problems; keep one here, or run ztutor solve on the file",
                    PASTED,
                    0,
                    0);
        }
        return ((ProblemFile.Stated) entries.get(0)).problem();
    }

    private static Problem fromFields(String kind, Map<String, String> fields, Images images) {
        boolean pictured = fields.containsKey(FIGURE) && !fields.get(FIGURE).startsWith("{");
        List<String> arguments = new ArrayList<>();
        Map<String, Given> own = new LinkedHashMap<>();
        fields.forEach((key, text) -> {
            if (key.equals(TEXT) || key.equals(NOTATION)) {
                own.put(key, read(key, text));
            } else if (pictured && key.equals(FIGURE)) {
                own.put(key, images.named(text, fields.getOrDefault(CAPTION, ""), FIGURE));
            } else if (takesLines(kind, key) && text.strip().contains("\n")) {
                own.put(
                        key,
                        new Given.Items(
                                text.lines()
                                        .filter(line -> !line.isBlank())
                                        .map(line -> Given.of(line.strip()))
                                        .toList(),
                                0));
            } else if (!(pictured && key.equals(CAPTION))) {
                arguments.add(key + "=" + text);
            }
        });
        Problem problem = ProblemFile.fromArguments(kind, arguments).problem();
        Map<String, Given> givens = new LinkedHashMap<>();
        own.putAll(problem.givens());
        fields.keySet().stream().filter(own::containsKey).forEach(key -> givens.put(key, own.get(key)));
        givens.putAll(own);
        return new Problem(
                problem.id(),
                kind.isBlank() ? null : problem.kind(),
                givens,
                problem.text(),
                problem.marks(),
                problem.use(),
                problem.parts(),
                0);
    }

    /** @param change gives null for a figure that stays as it is */
    private static Problem withFigures(Problem problem, Function<Image, @Nullable Given> change) {
        Problem changed = problem;
        if (problem.givens().get(FIGURE) instanceof Given.Fields figure) {
            UnaryOperator<String> field =
                    name -> ProblemText.unquoted(figure.fields().getOrDefault(name, Given.of("")));
            Given other = change.apply(new Image(field.apply("file"), field.apply(CAPTION), field.apply("data")));
            changed = other == null ? problem : problem.with(FIGURE, other);
        }
        return with(
                changed,
                problem.parts().stream().map(part -> withFigures(part, change)).toList());
    }

    private static Problem with(Problem whole, List<Problem> parts) {
        return new Problem(
                whole.id(),
                whole.kind(),
                whole.givens(),
                whole.text(),
                whole.marks(),
                whole.use(),
                parts,
                whole.line());
    }

    /** Whether the field holds a list with an item on each line. */
    static boolean takesLines(String kind, String key) {
        return described(kind).stream()
                .flatMap(found -> found.inputs().stream())
                .anyMatch(input -> input.key().equals(key) && input.type().equals(LINES));
    }

    static Optional<Kind> described(String kind) {
        return KINDS.stream().filter(other -> other.name().equals(kind)).findFirst();
    }

    static String kindOf(Problem problem) {
        return Objects.requireNonNullElse(problem.kind(), "");
    }
}
