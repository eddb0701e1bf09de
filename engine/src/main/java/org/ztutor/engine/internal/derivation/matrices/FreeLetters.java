package org.ztutor.engine.internal.derivation.matrices;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;

/**
 * Chooses the letters that the working brings in, apart from those that the givens hold as constants.
 *
 * @param taken the names of those constants
 */
public record FreeLetters(Set<String> taken) {
    private static final List<String> SPARE =
            List.of("mu", "nu", "xi", "psi", "zeta", "theta", "kappa", "rho", "gamma");

    public static FreeLetters of(Matrix... matrices) {
        return new FreeLetters(Vectors.symbols(matrices));
    }

    /** Apart from all that has been read so far. */
    public static FreeLetters of(Givens givens) {
        return new FreeLetters(givens.meanings().values().stream()
                .flatMap(given -> Shapes.exprs(given).stream())
                .flatMap(expr -> Trees.symbols(expr).stream())
                .collect(Collectors.toSet()));
    }

    /** The same, with the index also handed to the wording of the statement. */
    public static FreeLetters stated(Givens givens) {
        FreeLetters letters = of(givens);
        givens.statement().facts().fact("index", letters.index());
        return letters;
    }

    public Expr.Symbol index() {
        return plain("k", "n");
    }

    public Expr.Symbol eigenvalue() {
        return plain("lambda");
    }

    /** The first of the letters that is no constant's name. */
    public Expr.Symbol plain(String... wished) {
        return Exprs.symbol(first(wished, letter -> !taken.contains(letter)));
    }

    /** The first of the letters that no constant has before a subscript. */
    public String subscripted(String... wished) {
        return first(wished, letter -> taken.stream().noneMatch(name -> name.startsWith(letter + "_")));
    }

    private static String first(String[] wished, Predicate<String> free) {
        return Stream.concat(Stream.of(wished), SPARE.stream())
                .filter(free)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "the givens leave no letter for the working; rename the constant " + wished[0]));
    }
}
