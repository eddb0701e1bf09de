// Leads a student through one problem or part: a hint, its theory, then the step, with a box wherever a step has a result.
import {answerForm} from './answers.js';
import {button, h, heading, moveTo, typeset} from './dom.js';
import {workingForm} from './lines.js';
import {cardFold} from './theory.js';
import {result, stepList, stepTitle, wholeStep} from './working.js';

const asksSomething = move => move.asks.length > 0 || move.steps.some(asksSomething);

/** What the steps of a problem or part share. `problem.entries` holds what was last judged in each form of the whole problem. */
function lessonOf(task, {source, record, entries}) {
  const lesson = {
    record, shown: 0,
    about: step => () => ({source, part: task.id, step, shown: lesson.shown, entries: [...entries.values()]}),
    judged(step, marks, typed) {
      entries.delete(`${task.id} ${step}`);
      entries.set(`${task.id} ${step}`, {part: task.id, step, typed});
      if (!lesson.over) record.judged(marks, task.kind);
    },
    reveal: move => lesson.shown = Math.max(lesson.shown, parseInt(move.number, 10)),
  };
  return lesson;
}

/** The first press gives the step's hint, and the second its card of theory. */
function hintButton(move, place, level, taken) {
  const hints = [
    move.hint && (() => h('p', {class: 'hint'}, h('b', {}, 'Hint'), ' ', typeset(move.hint))),
    move.card && (() => cardFold(move.card, level + 1, true)),
  ].filter(Boolean);
  const control = hints.length > 0 && button('Give me a hint', () => {
    const hint = place.appendChild(hints.shift()());
    taken();
    control.textContent = 'Show the theory';
    control.className = 'give-theory';
    control.hidden = !hints.length;
    moveTo(hint);
  }, {class: 'give-hint'});
  return control;
}

/** Offers a step. Resolves with true when the student has found its results, and false when they ask to see it. */
function offer(move, item, level, lesson) {
  return new Promise(resolve => {
    const hints = h('div');
    const show = button(move.asks.length && move.steps.some(asksSomething) ? 'Break it down' : 'Show the step', () => {
      lesson.record.helped();
      resolve(false);
    }, {class: 'show-step'});
    const giveHint = hintButton(move, hints, level, lesson.record.helped);
    const judged = (marks, right, typed) => {
      lesson.judged(move.number, marks, typed);
      if (right) resolve(true);
    };
    const withBoxes = () => {
      lesson.reveal(move);
      item.replaceChildren(stepTitle(move, level, typeset(move.title)), hints,
        answerForm(move.asks, lesson.about(move.number), level + 1, judged, [giveHint, show]));
    };
    // A title tells the move, so it is shown early only where a box would make no sense without it, and never at the start.
    if (move.asks.length && move.number !== '1') return withBoxes();
    const unfold = move.asks.length > 0 && button('Try the step', () => {
      withBoxes();
      item.querySelector('[data-name]').focus();
    }, {class: 'try-step'});
    return item.append(stepTitle(move, level, move.number === '1' ? 'How would you start?' : 'What comes next?'), hints,
      h('div', {class: 'actions'}, giveHint, unfold, show));
  });
}

async function walk(move, list, level, lesson) {
  const item = h('li', {class: 'step current'});
  list.append(item);
  const found = await offer(move, item, level, lesson);
  const stepwise = !found && move.steps.some(asksSomething);
  const shown = wholeStep(stepwise ? {...move, steps: [], closing: ''} : move, level);
  if (found) shown.firstChild.append(' ', h('span', {class: 'verdict'}, '✓ You found this'));
  lesson.reveal(move);
  item.replaceWith(shown);
  moveTo(shown);
  if (stepwise) {
    const inner = shown.appendChild(stepList([]));
    for (const substep of move.steps) await walk(substep, inner, level + 1, lesson);
    shown.append(typeset(move.closing));
  }
  return found;
}

/** `problem.record` hears of help taken, of marks, and once of the end: `finished(true)` if the student found the answer. */
export function guide(task, problem, level) {
  const lesson = lessonOf(task, problem);
  const list = stepList([]);
  const working = h('div', {}, list);
  const outcome = h('div');
  const finish = solved => {
    if (!lesson.over) problem.record.finished(solved);
    lesson.over = true;
  };
  // Only the student can tell how a written answer compares.
  const verdicts = h('div', {class: 'actions'}, [['My answer made these points', true], ['It did not', false]].map(([words, solved]) =>
    button(words, () => {
      finish(solved);
      verdicts.replaceWith(h('p', {class: 'notice'}, 'Noted.'));
      moveTo(outcome);
    }, {class: 'own-verdict'})));
  const seen = () => task.asks.length ? finish(false) : lesson.over || outcome.append(verdicts);
  const showAll = () => {
    const all = h('div', {}, stepList(task.steps, level), result(task));
    lesson.shown = task.steps.length;
    working.replaceChildren(all);
    giveUp.remove();
    seen();
    moveTo(all);
  };
  const giveUp = button('Show the solution', showAll, {class: 'give-up'});
  const form = answerForm(task.asks, lesson.about(''), level + 1, (marks, right, typed) => {
    lesson.judged('', marks, typed);
    if (!right || outcome.firstChild) return;
    outcome.append(h('p', {class: 'notice good solved'},
      lesson.over ? 'That is right. Now try another like this on your own.' : 'Solved. Well done.'));
    list.querySelector('.current')?.remove();
    giveUp.textContent = 'Compare with the full solution';
    finish(true);
    moveTo(outcome);
  }, [giveUp]);

  (async () => {
    const decisive = task.steps.findLast(move => !move.check);
    for (const move of task.steps) {
      const found = await walk(move, list, level, lesson);
      if (move === decisive && !found) seen();
    }
    working.append(result(task));
    giveUp.remove();
    seen();
  })();
  const ending = task.asks.length ? [form, outcome] : [
    h('p', {}, 'Write your answer on paper, then compare it with the model answer.'), h('div', {class: 'actions'}, giveUp), outcome];
  const lines = task.asks.some(ask => ask.shape !== 'option') && workingForm(lesson.about(''), level, wrong => {
    if (wrong && !lesson.over) problem.record.judged([{...wrong, verdict: 'incorrect'}], task.kind);
  });
  return [working, lines, h('div', {class: 'final'}, heading(level, {class: 'eyebrow'}, 'Your answer'), ...ending)].filter(Boolean);
}
