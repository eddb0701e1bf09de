package org.ztutor.engine.internal.course.sampling.diagrams;

import static org.ztutor.engine.expr.Exprs.symbol;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Equivalence;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** An answer that may hold names such as G1G2(z). Within a name the blocks may stand in any order. */
final class NamedBlocks implements Equivalence {
    private static final Pattern NAME = Pattern.compile("(?:[A-Z](?:_?\\{?[a-z0-9₀-₉]{0,3}}?))+\\(z\\)");
    private static final Pattern LEFT_SIDE = Pattern.compile("^[^=]*=");

    /** Letters that an answer has no other use for. */
    private static final String STAND_IN = "Q_";

    @Override
    public Optional<Value> read(String typed, Answer answer) {
        String text = LEFT_SIDE.matcher(typed).replaceFirst("");
        Set<String> keys = Shapes.symbols(answer.value());
        Map<String, Expr> names = new HashMap<>();
        String plain = NAME.matcher(text).replaceAll(found -> {
            String name =
                    Normalizer.normalize(found.group(), Normalizer.Form.NFKC).replaceAll("[_{}]", "");
            // A gain may stand right before a name, as in KG(z).
            String gain = Stream.of(name.split("(?=[A-Z(])", -1))
                    .limit(1)
                    .filter(first -> first.startsWith("K")
                            && keys.stream().noneMatch(key -> key.endsWith("(z)") && key.contains(first)))
                    .findFirst()
                    .orElse("");
            String blocks = name.substring(gain.length());
            String standIn = STAND_IN + (names.size() + 1);
            names.put(
                    standIn,
                    symbol(keys.stream()
                            .filter(key -> sorted(key).equals(sorted(blocks)))
                            .findFirst()
                            .orElse(blocks)));
            return " " + gain + " (" + standIn + ")";
        });
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(new Value.Formula(Trees.substitute(Parser.expression(plain, Reading.of("z")), names)));
    }

    private static List<String> sorted(String name) {
        return Stream.of(name.split("(?=[A-Z(])", -1)).sorted().toList();
    }
}
