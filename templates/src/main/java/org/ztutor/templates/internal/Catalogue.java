package org.ztutor.templates.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Spelling;

/** Every section and word, by name. A user's field replaces the shipped one and leaves the section's others alone. */
public final class Catalogue {
    private static final String SENTENCE = "say-";
    private static final String CARD = "card ";

    private final Map<String, Section> shipped = new HashMap<>();
    private final Map<String, Section> overrides = new HashMap<>();
    private final Map<String, String> words = new HashMap<>();

    private final Set<String> ownWords = new HashSet<>();

    /** The shipped cards. They are in a class of their own so that they are read on first use, and not at each start. */
    private static final class Deck {
        static final Map<String, Section> SECTIONS = new HashMap<>();
        static final Map<String, String> TOPICS = new LinkedHashMap<>();

        static {
            for (String topic : List.of(
                    "transforms",
                    "difference-equations",
                    "sampling",
                    "sampled-data",
                    "stability",
                    "loop-analysis",
                    "controller-design",
                    "state-space",
                    "state-design")) {
                for (Section section : Section.allOf(Sources.shipped("theory/" + topic + ".ftl"))) {
                    SECTIONS.put(section.name(), section);
                    TOPICS.put(section.name().substring(CARD.length()), topic);
                }
            }
        }
    }

    private Catalogue() {}

    public static Catalogue of(@Nullable Path folder) {
        Catalogue catalogue = new Catalogue();
        for (Sources.Source file : Sources.shippedWording()) {
            for (Section section : Section.allOf(file)) {
                if (!catalogue.tookWords(section)) {
                    catalogue.shipped.putIfAbsent(section.name(), section);
                }
            }
        }
        if (folder != null) {
            for (Path file : Sources.list(folder, "wording")) {
                if (file.toString().endsWith(".ftl")) {
                    Section.allOf(Sources.read(file)).forEach(catalogue::override);
                }
            }
        }
        // A translation of a label is not lost to a shipped sentence that it leaves alone.
        catalogue.words.keySet().removeIf(catalogue::isSentenceOfAnOwnLabel);
        return catalogue;
    }

    private boolean isSentenceOfAnOwnLabel(String key) {
        return key.startsWith(SENTENCE)
                && !ownWords.contains(key)
                && ownWords.stream()
                        .anyMatch(word -> (key + "-").startsWith(SENTENCE + word + "-") || key.endsWith("-" + word));
    }

    public String word(String key) {
        String word = words.get(key);
        return word == null ? key.replace('-', ' ') : word;
    }

    /** The field, unless it is an optional one that the section leaves out. */
    public Optional<WordingField> field(String sectionName, String name) {
        Section section = shippedLike(sectionName).get(sectionName);
        if (section == null) {
            throw new IllegalStateException("no wording file has a section '== " + sectionName + "'");
        }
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
        return Collections.unmodifiableMap(Deck.TOPICS);
    }

    private Map<String, Section> shippedLike(String sectionName) {
        return sectionName.startsWith(CARD) ? Deck.SECTIONS : shipped;
    }

    private boolean tookWords(Section section) {
        boolean isWords = section.name().equals(Section.WORDS);
        if (isWords) {
            section.fields()
                    .forEach((key, field) ->
                            words.put(key, field.source().replace('\n', ' ').strip()));
        }
        return isWords;
    }

    /** A user's files are few, so they are checked whole at once and not when a long run is half done. */
    private void override(Section section) {
        if (tookWords(section)) {
            ownWords.addAll(section.fields().keySet());
            return;
        }
        Map<String, Section> known = shippedLike(section.name());
        if (!known.containsKey(section.name())) {
            throw section.fault("there is no section '" + section.name() + "' to replace; "
                    + Spelling.suggest(section.name(), new TreeSet<>(known.keySet()))
                            .map(near -> "did you mean '" + near + "'?")
                            .orElse(
                                    section.name().startsWith(CARD)
                                            ? "ztutor theory lists the cards"
                                            : "--format json shows the rule of each step"));
        }
        Section earlier = overrides.put(section.name(), section);
        if (earlier != null) {
            throw section.fault("'" + section.name() + "' is also defined in " + earlier.place() + "; keep one");
        }
        // A card has no facts, so it is no template.
        section.fields().values().stream()
                .filter(field -> !section.name().startsWith(CARD))
                .forEach(WordingField::compile);
    }
}
