package org.ztutor.engine.internal.course.sampling.diagrams;

import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ztutor.engine.expr.Expr;

/** What is starred as one: a gain, a digital block, or continuous blocks with no sampler between them. */
record Group(List<Element> elements) {
    /** The factors of the pulse transfer function of elements among which there is no sampler. */
    static List<Group> of(List<Element> series) {
        List<Group> groups = new ArrayList<>();
        series.stream()
                .filter(element -> !element.isContinuous())
                .forEach(element -> groups.add(new Group(List.of(element))));
        List<Element> continuous = series.stream()
                .filter(Element::isContinuous)
                .sorted(Comparator.comparingInt(Element::place))
                .toList();
        if (!continuous.isEmpty()) {
            groups.add(new Group(continuous));
        }
        return groups;
    }

    /** Their product, with the gains in front. */
    static Expr written(List<Group> groups, Function<Group, Expr> form) {
        return term(groups.stream()
                .sorted(Comparator.comparing(group -> !group.isGain()))
                .map(form)
                .toList());
    }

    /** A signal or a product of blocks with its star. */
    static Expr star(Expr name) {
        return new Expr.Apply(power(name, symbol("*")), S);
    }

    boolean isGain() {
        return elements.get(0).is(Element.Type.GAIN);
    }

    boolean isKnown() {
        return elements.stream().allMatch(Element::isKnown);
    }

    boolean isInput() {
        return elements.size() == 1 && elements.get(0).name().equals("R");
    }

    private Expr name() {
        return product(elements.stream().map(element -> symbol(element.name())).toList());
    }

    /** As it stands in an equation in s, where only a digital block has a star. */
    Expr inS() {
        return elements.get(0).is(Element.Type.IN_Z)
                ? starred()
                : product(elements.stream().map(Element::label).toList());
    }

    Expr starred() {
        return isGain() ? elements.get(0).label() : star(name());
    }

    Expr inZ() {
        return isGain() ? elements.get(0).label() : new Expr.Apply(name(), Z);
    }

    /** The letter that stands for it in an answer, spelt as it would be typed. */
    String key() {
        return elements.stream()
                .map(element -> element.name().replace("_", ""))
                .collect(Collectors.joining("", "", "(z)"));
    }

    /** Its name in z, standing for that letter. */
    Expr asLetter() {
        return isGain() ? inZ() : named(inZ(), symbol(key()));
    }
}
