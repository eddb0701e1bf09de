package org.ztutor.output.internal.page;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.figure.Image;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;
import org.ztutor.generator.Slot;
import org.ztutor.output.internal.page.Page.Move;
import org.ztutor.output.internal.page.Page.Task;
import org.ztutor.templates.Cards;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Options;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;
import org.ztutor.templates.Wording;

/** Decides what a view shows and has it worded and set. What a view must not show never reaches its layout. */
public final class Composer {
    /** Answers stand after their problem's label, where there is about as much room as in a substep. */
    private static final int ANSWER_LEVEL = 2;

    /** A choice is answered with a letter, so it takes this share of the room for a calculation. */
    private static final double ROOM_OF_A_CHOICE = 0.25;

    /** A long model answer is set in pieces, between which a page may break. */
    private static final Pattern PARAGRAPHS = Pattern.compile("\\n\\s*\\n|\\n(?=[-•] )");

    /** On the study page, deeper steps come with their parent and have no hint of their own. */
    private static final int DEEPEST_HINT = 2;

    private final Templates templates;
    private final Options options;
    private final Setter setter;
    private final View view;
    private final List<String> sections;
    private final EmbeddedCards cards = new EmbeddedCards();

    private Composer(Templates templates, Options options, Setter setter, View view) {
        this.templates = templates;
        this.options = options;
        this.setter = setter;
        this.view = view;
        sections = switch (view) {
            case SOLUTIONS -> List.of("working");
            case SHEET, PAPER -> List.of("questions");
            case SHEET_WITH_KEY -> List.of("questions", "answers", "working");
            case STUDY -> List.of("questions", "hints", "working");
            case KEY -> List.of("answers", "working");
            case ANSWERS -> List.of("answers");
        };
    }

    public static Page compose(Document document, Templates templates, Options options, Setter setter) {
        return new Composer(templates, options, setter, document.view()).page(document.heading(), document.items());
    }

    private Page page(Heading heading, List<Item> items) {
        List<Task> tasks = new ArrayList<>();
        for (Item item : items) {
            tasks.add(task(item, tasks.size(), items.size() == 1));
        }
        BigDecimal total = Worth.sum(items.stream()
                .map(item -> item instanceof Item.Solved solved ? Worth.of(solved.solution()) : null)
                .toList());
        Wording wording = wording(Notation.ofTable(items.stream()
                .flatMap(item -> item instanceof Item.Solved solved
                        ? Stream.of(solved.solution().notation())
                        : Stream.empty())
                .toList()));
        List<List<Markup>> transforms = heading.transformTable() && sections.contains("questions")
                ? wording.transformTable().stream()
                        .map(row -> row.stream().map(cell -> set(cell, wording)).toList())
                        .toList()
                : List.of();
        Image logo = heading.logo();
        String name = view == View.SHEET_WITH_KEY ? "sheet" : view.name().toLowerCase(Locale.ROOT);
        return new Page(
                Cards.isSheet(items) ? "formulas" : name,
                heading.title().isEmpty() ? word("title-" + (isExam() ? "paper" : name)) : heading.title(),
                heading,
                logo == null ? Markup.EMPTY : setter.logo(logo),
                view == View.KEY || view == View.ANSWERS
                        ? Markup.EMPTY
                        : set(Prose.typed(heading.instructions()), wording),
                Worth.number(total),
                worth(total),
                options.paper() == Options.Paper.LETTER,
                sections,
                tasks,
                transforms,
                cards.all(),
                List.of());
    }

