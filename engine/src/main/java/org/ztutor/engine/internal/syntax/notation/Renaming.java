package org.ztutor.engine.internal.syntax.notation;

import java.util.ArrayList;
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
    private static final Pattern WORD = Pattern.compile("\\\\?([A-Za-z]+)");

    private Renaming() {}

    /**
     * @param notation the problem's, which is laid over the names under which its givens were typed
     * @throws InputException if it cannot be read, or would give two things one name
     */
    public static Solution applied(Solution solution, @Nullable Given notation) {
        Wishes wishes = Wishes.of(notation);
        Map<String, String> typed = new LinkedHashMap<>();
        solution.leaves().forEach(leaf -> leaf.notation().symbols().forEach(typed::putIfAbsent));
        List<Wishes> own = solution.parts().stream()
                .map(part -> Wishes.of(part.problem().givens().get(Wishes.KEY)))
                .toList();
        if (typed.isEmpty() && wishes.names().isEmpty() && own.stream().allMatch(Wishes.NONE::equals)) {
            return solution;
        }
        List<Solution> parts = new ArrayList<>();
        for (Solution part : solution.parts()) {
            Map<String, String> names = new LinkedHashMap<>(typed);
            if (solution.parts().stream()
                    .anyMatch(other ->
                            !other.equals(part) && PageLetters.of(other).isContinuous())) {
                // The letters of the continuous model are not those of the sampled one.
                names.keySet().removeAll(Fitting.MATRICES);
            }
            names.putAll(part.notation().symbols());
            parts.add(with(
                    part,
                    fitted(PageLetters.of(part, solution), names, wishes.under(own.get(parts.size()))),
                    List.of()));
        }
        PageLetters page = PageLetters.of(solution);
        Map<String, String> symbols = new HashMap<>(fitted(page, typed, wishes));
        for (String name : page.all()) {
            // A shared given is called what the first part that works with it calls it.
            parts.stream()
                    .filter(part -> {
                        PageLetters there = PageLetters.of(part);
                        return there.all().contains(name) && (page.isMatrix(name) || !there.isMatrix(name));
                    })
                    .findFirst()
                    .ifPresent(part -> symbols.put(name, Fitting.printed(part.notation(), name)));
        }
        table(typed, wishes).forEach((key, name) -> symbols.put(Notation.TABLE + key, name));
        return with(solution, symbols, parts);
    }

    /** A typed name that does not fit is no fault: the usual one is printed. */
    private static Map<String, String> fitted(PageLetters page, Map<String, String> typed, Wishes wishes) {
        Wishes names = new Wishes(typed, 0);
        try {
            return Fitting.symbols(page, page.isContinuous() ? names.continuousUnder(wishes) : names.under(wishes));
        } catch (InputException clash) {
            return Fitting.symbols(page, wishes);
        }
    }

    /** The table keeps its usual letters sooner than refuse a problem that may be printed without it. */
    private static Map<String, String> table(Map<String, String> typed, Wishes wishes) {
        try {
            return fitted(PageLetters.ofTransformTable(), typed, wishes);
        } catch (InputException clash) {
            return Map.of();
        }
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
        return WORD.matcher(label)
                .replaceAll(found -> Greek.letter(found.group(1)).orElse(found.group(1)));
    }
}
