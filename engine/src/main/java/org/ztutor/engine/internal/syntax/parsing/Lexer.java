package org.ztutor.engine.internal.syntax.parsing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Expr.Function;
import org.ztutor.engine.internal.syntax.parsing.Token.Type;
import org.ztutor.engine.print.Greek;

/** Cuts text into tokens. Letters run together are separate symbols, unless they spell a known name. */
final class Lexer {
    static final Map<String, Function> FUNCTIONS = Map.ofEntries(
            Map.entry("exp", Function.EXP),
            Map.entry("ln", Function.LN),
            Map.entry("sqrt", Function.SQRT),
            Map.entry("sin", Function.SIN),
            Map.entry("cos", Function.COS),
            Map.entry("tan", Function.TAN),
            Map.entry("atan", Function.ATAN),
            Map.entry("arctan", Function.ATAN),
            Map.entry("acos", Function.ACOS),
            Map.entry("arccos", Function.ACOS),
            Map.entry("abs", Function.ABS),
            Map.entry("delta", Function.IMPULSE),
            Map.entry("dirac", Function.IMPULSE),
            Map.entry("heaviside", Function.STEP));

    private static final Pattern NUMBER =
            Pattern.compile("(\\d+(?:[.,]\\d+|\\.(?![*/^]))?|\\.\\d+)(?:[eE]([+-]?\\d+)(?![\\d.]))?");
    private static final Pattern UNSUPPORTED = Pattern.compile(
            "(?i)(sinh|cosh|tanh|sinc(?!os)|sine|cosine|arcsin|log|cot|sec|csc|sgn|sign|rect|max|min|mod|sum|nan)");

    /** What a textbook writes after a formula: the range of the index, or the region of convergence. */
    private static final Pattern RANGE = Pattern.compile(
            "(?:[,;]\\s*(?:for\\s*)?|for\\s+)(?:([nkt])\\s*(?:>=|≥)\\s*(\\d+)|[nk]\\s*=\\s*0\\s*,\\s*1[\\s,\\d]*\\.\\.\\.|\\|z\\|\\s*([<>])[^<>=]+)[\\s.]*");

    /** "nu" is left out: nu(n) is n times the step. */
    private static final List<String> WORDS = Stream.of(FUNCTIONS.keySet(), Greek.names(), List.of("infinity", "inf"))
            .flatMap(Collection::stream)
            .filter(word -> !word.equals("nu"))
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();

    /** The constants of a PID controller, which nobody means as products. */
    private static final Pattern GAIN = Pattern.compile("K[pid]|T[id]");

    private static final int LONGEST_PRODUCT_OF_LETTERS = 3;

    private final Typography source;
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private boolean spaced;

    private Lexer(Typography source) {
        this.source = source;
        this.text = source.text();
    }

    static List<Token> tokens(String typed) {
        Lexer lexer = new Lexer(Typography.of(typed));
        while (lexer.at < lexer.text.length()) {
            lexer.next();
        }
        lexer.add(Type.END, "", 0);
        return lexer.tokens;
    }

    private void next() {
        char c = text.charAt(at);
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        Optional<String> greek = c < 128
                ? Optional.empty()
                : Greek.names().stream()
                        .filter(name -> Greek.letter(name).orElseThrow().charAt(0) == c)
                        .findFirst();
        if (Character.isWhitespace(c)) {
            at++;
            spaced = true;
        } else if (!tokens.isEmpty() && (c == ',' || c == ';' || c == 'f') && isRange()) {
            at = text.length();
        } else if (number.lookingAt()) {
            number(number);
        } else if (isLetter(at)) {
            letters();
        } else if (greek.isPresent()) {
            word(greek.get(), 1);
        } else if (c == '√' || c == '∞') {
            word(c == '√' ? "sqrt" : "inf", 1);
        } else {
            sign(c);
        }
    }

    /** A range that only repeats the one-sided convention can be left out; any other changes the problem. */
    private boolean isRange() {
        Matcher range = RANGE.matcher(text).region(at, text.length());
        if (!range.matches()) {
            return false;
        } else if (range.group(2) != null && !range.group(2).equals("0")) {
            throw fault("a sequence is given from 0 on; to start it later, multiply it by u(" + range.group(1) + "-"
                    + range.group(2) + ")");
        } else if ("<".equals(range.group(3))) {
            throw fault(
                    "sequences are one-sided here, so the region of convergence lies outside a circle, not inside one");
        }
        return true;
    }

