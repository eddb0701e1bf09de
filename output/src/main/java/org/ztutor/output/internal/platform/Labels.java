package org.ztutor.output.internal.platform;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Line;
import org.ztutor.templates.Templates;

/** Sets the labels of fields as HTML. */
record Labels(Templates templates, Printer latex) {
    String of(Expr label) {
        return label instanceof Expr.Word word
                ? PlatformSetter.words(templates.word(word.key()))
                : PlatformSetter.wrapping(latex.print(label));
    }

    String of(Line line) {
        return PlatformSetter.wrapping(latex.print(line));
    }

    /** What follows a label to name a point; empty if there are no symbols. */
    String at(Map<String, Expr> values) {
        return values.isEmpty()
                ? ""
                : values.entrySet().stream()
                        .map(value -> of(Line.equal(Exprs.symbol(value.getKey()), value.getValue())))
                        .collect(Collectors.joining(", ", " " + word("at") + " ", ""));
    }

    /** What follows a label to name a unit. */
    String in(String unit) {
        return " " + word("in") + " " + unit;
    }

    String word(String key) {
        return PlatformSetter.words(templates.word("field-" + key));
    }

    /** The first of these words that the wording has. */
    Optional<String> anyOf(String... keys) {
        return Stream.of(keys)
                .filter(key -> !templates.word("field-" + key).equals("field " + key.replace('-', ' ')))
                .findFirst()
                .map(this::word);
    }
}
