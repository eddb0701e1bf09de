package org.ztutor.bank;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.bank.internal.ShippedFiles;
import org.ztutor.engine.Engine;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Kind;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Spelling;

/** Templates to draw from, in order of id. */
public final class Bank {
    private static final String WORDED_TOPIC = "questions";

    private static @Nullable Bank shipped;

    private final Map<String, Template> templates;

    /** The ids of those that are drawn only when their id, kind or topic is named. */
    private final Set<String> onRequest;

    private Bank(Map<String, Template> templates, Set<String> onRequest) {
        this.templates = templates;
        this.onRequest = onRequest;
    }

    /** The templates that come with ztutor. */
    public static synchronized Bank shipped() {
        if (shipped == null) {
            shipped = readShipped();
        }
        return shipped;
    }

    /** Whoever asks for any problem, or any of some difficulty, expects one to work out, and a seed's usual draw. */
    private static Bank readShipped() {
        Map<String, Template> all = of(ShippedFiles.texts().entrySet().stream()
                        .map(file -> new TextFile(file.getKey(), file.getValue()))
                        .toList())
                .templates;
        return new Bank(
                all,
                all.entrySet().stream()
                        .filter(template -> template.getValue().topic().equals(WORDED_TOPIC))
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()));
    }

    /** The templates in a YAML file, or in all those in and below a folder. */
    public static Bank read(Path source, Consumer<String> warnings) {
        Place place = new Place(source.toString(), 0);
        List<Path> files = List.of(source);
        if (Files.isDirectory(source)) {
            try (Stream<Path> all = Files.walk(source, 8, FileVisitOption.FOLLOW_LINKS)) {
                files = all.filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.ya?ml"))
                        .sorted()
                        .toList();
            } catch (IOException | UncheckedIOException failure) {
                throw place.fault("cannot list the folder: " + failure.getMessage());
            }
        }
        // A lecturer may keep exam and problem files in the same folder.
        Bank bank = of(files.stream()
                .map(file -> TextFile.read(file, warnings))
                .filter(file -> file.text()
                        .lines()
                        .noneMatch(line -> line.startsWith("questions:") || line.startsWith("problems:")))
                .toList());
        if (bank.templates.isEmpty()) {
            throw place.fault("there are no templates here; they go in .yaml files, as docs/templates.md describes");
        }
        return bank;
    }

    public static Bank of(List<TextFile> files) {
        Map<String, Template> templates = new TreeMap<>();
        for (TextFile file : files) {
            for (Template template : TemplateFile.read(file)) {
                Template earlier = templates.put(Spelling.normal(template.id()), template);
                if (earlier != null) {
                    throw template.place()
                            .fault("the id " + template.id() + " is also used at " + earlier.place()
                                    + "; give each template its own");
                }
            }
        }
        return new Bank(templates, Set.of());
    }

    /** Both banks together; where they share an id, the other's template wins. */
    public Bank plus(Bank other) {
        Map<String, Template> both = new TreeMap<>(templates);
        both.putAll(other.templates);
        Set<String> kept = new HashSet<>(onRequest);
        kept.removeAll(other.templates.keySet());
        kept.addAll(other.onRequest);
        return new Bank(both, kept);
    }

    /** The kind that selects a template: that of its problem, or {@link Solution#MULTI_PART}. */
    public static String kindOf(Template template) {
        return template.problem().parts().isEmpty()
                ? Spelling.normal(String.join("", template.kinds()))
                : Solution.MULTI_PART;
    }

    /** The template's own topic, or else that of its first kind. */
    public static String topicOf(Template template) {
        if (!template.topic().isEmpty() || template.kinds().isEmpty()) {
            return template.topic();
        }
        String first = Spelling.normal(template.kinds().get(0));
        return Engine.kinds().stream()
                .filter(kind -> kind.name().equals(first))
                .map(kind -> Spelling.normal(kind.topic()))
                .findFirst()
                .orElse("");
    }

    /**
     * The templates named by id, and those of the kinds and topics asked for, at the difficulties asked for. The shipped
     * written and choice questions are among them only if an id, a kind or a topic is named.
     *
     * @throws InputException if a name is unknown or nothing fits
     */
    public List<Template> select(Selector selector) {
        boolean named = !(selector.templates().isEmpty()
                && selector.kinds().isEmpty()
                && selector.topics().isEmpty());
        return fitting(
                selector,
                templates.entrySet().stream()
                        .filter(template -> named || !onRequest.contains(template.getKey()))
                        .map(Map.Entry::getValue)
                        .toList());
    }

    /** The same with none held back, for a listing. */
    public List<Template> list(Selector selector) {
        return fitting(selector, templates.values());
    }

    private List<Template> fitting(Selector selector, Collection<Template> all) {
        List<String> ids = known("template", selector.templates(), templates.keySet());
        List<String> kinds = known(
                "kind",
                selector.kinds(),
                Stream.concat(
                                Engine.kinds().stream().map(Kind::name),
                                all.stream().map(Bank::kindOf))
                        .distinct()
                        .toList());
        List<String> topics = selector.topics().isEmpty()
                ? List.of()
                : known(
                        "topic",
                        selector.topics(),
                        all.stream().map(Bank::topicOf).distinct().sorted().toList());
        boolean onlyIds = !ids.isEmpty() && kinds.isEmpty() && topics.isEmpty();
        List<Template> named = all.stream()
                .filter(template -> ids.contains(Spelling.normal(template.id()))
                        || (!onlyIds
                                && (kinds.isEmpty() || kinds.contains(kindOf(template)))
                                && (topics.isEmpty() || topics.contains(topicOf(template)))))
                .toList();
        List<Template> fitting = named.stream()
                .filter(template -> selector.difficulties().isEmpty()
                        || selector.difficulties().contains(template.difficulty()))
                .toList();
        if (fitting.isEmpty()) {
            List<String> levels = named.stream()
                    .map(template -> String.valueOf(template.difficulty()))
                    .distinct()
                    .sorted()
                    .toList();
            throw new InputException(
                    named.isEmpty()
                            ? "no template is of that kind and topic; ztutor bank list shows what there is"
                            : "no such template has that difficulty; there are some of difficulty "
                                    + String.join(" and ", levels));
        }
        return fitting;
    }

    private static List<String> known(String what, List<String> typed, Collection<String> names) {
        List<String> found = new ArrayList<>();
        for (String name : typed) {
            if (!names.contains(Spelling.normal(name))) {
                String otherwise = what.equals("template")
                        ? "ztutor bank list shows them all"
                        : "the " + what + "s are " + String.join(", ", names);
                throw new InputException(
                        "there is no " + what + " '" + name + "'; " + Spelling.advice(name, names, otherwise));
            }
            found.add(Spelling.normal(name));
        }
        return found;
    }
}