    private void sign(char c) {
        for (String longer : List.of("\\frac", "**", ".*", "./", ".^")) {
            if (text.startsWith(longer, at)) {
                add(Type.SIGN, longer.equals("**") ? "^" : longer.substring(1), longer.length());
                return;
            }
        }
        if (text.startsWith("...", at)) {
            throw fault("dots cannot stand for terms; write every term, or give the general one");
        } else if (";.,".indexOf(c) >= 0 && text.substring(at + 1).isBlank()) {
            at++;
        } else if ("+-*/^()[]{}|!_=°".indexOf(c) >= 0) {
            add(Type.SIGN, String.valueOf(c), 1);
        } else {
            String shown = Character.isISOControl(c)
                    ? "a control character"
                    : "'" + Character.toString(text.codePointAt(at)) + "'";
            throw fault(shown + " cannot stand here; "
                    + (c == ',' || c == ';' || c == '±'
                            ? "one value is expected, not a list"
                            : "remove it or retype it"));
        }
    }

    private void number(Matcher number) {
        String digits = number.group(1);
        if (digits.matches("[1-9]\\d{0,2},\\d{3}")) {
            throw fault(digits + " is ambiguous: write " + digits.replace(',', '.') + " or " + digits.replace(",", ""));
        }
        String exponent = number.group(2);
        if (digits.length() > Parser.MOST_DIGITS
                || (exponent != null
                        && (exponent.length() > 5 || Math.abs(Integer.parseInt(exponent)) > Parser.MOST_DIGITS))) {
            throw fault("this number is past the limit of " + Parser.MOST_DIGITS
                    + " digits; round it or rescale the problem");
        }
        add(Type.NUMBER, number.group().replace(',', '.'), number.end() - at);
    }

    private boolean isLetter(int position) {
        return position < text.length() && text.charAt(position) < 128 && Character.isLetter(text.charAt(position));
    }

    private void letters() {
        int end = at;
        while (isLetter(end)) {
            end++;
        }
        String run = text.substring(at, end);
        if (GAIN.matcher(run).matches()) {
            add(Type.NAME, run.charAt(0) + "_" + run.charAt(1), run.length());
            return;
        }
        int start = at;
        StringBuilder loose = new StringBuilder();
        boolean unknown = UNSUPPORTED.matcher(run).find() || (run.equals("asin") && text.startsWith("(", end));
        while (at < end) {
            String rest = text.substring(at, end);
            Optional<String> word = WORDS.stream()
                    .filter(rest::startsWith)
                    .findFirst()
                    .or(() -> WORDS.stream()
                            .filter(name -> rest.equalsIgnoreCase(name) && !WORDS.contains(rest.substring(1)))
                            .findFirst()
                            .map(w -> w.toLowerCase(Locale.ROOT)));
            if (word.isPresent()) {
                word(word.get(), word.get().length());
            } else {
                loose.append(rest.charAt(0));
                add(Type.NAME, rest.substring(0, 1), 1);
            }
        }
        Optional<String> meant = loose.length() == run.length() && run.length() >= 3 && text.startsWith("(", end)
                ? Spelling.suggest(run, new TreeSet<>(FUNCTIONS.keySet()))
                : Optional.empty();
        if (unknown
                || meant.isPresent()
                || (loose.length() > LONGEST_PRODUCT_OF_LETTERS
                        && !loose.toString().matches("[jwnkKTatzu]+"))) {
            at = start;
            throw fault("'" + run
                    + "' is not a name that ztutor knows; "
                    + meant.filter(any -> !unknown)
                            .map(name -> "did you mean " + name + "?")
                            .orElse("the functions are exp, ln, sqrt, sin, cos, tan, atan, acos, abs, u and delta.")
                    + " For a product, put * between the letters");
        }
    }

    private void word(String word, int length) {
        add(FUNCTIONS.containsKey(word) ? Type.FUNCTION : Type.NAME, word.equals("infinity") ? "inf" : word, length);
    }

    private void add(Type type, String value, int length) {
        tokens.add(new Token(type, value, source.origins().get(at), spaced));
        at += length;
        spaced = false;
    }

    private InputException fault(String message) {
        return new InputException(message, "", 0, source.origins().get(at) + 1);
    }
}
