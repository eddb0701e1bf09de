package org.ztutor.templates.internal;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.step.Fact;
import org.ztutor.templates.Prose;
import org.ztutor.templates.internal.Sources.Source;

/** A title, hint or text of a wording file. It is compiled on first use, and only if it is more than fixed words. */
public final class WordingField {
    private final Source file;
    private final int line;
    private final String source;
    private final boolean fixed;
    private volatile @Nullable Phrase phrase;

    WordingField(Source file, int line, String source) {
        this.file = file;
        this.line = line;
        this.source = source;
        fixed = !source.contains("${") && !source.contains("<#") && !source.contains("</#") && !source.contains("<@");
    }

    public String source() {
        return source;
    }

    public Prose say(Map<String, Fact> facts, ProseReader reader, UnaryOperator<String> words) {
        return read(fixed ? source : compile().fill(facts, reader, words), reader);
    }

    /** Reads text that came from this field. */
    public Prose read(String filled, ProseReader reader) {
        return new Prose(
                reader.read(filled)
                        .orElseThrow(() -> file.fault(line, "a $ is never closed; write \\$ for a dollar sign")),
                file.shipped() ? "" : file.name() + ", line " + line);
    }

    Phrase compile() {
        Phrase known = phrase;
        if (known == null) {
            known = new Phrase(file, line, source);
            phrase = known;
        }
        return known;
    }
}
