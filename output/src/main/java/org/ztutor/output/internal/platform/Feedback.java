package org.ztutor.output.internal.platform;

import static org.ztutor.output.internal.platform.PlatformSetter.joined;
import static org.ztutor.output.internal.platform.PlatformSetter.paragraph;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.output.internal.page.Page;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Templates;

/** Collects the answers and the working of a variant, in several lengths for a platform that limits it. */
final class Feedback {
    private enum Length {
        WHOLE,
        MAIN_STEPS,
        OUTLINE,
        ANSWERS
    }

    private final Templates templates;
    private final Map<Length, String> texts = new EnumMap<>(Length.class);

    Feedback(Templates templates) {
        this.templates = templates;
    }

    /** The givens, if the question holds some back. */
    void addWithheld(Page.Task paper, Page.Task key) {
        append(length -> paper.givens().equals(key.givens()) ? "" : joined(key.givens()));
    }

    void add(String label, Page.Task paper, Page.Task key) {
        addWithheld(paper, key);
        append(length -> paragraph(label + "<strong>" + word("page-answer") + "</strong>")
                + joined(key.answers())
                + steps(key.steps(), length));
    }

    /** The longest first. The last holds only the remark that something is left out. */
    List<String> lengths() {
        String remark = PlatformSetter.aside(word("field-shortened"));
        return Stream.concat(
                        Stream.of(Length.values())
                                .map(length -> texts.get(length) + (length == Length.WHOLE ? "" : remark)),
                        Stream.of(remark))
                .toList();
    }

    private void append(Function<Length, String> text) {
        Stream.of(Length.values()).forEach(length -> texts.merge(length, text.apply(length), String::concat));
    }

    private static String steps(List<Page.Move> moves, Length length) {
        return length == Length.ANSWERS
                ? ""
                : moves.stream().map(move -> step(move, length)).collect(Collectors.joining());
    }

    private static String step(Page.Move move, Length length) {
        String style = move.level() == 1 ? "strong" : "em";
        String title = move.title().source();
        String heading = "<" + style + ">" + move.number() + ". " + title + (title.matches(".*[.?!]") ? "" : ".") + "</"
                + style + ">";
        if (length == Length.OUTLINE) {
            List<Markup> shown = move.conclusion().isEmpty() ? move.blocks() : move.conclusion();
            return paragraph(heading) + joined(shown.subList(Math.max(0, shown.size() - 1), shown.size()));
        }
        String below = length == Length.WHOLE ? steps(move.steps(), length) : "";
        return paragraph(heading + " " + move.text().source())
                + joined(move.blocks())
                + (below.isEmpty() ? "" : "<div style=\"margin-left:1.5em\">" + below + "</div>")
                + paragraph(move.after().source())
                + joined(move.conclusion());
    }

    private String word(String key) {
        return PlatformSetter.words(templates.word(key));
    }
}
