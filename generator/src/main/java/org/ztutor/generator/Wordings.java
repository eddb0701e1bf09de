package org.ztutor.generator;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Spelling;

/** Tells what a problem asks from how it is put, and puts it otherwise. */
final class Wordings {
    static final String TEXT = "text";
    static final String ASK = "ask";

    static final String NOTATION = "notation";

    /** The answer of a written question or a choice is the key's matter, and no paper shows it. */
    private static final Set<String> NOT_ASKED =
            Set.of("show", "figure", Allotment.KEY, NOTATION, Choices.ANSWER, "explanation");

    private Wordings() {}

    /** Whether two problems differ at most in their ids, marks, words, figures and notation. */
    static boolean askTheSame(Problem one, Problem other) {
        return bare(one, false).equals(bare(other, false));
    }

    /** Whether two problems differ at most in where they stand in a file. */
    static boolean readTheSame(Problem one, Problem other) {
        return bare(one, true).equals(bare(other, true));
    }

    /** The problem's own notation wins, symbol by symbol, as it does over that at the top of a problem file. */
    static Problem overridden(Problem problem, String key, Given value) {
        if (key.equals(TEXT)) {
            return new Problem(
                    problem.id(),
                    problem.kind(),
                    problem.givens(),
                    ((Given.Text) value).text(),
                    problem.marks(),
                    problem.use(),
                    problem.parts(),
                    problem.line());
        } else if (key.equals(NOTATION) && problem.givens().get(key) instanceof Given.Fields own) {
            Map<String, Given> symbols = new LinkedHashMap<>(((Given.Fields) value).fields());
            symbols.putAll(own.fields());
            return problem.with(key, new Given.Fields(symbols, value.line()));
        }
        return without(problem, key).with(key, value);
    }

    static Problem without(Problem problem, String key) {
        Map<String, Given> givens = new LinkedHashMap<>(problem.givens());
        givens.keySet().removeIf(typed -> Spelling.normal(typed).equals(key));
        return with(problem, givens, problem.parts());
    }

    static Problem with(Problem problem, Map<String, Given> givens, List<Problem> parts) {
        return new Problem(
                problem.id(),
                problem.kind(),
                givens,
                problem.text(),
                problem.marks(),
                problem.use(),
                parts,
                problem.line());
    }

    static Problem bare(Problem problem, boolean worded) {
        Map<String, Given> givens = new LinkedHashMap<>();
        problem.givens().forEach((key, given) -> {
            if (worded || !NOT_ASKED.contains(Spelling.normal(key))) {
                givens.put(key, bare(given));
            }
        });
        return new Problem(
                worded ? problem.id() : "",
                problem.kind() == null ? null : Spelling.normal(problem.kind()),
                givens,
                worded ? problem.text() : null,
                worded ? problem.marks() : null,
                problem.use(),
                problem.parts().stream().map(part -> bare(part, worded)).toList(),
                0);
    }

    private static Given bare(Given given) {
        if (given instanceof Given.Items list) {
            return new Given.Items(list.items().stream().map(Wordings::bare).toList(), 0);
        } else if (given instanceof Given.Fields fields) {
            Map<String, Given> bare = new LinkedHashMap<>();
            fields.fields().forEach((key, value) -> bare.put(key, bare(value)));
            return new Given.Fields(bare, 0);
        }
        return Given.of(((Given.Text) given).text());
    }
}
