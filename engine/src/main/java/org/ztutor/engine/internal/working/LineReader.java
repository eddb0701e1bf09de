package org.ztutor.engine.internal.working;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.syntax.parsing.Lists;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.print.Greek;
import org.ztutor.engine.step.Relation;

/** Cuts a line as it is written on paper into words and claims. */
final class LineReader {
    private static final Pattern FROM = Pattern.compile(
            "(?:[,;]\\s*|\\s+)\\(?(?:(?:for|when|if)\\s+(?:all\\s+)?)?[nkt]\\s*(?:(≥|>)\\s*(\\d{1,2})|=\\s*(\\d),\\s*\\d[\\d, ]*\\.\\.\\.)\\)?(?=\\s*(?:$|[,;:]|and))|^\\s*for\\s+[nkt]\\s*(≥|>)\\s*(\\d{1,2})\\s*[,:]?");
    private static final Pattern WHERE = Pattern.compile("‹(\\w)@([^›]*)›");
    private static final Pattern RELATION = Pattern.compile("[=<>≤≥≠]");
    private static final Pattern WORD = Pattern.compile(
            "[A-Za-z][a-z]+(?:['’-][A-Za-z]+|/[A-Za-z]{2,})*|BIBO|ZOH|ROC|FVT|IVT|PFE|CLTF|OLTF|OK|DC|[a-z]-[A-Za-z]{4,}");
    private static final Set<String> SHORT_WORDS = Set.of(
            "so at is to of in if as we by on or it be no ok do eq and are for the not put let set try use get has its all one two but now out row yes can too via per see any how was zoh new old sum add end far non lag off due nor"
                    .split(" "));
    private static final Set<String> OPERATORS =
            Set.of("rank", "det", "adj", "inv", "lim", "log", "arg", "asin", "arcsin", "diag", "expm", "eye");
    private static final Map<String, Relation> RELATIONS = Map.of(
            "=",
            Relation.EQUAL,
            "<",
            Relation.LESS,
            ">",
            Relation.GREATER,
            "≤",
            Relation.LESS_OR_EQUAL,
            "≥",
            Relation.GREATER_OR_EQUAL,
            "≠",
            Relation.NOT_EQUAL);

    private final Predicate<String> known;
    private final List<Piece> pieces = new ArrayList<>();

    /** Words, and the mathematics after them. */
    private record Piece(String words, String formula) {}

    private LineReader(Predicate<String> known) {
        this.known = known;
    }

    /** @param known whether some letters are a name, as Kv is, and no word or product */
    static List<Clause> read(String typed, Predicate<String> known) {
        String text = Handwriting.uniform(typed);
        Matcher range = FROM.matcher(text);
        int from = 0;
        if (range.find()) {
            int first = range.group(1) != null ? 1 : 4;
            from = range.group(3) != null
                    ? Integer.parseInt(range.group(3))
                    : Integer.parseInt(range.group(first + 1))
                            + (range.group(first).equals(">") ? 1 : 0);
            text = range.replaceFirst(" ");
        }
        LineReader reader = new LineReader(known);
        reader.cut(tokens(text));
        int start = from;
        return reader.pieces.stream().map(piece -> reader.clause(piece, start)).toList();
    }

    /** What stands between spaces outside brackets, with the punctuation there on its own. */
    private static List<String> tokens(String text) {
        List<String> tokens = new ArrayList<>();
        for (String token : Lists.split(text.replaceAll("\\s", " ").replaceAll("(?<=[\\w)\\]]):(?=\\S)", ": "), " ")) {
            boolean remark = token.matches("\\([A-Za-z' -]*(?:[a-z]{4}|odd|ok|yes|no)[A-Za-z' ,-]*\\)[,;]?")
                    && Stream.of(token.split("\\W+"))
                            .noneMatch(word -> Parser.isFunction(word)
                                    || Greek.letter(word).isPresent());
            for (String part :
                    remark ? token.replaceAll("[()]|\\b[A-Za-z]\\b", "").strip().split(" +") : new String[] {token}) {
                Matcher end =
                        Pattern.compile("(?s)(.*?)([,;:?]|(?<=[a-z]{2})[.!])?").matcher(part);
                if (end.matches()) {
                    Stream.of(end.group(1), end.group(2))
                            .filter(found -> found != null && !found.isEmpty())
                            .forEach(tokens::add);
                }
            }
        }
        return tokens;
    }