    private Task task(Item item, int position, boolean alone) {
        String id =
                item instanceof Item.Solved solved ? solved.solution().problem().id() : ((Item.Failed) item).id();
        String number = Slot.numberOf(id, position);
        boolean numbered = number.equals(id);
        String label = Cards.labelOf(item)
                .orElse(word(isExam() ? "question" : "problem")
                        + (alone && view == View.SOLUTIONS && !numbered ? "" : " " + number)
                        + (numbered || id.isEmpty() || view != View.SOLUTIONS ? "" : ": " + id));
        if (item instanceof Item.Failed failed) {
            String place = failed.line() > 0 && !failed.message().contains("line " + failed.line())
                    ? " (" + word("line") + " " + failed.line() + ")"
                    : "";
            String failure = word("failed") + place + ": " + failed.message();
            return new Task(
                    number,
                    label,
                    "",
                    "",
                    "",
                    failure,
                    Markup.EMPTY,
                    List.of(),
                    Markup.EMPTY,
                    List.of(),
                    List.of(),
                    List.of(),
                    false,
                    List.of(),
                    0,
                    List.of());
        }
        Item.Solved solved = (Item.Solved) item;
        Item.Origin drawn = solved.origin();
        // A template's name may tell the verdict, so it stands only beside the working.
        String origin = drawn == null || !sections.contains("working") || view == View.STUDY
                ? ""
                : drawn.template() + ", " + word("difficulty") + " " + drawn.difficulty() + ", " + word("seed") + " "
                        + drawn.seed();
        return task(solved.solution(), number, label, origin, solved.stepMarks(), solved.answerSpace());
    }

    private Task task(
            Solution solution,
            String number,
            String label,
            String origin,
            List<List<BigDecimal>> stepMarks,
            double space) {
        Wording wording = wording(solution.notation());
        BigDecimal marks = Worth.of(solution);
        boolean stated = view != View.ANSWERS;
        boolean worked = sections.contains("working");
        Solution asked = sections.contains("questions") ? solution.asSet() : solution;
        boolean boxedLast = worked && FinalAnswers.areBoxedLast(solution, wording.textPrinter(), options.detail());
        List<Move> moves = new ArrayList<>();
        if (worked) {
            if (!asked.statement().shown().equals(solution.statement().shown())) {
                moves.add(allGivens(solution.statement(), wording));
            }
            moves.addAll(moves(
                    boxedLast || view == View.STUDY
                            ? solution.steps()
                            : FinalAnswers.leadingUp(solution, wording.textPrinter()),
                    "",
                    1,
                    stepMarks.isEmpty() ? List.of() : stepMarks.get(0),
                    Prose.typed(solution.notation().digits() > Notation.DEFAULT_DIGITS ? word("more-digits") : ""),
                    wording));
        }
        List<Markup> answers = new ArrayList<>();
        if (worked || sections.contains("answers")) {
            answers.addAll(blocks(solution.statement(), FinalAnswers.blocks(solution), wording, ANSWER_LEVEL));
        }
        return new Task(
                number,
                label,
                Worth.number(marks),
                worth(marks),
                origin,
                "",
                setIf(stated, () -> wording.statement(asked), wording),
                stated ? blocks(asked.statement(), asked.statement().shown(), wording, 1) : List.of(),
                setIf(stated, () -> wording.afterGivens(asked), wording),
                worked
                        ? solution.warnings().stream()
                                .map(warning -> set(wording.text(warning), wording))
                                .toList()
                        : List.of(),
                moves,
                answers,
                boxedLast,
                view == View.STUDY ? Blanks.of(solution, wording, setter) : List.of(),
                solution.parts().isEmpty()
                        ? Math.round(space * (solution.options().isEmpty() ? 1 : ROOM_OF_A_CHOICE) * 10) / 10.0
                        : 0,
                parts(solution.parts(), stepMarks, space));
    }

    /** Where one statement serves the question and its working, the givens that it hides open the working. */
    private Move allGivens(Step statement, Wording wording) {
        List<Block> givens = statement.shown().stream()
                .filter(block -> !(block instanceof Block.Picture picture && picture.figure() instanceof Image))
                .toList();
        return new Move(
                "0",
                1,
                "",
                set(Prose.typed(word("givens")), wording),
                setIf(view == View.STUDY, () -> Prose.typed(word("givens-hint")), wording),
                "",
                Markup.EMPTY,
                blocks(statement, givens, wording, 1),
                List.of(),
                Markup.EMPTY,
                List.of());
    }

