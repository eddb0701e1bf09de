package org.ztutor.app.internal.web;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.Solution;
import org.ztutor.output.Format;
import org.ztutor.output.Renderer;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;

/** The calls behind Solve and Practise. */
final class Tutor {
    private static final int REMEMBERED = 64;

    private final Site site;
    private final Templates templates;
    private final Renderer renderer;
    private final Map<Source, Solution> recent = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Source, Solution> eldest) {
            return size() > REMEMBERED;
        }
    });

    /** A problem, to be set in a column so many em wide. */
    record Setting(Source source, double width) {}

    record Page(SolutionTree.Task task, String glyphs) {}

    Tutor(Site site) {
        this.site = site;
        templates = Templates.of(site.options().templates());
        renderer = Renderer.of(site.options());
    }

    Page read(Setting setting) {
        SolutionTree exposition = exposition(setting.width());
        return new Page(exposition.stated(posed(setting.source())), exposition.glyphs());
    }

    Page work(Setting setting) {
        SolutionTree exposition = exposition(setting.width());
        return new Page(exposition.worked(posed(setting.source())), exposition.glyphs());
    }

    /** A drawn problem is for practice, so it keeps back the givens that a paper would. */
    private Solution posed(Source source) {
        return source.template().isEmpty() ? solution(source) : solution(source).asSet();
    }

    Download pdf(Source source) {
        Solution solution = solution(source);
        renderer.checkProblem(solution.problem(), Format.PDF);
        Document document = new Document(Heading.NONE, View.SOLUTIONS, List.of(Item.of(solution)));
        return new Download("application/pdf", renderer.render(document, Format.PDF));
    }

    SolutionTree exposition(double width) {
        return new SolutionTree(templates, site.options(), width);
    }

    /** Solved outside the lock, so that a slow problem holds up no other. */
    Solution solution(Source source) {
        Solution solution = recent.get(source);
        if (solution == null) {
            solution = source.solve(site.bank());
            if (source.images().isEmpty()) {
                recent.put(source, solution);
            }
        }
        return solution;
    }
}
