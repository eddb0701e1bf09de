package org.ztutor.app.internal.web;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.ztutor.bank.Bank;
import org.ztutor.bank.Selector;
import org.ztutor.bank.Template;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Kind;
import org.ztutor.generator.ProblemText;

/** What the page builds its menus from: the engine's kinds and the bank's templates, both in the course's order. */
record Course(List<KindView> kinds, List<TemplateView> templates) {
    record KindView(
            String name,
            String topic,
            List<String> keys,
            Map<String, List<String>> choices,
            Map<String, String> example,
            String title,
            String topicTitle,
            List<Kind.Input> inputs) {}

    /** @param code names the template in a student's link, where its id might tell the verdict */
    record TemplateView(String id, String code, String title, String kind, String topic, int difficulty) {}

    static Course of(Bank bank) {
        List<KindView> kinds = Engine.kinds().stream().map(Course::view).toList();
        List<String> order = kinds.stream().map(KindView::name).toList();
        return new Course(
                kinds,
                bank.list(Selector.ALL).stream()
                        .map(template -> new TemplateView(
                                template.id(),
                                codeOf(template),
                                template.title(),
                                Bank.kindOf(template),
                                Bank.topicOf(template),
                                template.difficulty()))
                        .sorted(Comparator.comparingInt((TemplateView template) ->
                                        Math.floorMod(order.indexOf(template.kind()), order.size() + 1))
                                .thenComparingInt(TemplateView::difficulty))
                        .toList());
    }

    static String codeOf(Template template) {
        return UUID.nameUUIDFromBytes(template.id().getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 8);
    }

    private static KindView view(Kind kind) {
        Map<String, String> example = new LinkedHashMap<>();
        kind.example().textAndGivens().forEach((key, given) -> example.put(key, ProblemText.unquoted(given)));
        return new KindView(
                kind.name(),
                kind.topic(),
                kind.keys(),
                kind.choices(),
                example,
                kind.title(),
                kind.topicTitle(),
                kind.inputs());
    }
}