    private List<Task> parts(List<Solution> parts, List<List<BigDecimal>> stepMarks, double space) {
        BigDecimal total = Worth.sum(parts.stream().map(Worth::of).toList());
        List<Task> tasks = new ArrayList<>();
        for (Solution part : parts) {
            BigDecimal marks = Worth.of(part);
            double share = total == null || marks == null || total.signum() == 0
                    ? 1.0 / parts.size()
                    : marks.doubleValue() / total.doubleValue();
            String id = part.problem().id();
            List<List<BigDecimal>> own =
                    tasks.size() < stepMarks.size() ? List.of(stepMarks.get(tasks.size())) : List.of();
            tasks.add(task(part, id, "(" + id + ")", "", own, space * share));
        }
        return tasks;
    }

    private List<Move> moves(
            List<Step> steps, String prefix, int level, List<BigDecimal> marks, Prose opening, Wording wording) {
        List<Move> moves = new ArrayList<>();
        for (Step step : steps) {
            String number = prefix + (moves.size() + 1);
            boolean earns =
                    moves.size() < marks.size() && marks.get(moves.size()).signum() > 0;
            moves.add(new Move(
                    number,
                    level,
                    earns ? worth(marks.get(moves.size())) : "",
                    set(wording.title(step), wording),
                    setIf(view == View.STUDY, () -> hint(step, wording), wording),
                    view == View.STUDY && level <= DEEPEST_HINT && setter.isInteractive()
                            ? cards.embed(step, wording, prose -> set(prose, wording))
                            : "",
                    set(moves.isEmpty() ? wording.text(step).then(opening) : wording.text(step), wording),
                    blocks(step, step.blocks(), wording, level),
                    options.detail() == Options.Detail.FULL
                            ? moves(step.substeps(), number + ".", level + 1, List.of(), Prose.typed(""), wording)
                            : List.of(),
                    set(wording.after(step), wording),
                    blocks(step, step.conclusion(), wording, level)));
        }
        return moves;
    }

    /** A format that cannot open the step's card names it. */
    private Prose hint(Step step, Wording wording) {
        Prose hint = wording.hint(step);
        return setter.isInteractive() || hint.spans().isEmpty()
                ? hint
                : wording.cards()
                        .of(step)
                        .map(card ->
                                hint.then(Prose.typed("(" + templates.word("theory-card") + ": " + card.title() + ")")))
                        .orElse(hint);
    }

    private List<Markup> blocks(Step step, List<Block> blocks, Wording wording, int level) {
        List<Markup> set = new ArrayList<>();
        for (Block block : blocks) {
            if (block instanceof Block.Picture picture) {
                Prose caption = wording.caption(step, picture);
                set.add(placed(caption, () -> setter.picture(picture, caption, wording, level)));
            } else if (block instanceof Block.Passage passage) {
                PARAGRAPHS
                        .splitAsStream(passage.lettered())
                        .forEach(paragraph -> set.add(setter.passage(Prose.typed(paragraph), wording, level)));
            } else {
                set.addAll(setter.block(wording.textPrinter().uniform(block), wording, level));
            }
        }
        return set;
    }

    private Markup setIf(boolean wanted, Supplier<Prose> prose, Wording wording) {
        return wanted ? set(prose.get(), wording) : Markup.EMPTY;
    }

    private Markup set(Prose prose, Wording wording) {
        return prose.spans().isEmpty() ? Markup.EMPTY : placed(prose, () -> setter.prose(prose, wording));
    }

    /** Names the user's file when a formula in it cannot be set. */
    private static Markup placed(Prose prose, Supplier<Markup> setting) {
        try {
            return setting.get();
        } catch (InputException fault) {
            throw prose.place().isEmpty() ? fault : new InputException(prose.place() + ": " + fault.getMessage());
        }
    }

    private String worth(@Nullable BigDecimal marks) {
        return marks == null
                ? ""
                : Worth.number(marks) + " " + word(marks.compareTo(BigDecimal.ONE) == 0 ? "mark" : "marks");
    }

    private boolean isExam() {
        return view == View.PAPER || view == View.KEY || view == View.ANSWERS;
    }

    private Wording wording(Notation notation) {
        return templates.wording(notation.asking(options.digits()));
    }

    private String word(String key) {
        return templates.word("page-" + key);
    }
}
