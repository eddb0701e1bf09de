package org.ztutor.app.internal.web;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.ztutor.bank.Bank;
import org.ztutor.bank.Selector;
import org.ztutor.bank.Template;
import org.ztutor.engine.Kind;
import org.ztutor.engine.Problem;

/** What the page builds its menus from: the engine's kinds, the bank's templates and the cards, in the course's order. */
record Course(List<KindView> kinds, List<TemplateView> templates, List<Shelf.Listed> cards) {

    record KindView(
            String name,
            String topic,
            List<String> keys,
            Map<String, List<String>> choices,
            Map<String, String> example,
            String title,
            String topicTitle,
            List<Kind.Input> inputs,
            List<String> answers) {}

    /**
     * @param code names the template in a student's link, where its id might tell the verdict
     * @param givens the names that {@code show} may list
     * @param answers the names that {@code ask} may list
     * @param placeholders the names that a question's own text may use
     * @param markable whether it has an answer that needs no person to mark it
     */
    record TemplateView(
            String id,
            String code,
            String title,
            String kind,
            String topic,
            int difficulty,
            List<String> givens,
            List<String> answers,
            List<String> placeholders,
            boolean markable) {}

    static Course of(Bank bank, List<Shelf.Listed> cards) {
        List<KindView> kinds = Typed.KINDS.stream().map(Course::view).toList();
        List<String> order = kinds.stream().map(KindView::name).toList();
        return new Course(
                kinds,
                bank.list(Selector.ALL).stream()
                        .map(Course::view)
                        .sorted(Comparator.comparingInt((TemplateView template) ->
                                        Math.floorMod(order.indexOf(template.kind()), order.size() + 1))
                                .thenComparingInt(TemplateView::difficulty))
                        .toList(),
                cards);
    }

    static String codeOf(Template template) {
        return UUID.nameUUIDFromBytes(template.id().getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 8);
    }

    private static TemplateView view(Template template) {
        List<Problem> problems = Stream.concat(Stream.of(template.problem()), template.problem().parts().stream())
                .toList();
        List<Kind> kinds = problems.stream()
                .flatMap(problem -> Typed.described(Typed.kindOf(problem)).stream())
                .toList();
        return new TemplateView(
                template.id(),
                codeOf(template),
                template.title(),
                Bank.kindOf(template),
                Bank.topicOf(template),
                template.difficulty(),
                problems.stream()
                        .flatMap(problem -> problem.givens().keySet().stream())
                        .filter(key -> kinds.stream()
                                .anyMatch(kind -> kind.keys().contains(key)
                                        && !kind.choices().containsKey(key)
                                        && !kind.keys().contains(Typed.TEXT)))
                        .distinct()
                        .toList(),
                kinds.stream()
                        .flatMap(kind -> kind.answers().stream())
                        .distinct()
                        .toList(),
                Stream.concat(
                                template.parameters().stream().map(Template.Parameter::name),
                                template.derived().stream().map(Template.Derived::name))
                        .toList(),
                kinds.stream().flatMap(kind -> kind.outputs().stream()).anyMatch(answer -> !answer.written()));
    }

    private static KindView view(Kind kind) {
        return new KindView(
                kind.name(),
                kind.topic(),
                kind.keys(),
                kind.choices(),
                Typed.fieldsOf(kind.example()),
                kind.title(),
                kind.topicTitle(),
                kind.inputs(),
                kind.answers());
    }
}
