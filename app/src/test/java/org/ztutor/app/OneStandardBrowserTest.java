package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ztutor.bank.Bank;
import org.ztutor.bank.ProblemFile;
import org.ztutor.bank.Selector;
import org.ztutor.bank.Template;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.Solution;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;
import org.ztutor.generator.Drawn;
import org.ztutor.generator.Sheet;
import org.ztutor.output.Format;
import org.ztutor.output.Renderer;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;

/** Puts the same typed answers to the engine's judge and to the study page. */
@ExtendWith(Chromium.class)
class OneStandardBrowserTest {
    private static final Path ROOT = Path.of(Files.isDirectory(Path.of("examples")) ? "." : "..");
    private static final Path TABLES = ROOT.resolve("engine/src/test/resources/org/ztutor/engine/internal/judging");
    private static final List<String> COULD_NOT_TELL = List.of("unsure", "unreadable", "unknown", "ambiguous");
    private static final Templates TEMPLATES = Templates.of(null);

    /** Fills in a form for each attempt, and gives the verdicts that appear. */
    private static final String SUBMIT =
            """
            document.body.hidden = true;
            const forms = [...document.querySelectorAll('form')];
            return arguments[0].map(([number, ...typed]) => {
              const boxes = [...forms[number].querySelectorAll('input')];
              boxes.forEach((box, i) => box.value = typed[i]);
              forms[number].dispatchEvent(new Event('submit'));
              return boxes.filter(box => box.value).map(box => box.nextElementSibling.classList[1]).join(' ');
            });
            """;

    private final Path folder;
    private final List<Solution> problems = new ArrayList<>();
    private final List<Attempt> attempts = new ArrayList<>();

    /** A text for each box of a problem, empty for those that are left out. */
    private record Attempt(int problem, List<String> typed) {}

    OneStandardBrowserTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void theTablesOfTypedAnswersAreJudgedAlike(Browser browser) throws IOException {
        for (String table : List.of("standard", "meaning", "shaping", "sampled-data", "sampling")) {
            Files.readAllLines(TABLES.resolve(table + ".txt")).forEach(this::read);
        }
        assertThat(attempts).hasSizeGreaterThan(300);
        assertThat(disagreements(browser)).isEmpty();
    }

    @Test
    void everyKindsPrintedAnswerAndAChangedOneAreJudgedAlike(Browser browser) throws IOException {
        Set<String> kinds = new HashSet<>();
        List<Template> templates = Bank.shipped().list(Selector.ALL).stream()
                .filter(template -> kinds.add(template.id().replaceFirst("/.*", "")))
                .toList();
        for (Drawn drawn : Sheet.draw(templates, templates.size(), 1, warning -> {})) {
            drawn.solution().leaves().stream()
                    .filter(leaf -> !boxes(leaf).isEmpty())
                    .forEach(leaf -> {
                        problems.add(leaf);
                        List<String> printed = boxes(leaf).stream()
                                .map(answer -> printed(leaf, answer))
                                .toList();
                        attempts.add(new Attempt(problems.size() - 1, printed));
                        attempts.add(new Attempt(
                                problems.size() - 1,
                                printed.stream()
                                        .map(text -> text.replaceFirst("(?s)(.*)[1-6]", "$18"))
                                        .toList()));
                    });
        }
        assertThat(problems).hasSizeGreaterThan(templates.size() / 2);
        assertThat(disagreements(browser)).isEmpty();
    }

    private static String printed(Solution solution, Answer answer) {
        return answer.value() instanceof Value.Words options
                ? options.brief()
                : Answers.lines(answer).stream()
                        .map(TEMPLATES.wording(solution.notation()).textPrinter()::print)
                        .collect(Collectors.joining("; "));
    }

    private static List<Answer> boxes(Solution solution) {
        return solution.answers().stream()
                .filter(answer ->
                        answer.asked() && Judge.prompt(solution, answer).shape() != Prompt.Shape.WRITTEN)
                .toList();
    }

