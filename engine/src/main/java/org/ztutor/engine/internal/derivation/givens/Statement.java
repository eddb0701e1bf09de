package org.ztutor.engine.internal.derivation.givens;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * Collects a problem's statement. Each block names the givens that it shows, so that in a problem with parts a shared
 * given stands once at the top, and an earlier part's answer is not given away in the question.
 */
public final class Statement {
    private static final int LONGEST_TYPED_BITS = 16;

    private final Signature kind;
    private final Step.Builder step;
    private final Map<String, Entry> entries;
    private final List<Shown> shown = new ArrayList<>();
    private final Map<String, String> typedNames = new HashMap<>();
    private final Set<String> keysShown = new HashSet<>();
    private final Map<Block, Entry.Origin> drawn = new HashMap<>();

    /** A block of the statement, the givens that it shows, and where they came from. */
    public record Shown(Block block, List<String> keys, Entry.Origin origin) {}

    Statement(Signature kind, Map<String, Entry> entries) {
        this.kind = kind;
        this.step = Step.of(kind.kind());
        this.entries = entries;
    }

    /** Where facts for the wording go. Every choice that was read is a fact already. */
    public Step.Builder facts() {
        return step;
    }

    /** Tells it the diagrams of an earlier part. One stands above the parts, and any other in the first part that has it. */
    public void follows(Statement earlier) {
        earlier.shown.stream()
                .filter(block -> block.block() instanceof Block.Picture && block.origin() != Entry.Origin.USED)
                .forEach(block -> drawn.putIfAbsent(block.block(), block.origin()));
    }

    /** Shows a block above those that were shown before it. */
    public void showFirst(Block block, String... keys) {

        show(block, keys);
        Collections.rotate(shown, 1);
    }

    /** Shows a block. Lines in succession are set side by side where they fit. */
    public Statement show(Block block, String... keys) {
        List<Entry.Origin> origins = new ArrayList<>();
        for (String key : keys) {
            Entry entry = entries.get(key);
            if (entry != null) {
                origins.add(entry.origin());
            }
        }
        boolean inherited = !origins.isEmpty() && origins.stream().allMatch(Entry.Origin.INHERITED::equals);
        if (inherited && block instanceof Block.Picture && drawn.containsValue(Entry.Origin.INHERITED)) {
            if (drawn.containsKey(block)) {
                return this;
            }
            inherited = false;
        }
        Entry.Origin origin = origins.contains(Entry.Origin.USED)
                ? Entry.Origin.USED
                : inherited ? Entry.Origin.INHERITED : Entry.Origin.OWN;
        if (block instanceof Line line && keys.length == 1) {
            noteTypedName(line, keys[0]);
        }
        shown.add(new Shown(origin == Entry.Origin.USED ? block : unrounded(block), List.of(keys), origin));
        keysShown.addAll(List.of(keys));
        return this;
    }

    private static Block unrounded(Block block) {
        if (block instanceof Block.Row row) {
            return new Block.Row(row.lines().stream()
                    .map(line -> line.withSides(Statement::unrounded))
                    .toList());
        }
        return block instanceof Line line ? line.withSides(Statement::unrounded) : block;
    }

    /** A given such as 1/3 or √2 as if its numbers had just been typed, so that a page in decimals does not round it. */
    private static Expr unrounded(Expr expr) {
        if (expr instanceof Expr.Named) {
            return expr;
        } else if (expr instanceof Expr.Exact exact
                && exact.denominator().bitLength() <= LONGEST_TYPED_BITS
                && BigInteger.TEN
                                .pow(LONGEST_TYPED_BITS)
                                .mod(exact.denominator())
                                .signum()
                        != 0) {
            return Exprs.over(typed(exact.numerator()), typed(exact.denominator()));
        } else if (expr instanceof Expr.Call call
                && call.function() == Expr.Function.SQRT
                && call.argument() instanceof Expr.Exact whole
                && whole.denominator().equals(BigInteger.ONE)) {
            return Exprs.sqrt(typed(whole.numerator()));
        }
        return Trees.mapChildren(expr, Statement::unrounded);
    }

    private static Expr typed(BigInteger whole) {
        return new Expr.Literal(new BigDecimal(whole));
    }

    public boolean shows(String key) {
        return keysShown.contains(key);
    }

    private void noteTypedName(Line line, String key) {
        Entry entry = entries.get(key);
        Expr label = Trees.shown(line.first());
        if (entry != null
                && (label instanceof Expr.Apply function ? function.name() : label) instanceof Expr.Symbol usual) {
            GivenNames.symbol(kind.given(key), entry.name())
                    .filter(typed -> !typed.equals(usual.name()))
                    .ifPresent(typed -> typedNames.put(
                            usual.name()
                                    + (label instanceof Expr.Apply
                                                    && usual.name().equals("D")
                                            ? "()"
                                            : ""),
                            typed));
        }
    }

    /** The textbook's names under which givens were typed, such as Phi, by the usual ones. They become the notation. */
    public Map<String, String> typedNames() {
        return Map.copyOf(typedNames);
    }

    public List<Shown> shown() {
        return List.copyOf(shown);
    }

    public List<Block> blocks(Predicate<Entry.Origin> from) {
        return shown.stream()
                .filter(block -> from.test(block.origin()))
                .map(Shown::block)
                .distinct()
                .toList();
    }

    public Step build() {
        List<Block> own = blocks(Entry.Origin.OWN::equals);
        return step.fact("shared", own.size() < blocks(origin -> true).size())
                .show(inRows(own))
                .build();
    }

    public static List<Block> inRows(List<Block> blocks) {
        List<Block> arranged = new ArrayList<>();
        List<Line> row = new ArrayList<>();
        for (int i = 0; i <= blocks.size(); i++) {
            if (i < blocks.size() && blocks.get(i) instanceof Line line) {
                row.add(line);
                continue;
            }
            if (!row.isEmpty()) {
                arranged.add(row.size() == 1 ? row.get(0) : new Block.Row(row));
                row.clear();
            }
            if (i < blocks.size()) {
                arranged.add(blocks.get(i));
            }
        }
        return arranged;
    }
}
