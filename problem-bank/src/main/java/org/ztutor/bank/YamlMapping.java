package org.ztutor.bank;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Spelling;

/** A mapping of a file, whose known keys are found in any letter case. */
final class YamlMapping {
    private static final int FORMAT_VERSION = 1;

    private final Map<String, Given> known = new LinkedHashMap<>();
    private final Map<String, Given> others = new LinkedHashMap<>();
    private final String what;
    private final List<String> keys;
    private final int line;

    /** @param what its name in messages, such as "a question" */
    YamlMapping(Given given, String what, List<String> keys) {
        this.what = what;
        this.keys = keys;
        this.line = given.line();
        fieldsOf(given, what).forEach((typed, value) -> {
            String key = Spelling.normal(typed);
            Given earlier = keys.contains(key) ? known.put(key, value) : others.put(typed, value);
            if (earlier != null) {
                throw YamlNode.repeated(key, earlier.line(), value.line());
            }
        });
    }

    static Map<String, Given> fieldsOf(Given given, String what) {
        if (given instanceof Given.Fields fields) {
            return fields.fields();
        }
        throw fault(given, what + " must be lines of 'key: value', with a space after each colon");
    }

    static InputException fault(Given given, String cause) {
        return new InputException(cause, "", given.line(), 0);
    }

    static String textOf(Given given, String key) {
        if (given instanceof Given.Text text && !text.text().isEmpty()) {
            return text.text();
        }
        throw fault(
                given,
                given instanceof Given.Text
                        ? key + " has no value"
                        : key + " must be a single value; put it in single quotes if it holds brackets or a colon");
    }

    /** The same text with its line, for a later message. */
    static Given.Text placedText(Given given, String key) {
        return new Given.Text(textOf(given, key), given.line());
    }

    /** Refuses the keys that are not known. */
    YamlMapping closed() {
        others.forEach((typed, value) -> {
            throw fault(
                    value,
                    what + " takes no '" + typed + "'; "
                            + Spelling.advice(typed, keys, "it takes " + String.join(", ", keys)));
        });
        return this;
    }

    /** Refuses a file written for a later release. */
    YamlMapping versioned() {
        whole("version", 1, Long.MAX_VALUE)
                .filter(version -> version > FORMAT_VERSION)
                .ifPresent(version -> {
                    throw fault(
                            require("version"),
                            "the file has format version " + version + ", and this ztutor reads version "
                                    + FORMAT_VERSION + "; use a later release");
                });
        return this;
    }

    int line() {
        return line;
    }

    Map<String, Given> others() {
        return others;
    }

    Optional<Given> get(String key) {
        return Optional.ofNullable(known.get(key));
    }

    Given require(String key) {
        return get(key).orElseThrow(() -> new InputException(what + " needs '" + key + "'", key, line, 0));
    }

    Optional<String> text(String key) {
        return get(key).filter(given ->
                        !(given instanceof Given.Text text && text.text().isEmpty()))
                .map(given -> textOf(given, key));
    }

    /** The items of a list, or a single value as a list of one. */
    List<Given> list(String key) {
        return get(key).map(given -> given instanceof Given.Items items ? items.items() : List.of(given))
                .orElse(List.of());
    }

    List<Given.Text> placedTexts(String key) {
        return list(key).stream().map(item -> placedText(item, key)).toList();
    }

    List<String> texts(String key) {
        return placedTexts(key).stream().map(Given.Text::text).toList();
    }

    Optional<Long> whole(String key, long least, long most) {
        return text(key).map(text -> {
            if (text.matches("[-+]?\\d{1,18}(\\.0+)?")) {
                long value = new BigDecimal(text).longValueExact();
                if (value >= least && value <= most) {
                    return value;
                }
            }
            String bounds = most == Long.MAX_VALUE ? " of at most 18 digits" : " from " + least + " to " + most;
            throw fault(require(key), key + " must be a whole number" + bounds + ", not '" + text + "'");
        });
    }

    Optional<BigDecimal> marks() {
        return text("marks").map(text -> {
            if (!text.matches("\\d{0,4}([.,]\\d{1,2})?")) {
                throw fault(
                        require("marks"),
                        "marks must be a number from 0 to 9999, such as 10 or 2.5, not '" + text + "'");
            }
            return new BigDecimal(
                    new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString());
        });
    }

    Optional<BigDecimal> share(String key) {
        return text(key).map(text -> {
            String number = text.replace(',', '.')
                    .replaceFirst(" *%$", "e-2")
                    .replaceFirst("(?i)^(yes|true)$", "1")
                    .replaceFirst("(?i)^(no|false)$", "0");
            if (!number.matches("\\d{0,3}\\.?\\d{1,6}(e-2)?") || new BigDecimal(number).compareTo(BigDecimal.ONE) > 0) {
                throw fault(require(key), key + " must be a share from 0 to 1, such as 0.5 or 50%, not '" + text + "'");
            }
            return new BigDecimal(number).stripTrailingZeros();
        });
    }

    Optional<String> choice(String key, List<String> choices) {
        return text(key).map(text -> {
            if (!choices.contains(Spelling.normal(text))) {
                throw fault(
                        require(key), key + " must be one of " + String.join(", ", choices) + ", not '" + text + "'");
            }
            return Spelling.normal(text);
        });
    }

    boolean flag(String key) {
        List<String> words = List.of("yes", "true", "on", "no", "false", "off");
        return choice(key, words).map(word -> words.indexOf(word) < 3).orElse(false);
    }
}