    /** Cases about the results of steps are left out, as the page has no box for those. */
    private void read(String line) {
        if (line.startsWith("@")) {
            List<String> words = List.of(line.substring(2).split(" \\| ", -1));
            problems.add(askingAll(Engine.solve(ProblemFile.fromArguments(words.get(0), words.subList(1, words.size()))
                    .problem())));
        } else if (!line.isBlank() && !line.startsWith("#")) {
            Map<String, String> typed = Stream.of(line.split(" => ", 2)[0].split(" & ", -1))
                    .map(entry -> entry.split(":", 2))
                    .collect(Collectors.toMap(entry -> entry[0], entry -> entry[1].strip()));
            List<String> texts = boxes(problems.get(problems.size() - 1)).stream()
                    .map(answer -> typed.getOrDefault(answer.name(), ""))
                    .toList();
            if (!String.join("", texts).isEmpty()) {
                attempts.add(new Attempt(problems.size() - 1, texts));
            }
        }
    }

    /** With a box for each by-product too, and no statement that would have to name them. */
    private static Solution askingAll(Solution solved) {
        return new Solution(
                solved.problem(),
                solved.kind(),
                solved.given(),
                solved.statement(),
                solved.steps(),
                solved.answers().stream()
                        .map(answer -> Answer.of(answer.name(), answer.label(), answer.value()))
                        .toList(),
                solved.notation(),
                List.of());
    }

    private List<String> disagreements(Browser browser) throws IOException {
        Document study = new Document(
                Heading.NONE, View.STUDY, problems.stream().<Item>map(Item::of).toList());
        Renderer brief = Renderer.of(new Options(4, Options.Detail.BRIEF, Options.Paper.A4, null, List.of()));
        browser.open(Files.write(folder.resolve("study.html"), brief.render(study, Format.HTML))
                .toUri());
        List<?> said = (List<?>) browser.driver.executeScript(
                SUBMIT,
                attempts.stream()
                        .map(attempt -> Stream.concat(
                                        Stream.of(String.valueOf(attempt.problem())), attempt.typed().stream())
                                .toList())
                        .toList());
        List<String> disagreements = new ArrayList<>();
        for (int i = 0; i < attempts.size(); i++) {
            disagreements.addAll(disagreements(
                    attempts.get(i),
                    List.of(String.valueOf(Objects.requireNonNull(said).get(i)).split(" ", -1))));
        }
        return disagreements;
    }

    private List<String> disagreements(Attempt attempt, List<String> said) {
        Solution solution = problems.get(attempt.problem());
        Map<String, Given> typed = new LinkedHashMap<>();
        boolean open = false;
        for (int i = 0; i < attempt.typed().size(); i++) {
            Answer answer = boxes(solution).get(i);
            if (!attempt.typed().get(i).isEmpty()) {
                typed.put(answer.name(), Given.of(attempt.typed().get(i)));
                open |= !Judge.isUnique(solution, answer);
            }
        }
        List<Judgement> judgements = Judge.answers(solution, typed);
        List<String> disagreements = new ArrayList<>();
        for (int i = 0; i < judgements.size(); i++) {
            Judgement judgement = judgements.get(i);
            // A matrix that is the key's is right on the page, even in a realization whose other matrices are not.
            if (!agree(judgement.verdict(), said.get(i), open)
                    && (open || !judgement.finding().equals("other-realization"))) {
                disagreements.add(solution.kind() + ": " + typed.get(judgement.name()) + " is "
                        + judgement.verdict().word() + ", not " + said.get(i));
            }
        }
        return disagreements;
    }

    /** @param open whether many answers are right, so that the page may be unable to tell a right one */
    private static boolean agree(Judgement.Verdict verdict, String page, boolean open) {
        boolean undecided = COULD_NOT_TELL.contains(page);
        return switch (verdict) {
            case CORRECT -> page.equals("right") || (open && undecided);
            case INCORRECT -> page.equals("wrong") || undecided;
            case WRONG_FORM -> !page.equals("right");
            case UNREADABLE, UNCHECKED -> undecided;
        };
    }
}
