package org.ztutor.engine.internal.syntax.parsing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.internal.syntax.parsing.Token.Type;
import org.ztutor.engine.print.Greek;

/** Cuts text into tokens. Letters run together are separate symbols, unless they spell a known name. */
final class Lexer {

    private static final String EXPONENT = "(?:[eE]([+-]?\\d+)(?![\\d.]))?";
    private static final Pattern NUMBER = Pattern.compile("(\\d+(?:[.,]\\d+|\\.(?![*/^]))?|\\.\\d+)" + EXPONENT);
    private static final Pattern ARGUMENT = Pattern.compile("(\\d+(?:\\.\\d*)?|\\.\\d+)" + EXPONENT);
    private static final Pattern UNSUPPORTED = Pattern.compile(
            "(?i)(sinc(?!os)|sine|cosine|arcsin|log|cot|sec|csc|sgn|sign|rect|max|min|mod|sum|nan|^a(rc?)?(sin|cos|tan)h$)");

    /** "nu" is left out: nu(n) is n times the step. */
    private static final List<String> WORDS = Stream.of(
                    KnownFunctions.NAMES, Greek.names(), List.of("infinity", "inf", "nabla"))
            .flatMap(Collection::stream)
            .filter(word -> !word.equals("nu"))
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();

    /** The constants of a controller, which nobody means as products. */
    private static final Pattern GAIN = Pattern.compile("(K[pidPID]|k[PID]|T[idID])[zse]?|K[vc]");

    /** In K_pz and ω_nt the subscript is one letter; in y_ref and T_amb it is all of them. */
    private static final Pattern SUBSCRIPT_AND_FACTORS =
            Pattern.compile("(?!(?:in|out|ss|set|est|des|int|sat)$).(?:[zsnktTjuey]+|(?:sin|cos|exp).*)");

    private static final Pattern STEP = Pattern.compile("u(?:s|_\\{-1}|_-1)(?=[(\\[][nkt])");
    private static final int LONGEST_PRODUCT_OF_LETTERS = 3;

    private final Typography source;
    private final String text;
    private final boolean slots;
    private final List<Token> tokens = new ArrayList<>();

    /** For each open bracket, whether a comma in it parts two arguments. */
    private final Deque<Boolean> brackets = new ArrayDeque<>();

    private int at;
    private boolean spaced;

    private Lexer(Typography source, int end, boolean slots) {
        this.source = source;
        this.text = source.text().substring(0, end);
        this.slots = slots;
    }

    static List<Token> tokens(Typography source, int end, Reading reading) {
        return tokens(source, end, reading, reading.is(Reading.Role.TEMPLATE));
    }

    static List<Token> tokens(Typography source, int end, Reading reading, boolean slots) {
        Lexer lexer = new Lexer(source, end, slots);
        while (lexer.at < end) {
            lexer.next();
        }
        lexer.add(Type.END, "", 0);
        return CompoundNames.joined(lexer.tokens, reading);
    }

    private void next() {
        char c = text.charAt(at);
        Matcher number = (inArguments() ? ARGUMENT : NUMBER).matcher(text).region(at, text.length());
        String greek = Greek.name(String.valueOf(c));
        if (Character.isWhitespace(c)) {
            at++;
            spaced = true;
        } else if (number.lookingAt()) {
            number(number);
        } else if (isLetter(at)) {
            letters();
        } else if (greek.length() > 1) {
            word(greek, 1);
        } else if (c == '√' || c == '∞' || c == '∇') {
            word(c == '√' ? "sqrt" : c == '∞' ? "inf" : "nabla", 1);
        } else if (slots && Character.getType(c) == Character.PRIVATE_USE) {
            add(Type.SLOT, String.valueOf(c), 1);
        } else {
            sign(c);
        }
    }

    private boolean inArguments() {
        return Boolean.TRUE.equals(brackets.peek());
    }

