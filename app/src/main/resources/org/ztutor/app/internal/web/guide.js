// Leads a student through one problem or part: a hint, then the step, with a box wherever a step has a result.
import {answerForm} from './answers.js';
import {button, h, moveTo, typeset} from './dom.js';
import {result, stepList, stepTitle, wholeStep} from './working.js';

const asksSomething = move => move.asks.length > 0 || move.steps.some(asksSomething);

/** Offers a step. Resolves with true when the student has found its results, and false when they ask to see it. */
function offer(move, item, about, record) {
  return new Promise(resolve => {
    const hint = h('div');
    const show = button(move.asks.length && move.steps.some(asksSomething) ? 'Break it down' : 'Show the step', () => {
      record.helped();
      resolve(false);
    }, {class: 'show-step'});
    const giveHint = move.hint && button('Give me a hint', () => {
      record.helped();
      hint.append(h('p', {class: 'hint'}, h('b', {}, 'Hint'), ' ', typeset(move.hint)));
      giveHint.remove();
      moveTo(hint);
    }, {class: 'give-hint'});
    const judged = (marks, right) => {
      record.judged(marks);
      if (right) resolve(true);
    };
    // A title tells the move, so it is shown early only where a box would make no sense without it.
    item.append(...(move.asks.length
      ? [stepTitle(move, typeset(move.title)), hint,
        answerForm(move.asks, {...about, step: move.number}, judged, [giveHint, show])]
      : [stepTitle(move, move.number === '1' ? 'How would you start?' : 'What comes next?'), hint,
        h('div', {class: 'actions'}, giveHint, show)]));
  });
}

async function walk(move, list, about, record) {
  const item = h('li', {class: 'step current'});
  list.append(item);
  const found = await offer(move, item, about, record);
  const stepwise = !found && move.steps.some(asksSomething);
  const shown = wholeStep(stepwise ? {...move, steps: [], closing: ''} : move);
  if (found) shown.firstChild.append(' ', h('span', {class: 'verdict'}, '✓ You found this'));
  item.replaceWith(shown);
  moveTo(shown);
  if (stepwise) {
    const inner = shown.appendChild(stepList([]));
    for (const substep of move.steps) await walk(substep, inner, about, record);
    shown.append(typeset(move.closing));
  }
  return found;
}

/** `record` hears of help taken, of marks, and once of the end: `finished(true)` if the student found the answer. */
export function guide(task, source, record) {
  const about = {source, part: task.id, step: ''};
  const list = stepList([]);
  const working = h('div', {}, list);
  const outcome = h('div');
  let over = false;
  const finish = solved => {
    if (!over) record.finished(solved);
    over = true;
  };
  // Only the student can tell how a written answer compares.
  const verdicts = h('div', {class: 'actions'}, [['My answer made these points', true], ['It did not', false]].map(([words, solved]) =>
    button(words, () => {
      finish(solved);
      verdicts.replaceWith(h('p', {class: 'notice'}, 'Noted.'));
      moveTo(outcome);
    }, {class: 'own-verdict'})));
  const seen = () => task.asks.length ? finish(false) : over || outcome.append(verdicts);
  const showAll = () => {
    const all = h('div', {}, stepList(task.steps), result(task));
    working.replaceChildren(all);
    giveUp.remove();
    seen();
    moveTo(all);
  };
  const giveUp = button('Show the solution', showAll, {class: 'give-up'});
  const form = answerForm(task.asks, about, (marks, right) => {
    if (!over) record.judged(marks);
    if (!right || outcome.firstChild) return;
    outcome.append(h('p', {class: 'notice good solved'},
      over ? 'That is right. Now try another like this on your own.' : 'Solved. Well done.'));
    list.querySelector('.current')?.remove();
    giveUp.textContent = 'Compare with the full solution';
    finish(true);
    moveTo(outcome);
  }, [giveUp]);

  (async () => {
    const decisive = task.steps.findLast(move => !move.check);
    for (const move of task.steps) {
      const found = await walk(move, list, about, record);
      if (move === decisive && !found) seen();
    }
    working.append(result(task));
    giveUp.remove();
    seen();
  })();
  const ending = task.asks.length ? [form, outcome] : [
    h('p', {}, 'Write your answer on paper, then compare it with the model answer.'), h('div', {class: 'actions'}, giveUp), outcome];
  return [working, h('div', {class: 'final'}, h('p', {class: 'eyebrow'}, 'Your answer'), ...ending)];
}
