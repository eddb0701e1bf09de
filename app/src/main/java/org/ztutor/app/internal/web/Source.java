package org.ztutor.app.internal.web;

import java.util.List;
import java.util.Map;
import org.ztutor.bank.Bank;
import org.ztutor.bank.ProblemFile;
import org.ztutor.bank.Selector;
import org.ztutor.bank.Template;
import org.ztutor.engine.Engine;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.generator.Sheet;

/**
 * Names a problem, so that the server need remember nothing between requests. It is either typed, with a kind and
 * givens, or drawn, with a template's code and a seed.
 */
record Source(String kind, Map<String, String> givens, String template, long seed) {
    static Source typed(String kind, Map<String, String> givens) {
        return new Source(kind, givens, "", 0);
    }

    Solution solve(Bank bank) {
        if (template.isEmpty()) {
            return Engine.solve(problem());
        }
        Template found = bank.list(Selector.ALL).stream()
                .filter(candidate -> Course.codeOf(candidate).equals(template))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "this link is to a problem that is not in this server's bank; draw a new problem"));
        return Sheet.draw(List.of(found), 1, seed, warning -> {}).get(0).solution();
    }

    /** The typed problem, read as the command line reads its arguments. */
    Problem problem() {
        Problem problem = ProblemFile.fromArguments(
                        kind,
                        givens.entrySet().stream()
                                .map(given -> given.getKey() + "=" + given.getValue())
                                .toList())
                .problem();
        if (!problem.parts().isEmpty()) {
            throw new InputException("this page takes one part at a time; ztutor solve works out a problem in parts");
        }
        return problem;
    }
}
