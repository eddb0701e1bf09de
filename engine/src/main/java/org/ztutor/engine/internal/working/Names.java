package org.ztutor.engine.internal.working;

import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.print.Greek;
import org.ztutor.engine.print.Printer;

/** The names in working. K_v, Kv and K_{v} are one name, whose key is Kv. */
final class Names {
    private Names() {}

    static String key(String name) {
        return name.chars()
                .mapToObj(c -> Greek.name(String.valueOf((char) c)))
                .collect(Collectors.joining())
                .replace("_", "");
    }

    /** The key of a name, or of the name of a function; empty for anything else. */
    static String keyOf(Expr label) {
        if (label instanceof Expr.Subscript lowered && !keyOf(lowered.base()).isEmpty()) {
            return keyOf(lowered.base())
                    + (lowered.index() instanceof Expr.Word word
                            ? word.key().replace("steady", "ss").replaceFirst("-.*", "")
                            : key(Printer.text(Notation.DECIMALS, key -> key).print(lowered.index())));
        }
        return label instanceof Expr.Apply apply
                ? keyOf(apply.name())
                : label instanceof Expr.Symbol symbol ? key(symbol.name()) : "";
    }

    /** With what follows the first letter of a name such as Gp set as its subscript. */
    static Expr.Symbol symbol(String letters, String subscript) {
        boolean single = Greek.letter(letters).isPresent() || letters.matches("[A-Z]+");
        String head = single ? letters : firstOf(letters, name -> false);
        String lowered = letters.substring(head.length()) + subscript;
        return Exprs.symbol(Greek.name(head) + (lowered.isEmpty() ? "" : "_" + key(lowered)));
    }

    /** The longest name that a run of letters starts with, or else its first letter. */
    static String firstOf(String letters, Predicate<String> known) {
        for (int end = letters.length(); end > 1; end--) {
            String start = letters.substring(0, end);
            if (Parser.isFunction(start)
                    || start.equals("inf")
                    || known.test(key(start))
                    || (Greek.letter(start).isPresent() && !start.matches("nu|xi|mu"))) {
                return start;
            }
        }
        return letters.substring(0, 1);
    }

    /** Whether the letters are several names side by side, as in zY and CA. */
    static boolean isProduct(String letters, String subscript, Predicate<String> known) {
        if (known.test(key(letters + subscript))) {
            return false;
        }
        String rest = letters;
        boolean allKnown = true;
        while (!rest.isEmpty()) {
            String first = firstOf(rest, known);
            rest = rest.substring(first.length());
            allKnown &= known.test(key(first + (rest.isEmpty() ? subscript : ""))) || Variables.ALL.contains(first);
        }
        return !firstOf(letters, known).equals(letters)
                && (letters.matches("[zs][A-Z]") || (allKnown && !letters.matches("[GHXYyxe][a-z]+")));
    }
}
