package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.NumericValue;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;

/** Numbers for the symbols of an answer, at which a platform can compare it as a number. */
record SymbolValues(SortedMap<String, Expr> values) {
    /** The variables of transforms, which take whole numbers. */
    static final Set<String> VARIABLES = Set.of("z", "s");

    private static final int MOST_TRIED = 30;
    private static final List<String> PARAMETERS = List.of("0.4", "0.7", "1.3", "0.9", "1.7", "0.3", "1.1");

    /** Points at which all of the expressions have a value, the simplest first; one point if they hold no symbol. */
    static Stream<SymbolValues> of(List<Expr> exprs) {
        SortedSet<String> symbols = new TreeSet<>();
        exprs.forEach(expr -> symbols.addAll(Trees.symbols(Trees.unnamed(expr))));
        return IntStream.range(0, symbols.isEmpty() ? 1 : MOST_TRIED)
                .mapToObj(attempt -> nth(symbols, attempt))
                .filter(point ->
                        exprs.stream().allMatch(expr -> point.value(expr).isPresent()));
    }

    static boolean isFunction(Expr expr) {
        return Trees.symbols(expr).stream().anyMatch(VARIABLES::contains);
    }

    private static SymbolValues nth(SortedSet<String> symbols, int attempt) {
        boolean hasVariable = symbols.stream().anyMatch(VARIABLES::contains);
        int shift = hasVariable ? attempt / 10 : attempt;
        SortedMap<String, Expr> values = new TreeMap<>();
        for (String symbol : symbols) {
            values.put(
                    symbol,
                    VARIABLES.contains(symbol)
                            ? Exprs.integer(2L + attempt)
                            : new Expr.Literal(
                                    new BigDecimal(PARAMETERS.get((values.size() + shift) % PARAMETERS.size()))));
        }
        return new SymbolValues(values);
    }

    Expr put(Expr expr) {
        return Trees.substitute(Trees.unnamed(expr), values);
    }

    Optional<NumericValue> value(Expr expr) {
        return NumericValue.of(put(expr));
    }
}
