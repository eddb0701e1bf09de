package org.ztutor.templates.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Spelling;

/** Every section and word, by name. A user's field replaces the shipped one and leaves the section's others alone. */
public final class Catalogue {
    private static final String SENTENCE = "say-";
    private static final ShippedWording SHIPPED = ShippedWording.load();
    private static final Map<String, String> CARD_TOPICS = SHIPPED.cardTopics();

    private final Map<String, Section> overrides = new HashMap<>();
    private final Map<String, String> ownWords = new HashMap<>();

    private Catalogue() {}

    public static Catalogue of(@Nullable Path folder) {
        Catalogue catalogue = new Catalogue();
        if (folder != null) {
            for (Path file : Sources.list(folder, "wording")) {
                if (file.toString().endsWith(".ftl")) {
                    Section.allOf(Sources.read(file)).forEach(catalogue::override);
                }
            }
        }
        return catalogue;
    }

    public String word(String key) {
        String own = ownWords.get(key);
        if (own != null) {
            return own;
        }
        Optional<String> shipped = isSentenceOfAnOwnLabel(key) ? Optional.empty() : SHIPPED.word(key);
        return shipped.orElseGet(() -> key.replace('-', ' '));
    }

    /** A translation of a label is not lost to a shipped sentence that it leaves alone. */
    private boolean isSentenceOfAnOwnLabel(String key) {
        return key.startsWith(SENTENCE)
                && ownWords.keySet().stream()
                        .anyMatch(word -> (key + "-").startsWith(SENTENCE + word + "-") || key.endsWith("-" + word));
    }

    /** The field, unless it is an optional one that the section leaves out. */
    public Optional<WordingField> field(String sectionName, String name) {
        Section section = SHIPPED.section(sectionName)
                .orElseThrow(() -> new IllegalStateException("no wording file has a section '== " + sectionName + "'"));
        Section own = overrides.get(sectionName);
        WordingField field = (own != null && own.fields().containsKey(name) ? own : section)
                .fields()
                .get(name);
        if (field == null && (name.equals("title") || name.equals("hint"))) {
            throw section.fault(sectionName + " has no " + name);
        }
        return Optional.ofNullable(field);
    }

    /** The topic of each card by its name, in the order of the course. */
    public Map<String, String> cardTopics() {
        return CARD_TOPICS;
    }

    /** A user's files are few, so they are checked whole at once and not when a long run is half done. */
    private void override(Section section) {
        if (section.name().equals(Section.WORDS)) {
            ownWords.putAll(section.words());
            return;
        }
        boolean isCard = section.name().startsWith(Section.CARD);
        if (SHIPPED.section(section.name()).isEmpty()) {
            throw section.fault("there is no section '" + section.name() + "' to replace; "
                    + Spelling.suggest(section.name(), new TreeSet<>(SHIPPED.sectionNames(isCard)))
                            .map(near -> "did you mean '" + near + "'?")
                            .orElse(
                                    isCard
                                            ? "ztutor theory lists the cards"
                                            : "--format json shows the rule of each step"));
        }
        Section earlier = overrides.put(section.name(), section);
        if (earlier != null) {
            throw section.fault("'" + section.name() + "' is also defined in " + earlier.place() + "; keep one");
        }
        // A card has no facts, so it is no template.
        if (!isCard) {
            section.fields().values().forEach(WordingField::compile);
        }
    }
}
