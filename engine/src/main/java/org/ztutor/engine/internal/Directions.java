package org.ztutor.engine.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.figure.Image;
import org.ztutor.engine.internal.derivation.givens.Entry;
import org.ztutor.engine.internal.reading.ReadQuestion;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;

/** The keys that say how a problem is set. They travel among its givens, but belong to no kind. */
record Directions(@Nullable Names ask, @Nullable Names show, List<Block> figure) {
    static final String ASK = "ask";
    static final String SHOW = "show";
    static final String FIGURE = "figure";
    static final String NOTATION = "notation";
    static final String SCHEME = "scheme";
    static final List<String> KEYS = List.of(ASK, SHOW, FIGURE, NOTATION, SCHEME, ReadQuestion.KEY);

    /** The names under {@code ask} or {@code show}. */
    record Names(String key, List<String> typed, int line) {
        InputException refusal(String message) {
            return new InputException(message, key, line, 0);
        }
    }

    static Directions of(Problem problem) {
        Map<String, Given> givens = problem.givens();
        Names ask = names(ASK, givens.get(ASK));
        if (ask != null && ask.typed().isEmpty()) {
            throw ask.refusal("ask names no answer; name one at least, or leave ask out for the usual ones");
        }
        return new Directions(ask, names(SHOW, givens.get(SHOW)), figure(givens.get(FIGURE)));
    }

    /** The givens that are left for a kind. */
    static List<Entry> entries(Map<String, Given> stated, Entry.Origin origin) {
        Map<String, Given> givens = new LinkedHashMap<>(stated);
        KEYS.forEach(givens::remove);
        return Entry.all(givens, origin);
    }

    private static @Nullable Names names(String key, @Nullable Given given) {
        if (given == null) {
            return null;
        }
        List<String> typed = new ArrayList<>();
        for (Given item : given instanceof Given.Items list ? list.items() : List.of(given)) {
            if (!(item instanceof Given.Text text)) {
                throw new InputException(
                        key + " is a list of names, as in " + key + (key.equals(ASK) ? ": [poles]" : ": [T]"),
                        key,
                        given.line(),
                        0);
            }
            Stream.of(text.text().split("[,;\\[\\]]"))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .forEach(typed::add);
        }
        return new Names(key, typed, given.line());
    }

    private static List<Block> figure(@Nullable Given given) {
        if (given == null) {
            return List.of();
        }
        Map<String, Given> fields = given instanceof Given.Fields named ? named.fields() : Map.of();
        if (!(fields.get("data") instanceof Given.Text data)) {
            throw new InputException(
                    "a figure is read from the folder of a problem file; put the problem into a file, with figure: {file: plant.png, caption: The plant}",
                    FIGURE,
                    given.line(),
                    0);
        }
        return List.of(new Block.Picture(
                FIGURE, new Image(text(fields.get("file")), text(fields.get("caption")), data.text())));
    }

    private static String text(@Nullable Given field) {
        return field instanceof Given.Text text ? text.text() : "";
    }

    /** The statement with the author's figure after the author's words, and before the givens. */
    Step illustrated(Step statement) {
        List<Block> blocks = new ArrayList<>(statement.blocks());
        blocks.addAll(0, figure);
        return statement.with(blocks, statement.substeps(), statement.conclusion());
    }
}
