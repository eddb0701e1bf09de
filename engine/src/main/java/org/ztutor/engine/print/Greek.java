package org.ztutor.engine.print;

import java.util.List;
import java.util.Optional;

/**
 * The Greek letters that symbols may be named after.
 *
 * <p>Public for the other modules only; any release may change it.
 */
public final class Greek {
    private static final List<String> NAMES = List.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "theta", "kappa", "lambda", "mu", "nu", "xi", "pi",
            "rho", "sigma", "tau", "phi", "psi", "omega", "Gamma", "Delta", "Lambda", "Phi", "Psi", "Omega", "eta",
            "chi", "Theta");
    private static final String LETTERS = "αβγδεζθκλμνξπρστφψωΓΔΛΦΨΩηχΘ";

    private Greek() {}

    public static List<String> names() {
        return NAMES;
    }

    public static Optional<String> letter(String name) {
        int at = name.length() < 2 ? -1 : NAMES.indexOf(name);
        return at < 0 ? Optional.empty() : Optional.of(LETTERS.substring(at, at + 1));
    }

    /** The name of a letter; any other text as it is. */
    public static String name(String letter) {
        int at = letter.length() == 1 ? LETTERS.indexOf(letter) : -1;
        return at < 0 ? letter : NAMES.get(at);
    }
}