    private void cut(List<String> tokens) {
        StringBuilder words = new StringBuilder();
        StringBuilder formula = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            String next = i + 1 < tokens.size() ? tokens.get(i + 1) : "";
            boolean stop = token.matches("[;:?.!]") || (token.equals(",") && (formula.length() == 0 || next.isEmpty()));
            if (stop || isWord(token, next, formula.toString().strip())) {
                if (formula.length() > 0) {
                    add(words.toString().strip(), formula.toString());
                    words.setLength(0);
                    formula.setLength(0);
                }
                words.append(token.toLowerCase(Locale.ROOT)).append(' ');
            } else {
                formula.append(token.equals(",") ? "" : " ").append(token);
            }
        }
        if (words.length() + formula.length() > 0) {
            add(words.toString().strip(), formula.toString());
        }
    }

    private boolean isWord(String token, String next, String before) {
        if (token.matches("rank|det")) {
            return !next.matches("[A-Z(\\[].*");
        } else if (token.matches("[aA]")) {
            return before.isEmpty() && next.length() > 3 && isWord(next, "", "");
        }
        boolean name = known.test(token)
                || Parser.isFunction(token)
                || Greek.letter(token).isPresent()
                || OPERATORS.contains(token)
                || token.equals("inf");
        boolean unit =
                before.matches(".*\\d") && SideReader.UNITS.matcher(token).matches();
        return WORD.matcher(token).matches()
                && !name
                && !unit
                && (SHORT_WORDS.contains(token.toLowerCase(Locale.ROOT))
                        || token.matches("[A-Z]+")
                        || (token.length() > 3 && !(next.startsWith("=") && token.matches("G.*"))));
    }

    /** A comma parts two claims if each has a relation, and otherwise the items of a list. So does "and". */
    private void add(String words, String formula) {
        String text = formula.strip().replaceFirst(",$", "");
        Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
        if (last != null && words.matches("and|or") && !text.isEmpty() && !hasRelation(text)) {
            pieces.set(pieces.size() - 1, new Piece(last.words(), last.formula() + ", " + text));
            return;
        }
        String claim = "";
        String caption = words;
        for (String item : Lists.split(text.replaceAll("(?<=\\d),(?=\\d)", hasDecimalCommas(text) ? "." : ","), ",")) {
            if (hasRelation(claim) && hasRelation(item)) {
                pieces.add(new Piece(caption, claim));
                caption = "and";
                claim = "";
            }
            claim = claim.isEmpty() ? item : claim + ", " + item;
        }
        pieces.add(new Piece(caption, claim));
    }

    private static boolean hasDecimalCommas(String text) {
        return !text.matches("(?s).*(\\d\\.\\d|\\d,\\d+,\\d).*")
                && text.matches("(?s).*(?<![\\d\\[])0,\\d.*")
                && !text.matches("(?s).*\\[[^\\] ]*,.*");
    }

    private static boolean hasRelation(String text) {
        return RELATION.matcher(text).find();
    }

    private Clause clause(Piece piece, int from) {
        Map<String, Expr> where = new LinkedHashMap<>();
        WHERE.matcher(piece.formula()).results().forEach(found -> SideReader.read(found.group(2), known, false)
                .items()
                .forEach(value -> where.put(found.group(1), value)));
        String text = WHERE.matcher(piece.formula()).replaceAll(" ").strip();
        boolean continues = text.startsWith("=");
        String chain = continues ? text.substring(1) : text;
        List<Relation> relations = RELATION.matcher(chain)
                .results()
                .map(sign -> RELATIONS.get(sign.group()))
                .toList();
        List<Clause.Side> sides = new ArrayList<>();
        for (String side : chain.isBlank() ? new String[0] : RELATION.split(chain, -1)) {
            sides.add(SideReader.read(side.strip(), known, sides.isEmpty() && !continues && !relations.isEmpty()));
        }
        return new Clause(piece.words(), sides, relations, continues, where, from);
    }
}
