package org.ztutor.engine.internal.syntax.formulas;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;

/**
 * The formula language of templates. Unlike the expressions of a problem it has long names, lists and conditions, so
 * {@code ab} is one name and a product of names needs a space or a star.
 */
public final class Formula {
    private static final Pattern TOKEN =
            Pattern.compile("\\d+(?:\\.\\d+)?|\\.\\d+|[A-Za-z]\\w*(?:\\.[A-Za-z]\\w*)?|[<>=!]=|\\S");
    private static final Pattern NUMBER = Pattern.compile("[\\d.]*\\d");
    private static final Pattern OPERAND = Pattern.compile("(?!(and|or|not|is)$)[\\w.(].*");
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "=", "!=");
    private static final Set<String> FREE_SYMBOLS = Set.of("z", "s", "n", "k", "t", "w", "K", "T");
    private static final int MOST_TOKENS = 500;

    private final String text;
    private final Map<String, Supplier<Expr>> names;
    private final List<String> tokens = new ArrayList<>();
    private int next;

    private Formula(String text, Map<String, Supplier<Expr>> names) {
        this.text = text.strip();
        this.names = names;
        Matcher token = TOKEN.matcher(text.replace('−', '-').replace("**", "^"));
        while (token.find()) {
            tokens.add(token.group());
        }
        tokens.add("");
    }

    public static Expr evaluate(String text, Map<String, Supplier<Expr>> names) {
        Formula formula = new Formula(text, names);
        if (formula.tokens.size() > MOST_TOKENS) {
            throw new InputException("the formula is longer than the limit of " + MOST_TOKENS
                    + " names and signs; name its pieces under let");
        }
        Supplier<Expr> value = formula.either();
        formula.expect("");
        return value.get();
    }

    private Supplier<Expr> either() {
        Supplier<Expr> left = both();
        if (!accept("or")) {
            return left;
        }
        Supplier<Expr> right = either();
        return () -> Values.truth(Values.isTrue(left.get()) || Values.isTrue(right.get()));
    }

    private Supplier<Expr> both() {
        Supplier<Expr> left = comparison();
        if (!accept("and")) {
            return left;
        }
        Supplier<Expr> right = both();
        return () -> Values.truth(Values.isTrue(left.get()) && Values.isTrue(right.get()));
    }

    private Supplier<Expr> comparison() {
        if (accept("not")) {
            Supplier<Expr> inner = comparison();
            return () -> Values.truth(!Values.isTrue(inner.get()));
        }
        Supplier<Expr> first = settled();
        if (accept("is")) {
            boolean wanted = !accept("not");
            StringBuilder word = new StringBuilder(take());
            while (accept("-")) {
                word.append('-').append(take());
            }
            return () ->
                    Values.truth(Values.text(first.get(), Notation.DECIMALS).contentEquals(word) == wanted);
        }
        List<Supplier<Boolean>> links = new ArrayList<>();
        Supplier<Expr> left = first;
        while (COMPARISONS.contains(peek())) {
            String sign = take();
            Supplier<Expr> before = left;
            Supplier<Expr> after = settled();
            links.add(() -> Builtins.compare(before.get(), sign, after.get()));
            left = after;
        }
        return links.isEmpty() ? left : () -> Values.truth(links.stream().allMatch(Supplier::get));
    }

    /** A sum with its arithmetic done; a lone name keeps its value as it is. */
    private Supplier<Expr> settled() {
        int start = next;
        Supplier<Expr> lone = peek().equals("-") || peek().equals("+") ? signed() : indexed();
        boolean alone = !List.of("+", "-", "*", "/", "^").contains(peek())
                && !OPERAND.matcher(peek()).matches();
        if (alone && !List.of("+", "-").contains(tokens.get(start))) {
            return lone;
        }
        Supplier<Expr> sum = product(power(lone));
        while (peek().equals("+") || peek().equals("-")) {
            sum = binary(sum, take().equals("+") ? Exprs::sum : Exprs::minus, product(signed()));
        }
        Supplier<Expr> whole = sum;
        return () -> Values.settle(Values.operand(whole.get()));
    }

    private Supplier<Expr> product(Supplier<Expr> first) {
        Supplier<Expr> product = first;
        boolean divided = false;
        while (peek().equals("*")
                || peek().equals("/")
                || OPERAND.matcher(peek()).matches()) {
            boolean over = accept("/");
            boolean implied = !over && !accept("*");
            if (implied && divided) {
                throw fault("a product after a division is ambiguous; add brackets or a *");
            } else if (implied && isBetweenNumbers()) {
                throw fault("two numbers stand side by side; put a comma or an operator between them");
            }
            divided = over;
            product = binary(product, over ? Exprs::over : Exprs::product, signed());
        }
        return product;
    }

    /** As in MATLAB's [1 2]. A power on either side shows that a product is meant. */
    private boolean isBetweenNumbers() {
        return NUMBER.matcher(peek()).matches()
                && NUMBER.matcher(tokens.get(next - 1)).matches()
                && !tokens.subList(Math.max(0, next - 2), next + 2).contains("^");
    }

    private Supplier<Expr> signed() {
        if (accept("-")) {
            Supplier<Expr> size = signed();
            return () -> new Expr.Negation(Values.operand(size.get()));
        }
        return accept("+") ? signed() : power(indexed());
    }

    private Supplier<Expr> power(Supplier<Expr> base) {
        return accept("^") ? binary(base, Exprs::power, signed()) : base;
    }

    private Supplier<Expr> indexed() {
        Supplier<Expr> value = atom();
        while (accept("[")) {
            for (Supplier<Expr> index : arguments("]")) {
                Supplier<Expr> list = value;
                value = () -> {
                    List<Expr> items = Values.items(list.get());
                    return items.get(Values.whole(index.get(), 1, items.size()) - 1);
                };
            }
        }
        return value;
    }

    private Supplier<Expr> atom() {
        String token = take();
        if (token.equals("(")) {
            Supplier<Expr> inner = either();
            expect(")");
            return inner;
        } else if (token.equals("[")) {
            List<Supplier<Expr>> items = arguments("]");
            return () -> Values.list(items.stream().map(Supplier::get).toList());
        } else if (NUMBER.matcher(token).matches()) {
            return () -> new Expr.Literal(new BigDecimal(token));
        } else if (Builtins.names().contains(token) && accept("(")) {
            return Builtins.call(token, arguments(")"));
        } else if (names.containsKey(token)) {
            return names.get(token);
        } else if (FREE_SYMBOLS.contains(token)) {
            return () -> Exprs.symbol(token);
        }
        return switch (token) {
            case "pi" -> () -> Expr.Constant.PI;
            case "j" -> () -> Expr.Constant.J;
            case "e" -> () -> Exprs.exp(Exprs.ONE);
            case "inf" -> () -> Expr.Constant.INFINITY;
            default -> throw unknown(token);
        };
    }

    private List<Supplier<Expr>> arguments(String closing) {
        List<Supplier<Expr>> arguments = new ArrayList<>();
        do {
            arguments.add(either());
        } while (accept(","));
        expect(closing);
        return arguments;
    }

    private static Supplier<Expr> binary(Supplier<Expr> left, BinaryOperator<Expr> operator, Supplier<Expr> right) {
        return () -> operator.apply(Values.operand(left.get()), Values.operand(right.get()));
    }

    private InputException unknown(String token) {
        if (!token.matches("[A-Za-z].*")) {
            return fault("expected a value " + (token.isEmpty() ? "at the end" : "before '" + token + "'"));
        }
        Set<String> known = new TreeSet<>(peek().equals("(") && token.length() > 2 ? Builtins.names() : names.keySet());
        return fault("'" + token + "' is not defined above; "
                + Spelling.advice(
                        token,
                        known,
                        "the names are " + String.join(", ", known)
                                + " (write a product as a*b, and test a keyword with 'is')"));
    }

    private String peek() {
        return tokens.get(Math.min(next, tokens.size() - 1));
    }

    private String take() {
        String token = peek();
        next++;
        return token;
    }

    private boolean accept(String token) {
        boolean found = peek().equals(token);
        next += found ? 1 : 0;
        return found;
    }

    private void expect(String token) {
        if (!accept(token)) {
            throw fault(token.isEmpty() ? "'" + peek() + "' cannot stand here" : "a '" + token + "' is missing");
        }
    }

    private InputException fault(String cause) {
        return new InputException("in '" + text + "': " + cause);
    }
}
