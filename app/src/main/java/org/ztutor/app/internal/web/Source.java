package org.ztutor.app.internal.web;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import org.ztutor.bank.Bank;
import org.ztutor.bank.Selector;
import org.ztutor.bank.Template;
import org.ztutor.engine.Engine;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.generator.Sheet;

/**
 * Names a problem, so that the server need remember nothing between requests. It is either typed, as {@link Typed} says,
 * or drawn, with a template's code and a seed.
 */
record Source(
        String kind,
        Map<String, String> givens,
        String template,
        long seed,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<Typed.Part> parts,
        @JsonSetter(nulls = Nulls.AS_EMPTY) String yaml,
        @JsonSetter(nulls = Nulls.AS_EMPTY) Map<String, String> images) {
    static Source typed(String kind, Map<String, String> givens) {
        return new Source(kind, givens, "", 0, List.of(), "", Map.of());
    }

    Solution solve(Bank bank) {
        if (template.isEmpty()) {
            return solveTyped();
        }
        Template found = bank.list(Selector.ALL).stream()
                .filter(candidate -> Course.codeOf(candidate).equals(template))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "this link is to a problem that is not in this server's bank; draw a new problem"));
        return Sheet.draw(List.of(found), 1, seed, warning -> {}).get(0).solution();
    }

    private Solution solveTyped() {
        Typed typed = new Typed(kind, givens, parts, yaml);
        WebServer.limit(typed);
        Problem problem = typed.problem(new Images(images));
        try {
            return Engine.solve(problem);
        } catch (InputException refusal) {
            throw yaml.isBlank() || refusal.line() == 0
                    ? refusal
                    : new InputException("line " + refusal.line() + ": " + refusal.getMessage());
        }
    }
}
