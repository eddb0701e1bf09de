package org.ztutor.engine.internal.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what one passage asks for: the first phrase of the table after each verb, and after each "and" that follows. */
final class Requests {
    private static final Pattern VERB = Phrases.named("VERB");
    private static final Pattern PURPOSE = Phrases.named("PURPOSE");
    private static final Pattern ASIDE = Phrases.named("ASIDE");
    private static final Pattern SKETCH = Phrases.named("SKETCH");
    private static final Pattern AND = Phrases.named("AND");
    private static final Pattern FILLER = Phrases.named("FILLER");
    private static final Pattern LABELS = Phrases.named("LABELS");
    private static final Pattern ANOTHER_THING = Phrases.named("ANOTHER");
    private static final Pattern SENTENCE = Pattern.compile("(?:[^.?;!]|\\.(?=\\S))+");

    /** A phrase of the table where it stands in the outline. */
    record Request(Phrase phrase, int start, int end, String clause) {}

    record Aside(int start, int end) {}

    final List<Request> found = new ArrayList<>();
    /** The clauses that ask for words or for a sketch alone. */
    final List<Aside> asides = new ArrayList<>();
    /** The requests that no phrase fits. */
    final List<String> unknown = new ArrayList<>();

    private final Passage passage;
    private final String outline;
    private final Set<String> facts;

    /** @param facts those of the passage, to which each request adds after-KIND */
    Requests(Passage passage, Set<String> facts) {
        this.passage = passage;
        this.outline = passage.outline();
        this.facts = facts;
        SENTENCE.matcher(outline).results().forEach(sentence -> sentence(sentence.start(), sentence.end()));
    }

    /** For a part that goes on from a verb above it, or a note with no verb at all. */
    void withoutVerb() {
        asides.clear();
        for (MatchResult sentence : SENTENCE.matcher(outline).results().toList()) {
            if (found.isEmpty()) {
                clause(sentence.start(), sentence.end());
            }
        }
    }

    private void sentence(int start, int end) {
        List<Integer> verbs = new ArrayList<>(
                in(VERB, start, end).results().map(MatchResult::start).toList());
        int before = found.size();
        verbs.add(end);
        for (int i = 0; i + 1 < verbs.size(); i++) {
            int from = verbs.get(i);
            int to = verbs.get(i + 1);
            if (in(ASIDE, from, to).lookingAt()) {
                asides.add(new Aside(from, to));
            } else if (!clause(from, to)) {
                if (in(SKETCH, from, to).lookingAt()) {
                    asides.add(new Aside(from, to));
                } else {
                    unknown.add(passage.quoted(from, to));
                }
            }
        }
        Matcher purpose = in(PURPOSE, start, end);
        if (found.size() == before && verbs.size() == 1 && purpose.find()) {
            clause(purpose.start(), end);
        }
    }

    private boolean clause(int start, int end) {
        Optional<Request> first = earliest(start, end, false).or(() -> earliest(start, end, true));
        if (first.isEmpty()) {
            return false;
        }
        int done = add(first.get());
        for (MatchResult and : in(AND, done, end).results().toList()) {
            if (and.start() < done) {
                continue;
            }
            Optional<Request> next = earliest(and.end(), end, false)
                    .filter(request -> in(FILLER, /* start= */ and.end(), /* end= */ request.start())
                            .matches());
            if (next.isPresent()) {
                done = add(next.get());
            } else if (in(ANOTHER_THING, and.start(), end).lookingAt()) {
                unknown.add(passage.quoted(and.end(), end));
            }
        }
        return true;
    }

    private int add(Request request) {
        found.add(request);
        facts.add("after-" + request.phrase().head());
        return request.end();
    }

    /** @param labelsToo whether to take a phrase that may only introduce the formula after it */
    private Optional<Request> earliest(int start, int end, boolean labelsToo) {
        return Phrases.REQUESTS.stream()
                .filter(phrase -> phrase.holds(facts))
                .flatMap(phrase -> in(phrase.pattern(), start, end)
                        .results()
                        .filter(words -> labelsToo
                                || words.start() == start
                                || !in(LABELS, words.end(), end).lookingAt())
                        .limit(1)
                        .map(words -> new Request(phrase, words.start(), words.end(), outline.substring(start, end))))
                .min(Comparator.comparingInt(Request::start));
    }

    private Matcher in(Pattern pattern, int start, int end) {
        return pattern.matcher(outline)
                .region(start, end)
                .useTransparentBounds(true)
                .useAnchoringBounds(true);
    }

    /** Whether a stretch of the outline has had its say, as part of a request or of an aside. */
    boolean covers(int start, int end) {
        return found.stream().anyMatch(request -> request.start() <= start && end <= request.end())
                || asides.stream().anyMatch(aside -> aside.start() <= start && end <= aside.end());
    }
}
