package org.ztutor.generator;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Spelling;

/** The problems of other exams, which must not be dealt again. */
record Avoided(Set<Origin> origins, Set<String> identities) {
    /** Only problems of the same kinds as {@code like} can be the same problem, so only those are solved. */
    static Avoided of(List<Exam> exams, Problem like) {
        List<Question> questions = exams.stream()
                .flatMap(exam -> exam.papers().stream())
                .flatMap(paper -> paper.questions().stream())
                .filter(question -> kinds(question.problem()).equals(kinds(like)))
                .toList();
        List<Problem> problems =
                questions.stream().map(Question::problem).distinct().toList();
        return new Avoided(
                questions.stream()
                        .flatMap(question -> question.origin().stream())
                        .collect(Collectors.toSet()),
                Set.copyOf(Parallel.map(problems, Avoided::identityOf)));
    }

    /** The origin tells a problem that was reworded or shuffled, and the identity one that other parameters led to. */
    boolean holds(@Nullable Origin origin, String identity) {
        return origins.contains(origin) || identities.contains(identity);
    }

    boolean holds(Question question) {
        return !identities.isEmpty() && identities.contains(identityOf(question.problem()));
    }

    private static String identityOf(Problem problem) {
        return Traits.identityOf(Engine.solve(Wordings.without(problem, Wordings.NOTATION)));
    }

    private static List<String> kinds(Problem problem) {
        return (problem.parts().isEmpty() ? List.of(problem) : problem.parts())
                .stream()
                        .map(part ->
                                Spelling.normal(String.valueOf(part.kind() == null ? problem.kind() : part.kind())))
                        .toList();
    }
}
