package org.ztutor.engine.internal.syntax.notation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.print.Greek;

/** Gives a solution a course's own letters. Its trees keep the usual ones; printers rename by its {@link Notation}. */
public final class Renaming {
    private Renaming() {}

    /**
     * @param notation the problem's, which is laid over the names under which its givens were typed
     * @throws InputException if it cannot be read, or would give two things one name
     */
    public static Solution applied(Solution solution, @Nullable Given notation) {
        Wishes wishes = Wishes.of(notation);
        Map<String, String> typed = new LinkedHashMap<>(solution.notation().symbols());
        solution.parts().forEach(part -> part.notation().symbols().forEach(typed::putIfAbsent));
        List<Solution> parts = solution.parts().stream()
                .map(part -> fitted(
                        part,
                        typed,
                        wishes.under(Wishes.of(part.problem().givens().get(Wishes.KEY)))))
                .toList();
        if (parts.isEmpty()) {
            return fitted(solution, typed, wishes);
        }
        return with(solution, ofStem(solution, parts), parts);
    }

    /** A typed name that does not fit is no fault: the usual one is printed. */
    private static Solution fitted(Solution leaf, Map<String, String> typed, Wishes wishes) {
        if (typed.isEmpty() && wishes.names().isEmpty()) {
            return leaf;
        }
        PageLetters page = new PageLetters(leaf);
        Map<String, String> symbols;
        try {
            symbols = Fitting.symbols(page, new Wishes(typed, 0).under(wishes));
        } catch (InputException clash) {
            symbols = Fitting.symbols(page, wishes);
        }
        return with(leaf, symbols, List.of());
    }

    /** A shared given is called what the first part that works with it calls it. */
    private static Map<String, String> ofStem(Solution whole, List<Solution> parts) {
        Map<String, String> symbols = new HashMap<>(whole.notation().symbols());
        if (parts.stream().allMatch(part -> part.notation().symbols().isEmpty())) {
            return symbols;
        }
        for (int i = parts.size() - 1; i >= 0; i--) {
            symbols.putAll(parts.get(i).notation().symbols());
        }
        for (int i = parts.size() - 1; i >= 0; i--) {
            Notation notation = parts.get(i).notation();
            for (String name : new PageLetters(parts.get(i)).all()) {
                symbols.put(
                        name, name.endsWith("()") ? notation.function(name.replace("()", "")) : notation.symbol(name));
            }
        }
        return symbols;
    }

    private static Solution with(Solution solution, Map<String, String> symbols, List<Solution> parts) {
        return new Solution(
                solution.problem(),
                solution.kind(),
                solution.given(),
                solution.statement(),
                solution.steps(),
                solution.answers(),
                solution.notation().with(symbols),
                parts,
                solution.warnings(),
                solution.paperStatement());
    }

    /** A student's answer with the usual letters in place of the printed ones. Words stay as they are. */
    public static Given inUsualLetters(Solution solution, Given typed) {
        return solution.notation().symbols().isEmpty() ? typed : new TypedLetters(solution).usual(typed);
    }

    /** A label with its Greek letters as the text printer writes them. */
    public static String spelt(String label) {
        return Pattern.compile("\\\\?([A-Za-z]+)").matcher(label).replaceAll(found -> Greek.letter(found.group(1))
                .orElse(found.group(1)));
    }
}