    /** The text of a token that was read already, counted from the last. */
    private String behind(int distance) {
        return tokens.size() < distance
                ? ""
                : tokens.get(tokens.size() - distance).text();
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
        } else if ((c == '\'' || c == '′') && text.substring(at).matches("(?s)['′]+\\(t\\).*")) {
            throw fault(
                    "a derivative is not read; give a continuous system as a function of s, to the kind discretize");
        } else if (c == '<' || c == '>' || c == '≤' || c == '≥') {
            throw fault(
                    "this condition is not read; only n ≥ 0 or |z| > r may follow a formula, after a comma, since signals are one-sided here");
        } else if ("+-*/^()[]{}|!_=°∠".indexOf(c) >= 0 || (c == ',' && inArguments())) {
            if (c == '(') {
                brackets.push(KnownFunctions.takesTwo(behind(1)));
            } else if (c == ')') {
                brackets.poll();
            }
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
        if (digits.contains(",") && digits.matches("[1-9]\\d{0,2},\\d{3}")) {
            throw fault(digits + " is ambiguous: write " + digits.replace(',', '.') + " or " + digits.replace(",", ""));
        }
        if (digits.contains(",") && behind(1).equals("[") && text.startsWith("]", number.end())) {
            throw fault("[" + digits + "] is ambiguous: it may be a list or " + digits.replace(',', '.')
                    + "; write a decimal with a point, and coefficients as {num: [1, 2], den: [1, 3]}");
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
        Matcher module = ProgramCall.MODULE.matcher(text).region(at, text.length());
        Matcher step = STEP.matcher(text).region(at, text.length());
        if (module.lookingAt()) {
            at = module.end();
        } else if (isSubscript(run, end)) {
            add(Type.NAME, run, run.length());
        } else if (behind(1).equals("_") && !WORDS.contains(run)) {
            add(Type.NAME, run.substring(0, 1), 1);
        } else if (step.lookingAt()) {
            add(Type.NAME, "u_s", step.end() - at);
        } else if (GAIN.matcher(run).matches()) {
            add(Type.NAME, run.charAt(0) + "_" + run.charAt(1), 2);
        } else {
            product(run, end);
        }
    }

    private boolean isSubscript(String run, int end) {
        if (behind(1).equals("{") && behind(2).equals("_")) {
            return text.startsWith("}", end) && !run.matches("[nk][Th]");
        }
        boolean gain =
                run.length() == 2 && text.startsWith("(", end) && behind(2).matches("[KkTw]|omega");
        return behind(1).equals("_")
                && !gain
                && !SUBSCRIPT_AND_FACTORS.matcher(run).matches();
    }

    private void product(String run, int end) {
        ForeignNames.refusal(text, at).ifPresent(message -> {
            throw fault(message);
        });
        int start = at;
        StringBuilder loose = new StringBuilder();
        boolean called = text.startsWith("(", end);
        boolean unknown = UNSUPPORTED.matcher(run).find() || (run.equals("asin") && called);
        while (at < end) {
            String rest = text.substring(at, end);
            String lower = rest.toLowerCase(Locale.ROOT);
            Optional<String> word = Optional.of(lower)
                    .filter(name -> WORDS.contains(name) && !WORDS.contains(rest) && !WORDS.contains(rest.substring(1)))
                    .or(() -> WORDS.stream().filter(rest::startsWith).findFirst());
            if (word.isPresent()) {
                word(word.get(), word.get().length());
            } else {
                loose.append(rest.charAt(0));
                add(Type.NAME, rest.substring(0, 1), 1);
            }
        }
        Optional<String> meant = loose.length() == run.length() && run.length() >= 3 && called
                ? Spelling.suggest(run, new TreeSet<>(KnownFunctions.NAMES))
                : Optional.empty();
        if (unknown || meant.isPresent() || isWord(loose.toString(), end) || (called && run.matches("tf|ss|zpk|lti"))) {
            at = start;
            throw fault("'" + run + "' is not a name that ztutor knows here; "
                    + meant.filter(any -> !unknown)
                            .map(name -> "did you mean " + name + "?")
                            .orElse("the functions are " + KnownFunctions.LISTED + ".")
                    + " For a product, put * between the letters");
        }
    }

    /** Nobody writes o, e or i in the middle of a product, though e may end one as the base of a power or as a signal. */
    private boolean isWord(String letters, int end) {
        if (letters.length() > LONGEST_PRODUCT_OF_LETTERS) {
            return !letters.replace("Ts", "T").matches("[jwnkKTatzu]+");
        }
        if (letters.length() < LONGEST_PRODUCT_OF_LETTERS) {
            return letters.equals("oo");
        }
        boolean goesOn = end < text.length() && "^*([".indexOf(text.charAt(end)) >= 0;
        String plain = letters.replaceFirst("^i(?=[wa])", "").replaceFirst(goesOn ? "e$" : "$", "");
        return letters.matches("[A-Za-z][a-z]{2}") && plain.matches(".*[oei].*");
    }

    private void word(String word, int length) {
        add(
                KnownFunctions.NAMES.contains(word) ? Type.FUNCTION : Type.NAME,
                word.equals("infinity") ? "inf" : word,
                length);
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
