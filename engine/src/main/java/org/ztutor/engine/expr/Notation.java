package org.ztutor.engine.expr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * How numbers and symbols are printed.
 *
 * @param decimals whether rationals print as decimals, as they do for a user who typed decimals
 * @param digits significant digits of a rounded number
 * @param symbols what is printed in place of a usual name. The key {@code A} is that name alone, {@code A_} is A with
 *     any subscript, and {@code A()} is A before an argument, where that differs.
 * @param added how many of the digits are there only because terms cancel in the working
 */
public record Notation(boolean decimals, int digits, Map<String, String> symbols, int added) {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+$");

    public static final int DEFAULT_DIGITS = 4;
    public static final Notation FRACTIONS = new Notation(false, DEFAULT_DIGITS);
    public static final Notation DECIMALS = new Notation(true, DEFAULT_DIGITS);

    /** Starts the keys that are for the table of transforms, whose letters are not those of any one problem. */
    public static final String TABLE = "table ";

    public Notation {
        symbols = Map.copyOf(symbols);
    }

    public Notation(boolean decimals, int digits, Map<String, String> symbols) {
        this(decimals, digits, symbols, 0);
    }

    /** With the usual letters. */
    public Notation(boolean decimals, int digits) {
        this(decimals, digits, Map.of());
    }

    /** The notation for a reader who asked for {@code wanted} digits. Digits that the solver added stay added. */
    public Notation asking(int wanted) {
        return new Notation(decimals, wanted + digits - DEFAULT_DIGITS, symbols, added);
    }

    /** For a value that is read off, and that no cancelling follows. */
    public Notation withoutAdded() {
        return new Notation(decimals, digits - added, symbols);
    }

    /** For the table of transforms that goes with problems in these notations. The first to rename a letter decides. */
    public static Notation ofTable(List<Notation> notations) {
        Map<String, String> symbols = new HashMap<>();
        notations.forEach(notation -> notation.symbols.forEach((key, name) -> {
            if (key.startsWith(TABLE)) {
                symbols.putIfAbsent(key.substring(TABLE.length()), name);
            }
        }));
        return FRACTIONS.with(symbols);
    }

    public Notation with(Map<String, String> otherSymbols) {
        return new Notation(decimals, digits, otherSymbols, added);
    }

    /** The name that is printed for a symbol. An accent, as on an estimate, is a combining mark after the letter. */
    public String symbol(String usual) {
        String own = symbols.get(usual);
        if (own != null || symbols.isEmpty()) {
            return own == null ? usual : own;
        }
        int cut = usual.indexOf('_');
        String base = cut < 0 ? usual : usual.substring(0, cut);
        String letter = ACCENTS.matcher(base).replaceFirst("");
        String printed = symbols.get(cut < 0 ? letter : letter + "_");
        if (printed == null) {
            return usual;
        }
        String[] halves = printed.split("_", 2);
        String subscript = (halves.length > 1 ? halves[1] : "") + (cut < 0 ? "" : usual.substring(cut + 1));
        return halves[0] + base.substring(letter.length()) + (subscript.isEmpty() ? "" : "_" + subscript);
    }

    /** The name that is printed for a function or a signal, such as the G of G(z). */
    public String function(String usual) {
        return symbols.getOrDefault(usual + "()", symbol(usual));
    }

    /** A formula in the printed letters, for plain syntax. A printer renames by itself. */
    public Expr renamed(Expr expr) {
        if (expr instanceof Expr.Symbol symbol) {
            return new Expr.Symbol(symbol(symbol.name()));
        } else if (expr instanceof Expr.Apply apply && apply.name() instanceof Expr.Symbol name) {
            return Exprs.apply(function(name.name()), renamed(apply.argument()));
        }
        return Trees.mapChildren(expr, this::renamed);
    }
}
