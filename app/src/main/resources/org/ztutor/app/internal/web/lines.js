// Checks a student's own working, line by line.
import {call} from './api.js';
import {button, freshId, h, heading, moveTo, onSubmit, room, typeset} from './dom.js';
import {drafts} from './kept.js';
import {cardFold} from './theory.js';
import {count} from './words.js';

const SIGNS = {right: '✓', wrong: '✗', follows: '↳', unchecked: '?'};

function summary(lines) {
  const first = lines.findIndex(line => line.verdict === 'wrong');
  const unchecked = lines.filter(line => line.verdict === 'unchecked').length;
  if (first >= 0) return ['bad', `The first mistake is in line ${first + 1}.`];
  if (unchecked === lines.length) return ['caution', 'Nothing here could be checked.'];
  return unchecked
    ? ['caution', `No mistake was found, but ${count(unchecked, 'line')} could not be checked.`]
    : ['good', 'Every line is right. When you reach the answer, type it below.'];
}

/** Puts the caret at the end of a line, counted from 0 among those that are not blank. */
function goToLine(input, index) {
  const line = [...input.value.matchAll(/^.*\S.*$/gm)][index];
  const end = line ? line.index + line[0].length : input.value.length;
  input.focus();
  input.setSelectionRange(end, end);
}

/** `about()` names the problem and part. `judged` hears of the first wrong line, if there is one. */
export function workingForm(about, level, judged) {
  const id = freshId();
  const draft = drafts(JSON.stringify([{...about().source, images: {}}, about().part]));
  const input = h('textarea', {
    id, class: 'paper', rows: 4, spellcheck: 'false', autocapitalize: 'off', autocomplete: 'off', autocorrect: 'off',
    'aria-describedby': `${id}-help`,
  });
  const check = h('button', {class: 'primary check-working'}, 'Check my working');
  const notice = h('p', {class: 'notice', role: 'status'});
  const list = h('ol', {class: 'lines'});
  const form = h('form', {class: 'own-working'},
    heading(level, {class: 'eyebrow'}, h('label', {for: id}, 'Your working')), input,
    h('p', {id: `${id}-help`, class: 'help'}, 'Line by line as on paper, by any route and in your own letters.'),
    h('div', {class: 'actions'}, check), notice, list);
  const say = (tone, words) => Object.assign(notice, {className: `notice ${tone}`, textContent: words});
  const grow = () => input.rows = Math.min(16, Math.max(4, input.value.split('\n').length + 1));

  const item = (line, index, first) => h('li', {'data-verdict': line.verdict},
    h('p', {class: 'line-mark'}, h('span', {class: 'quiet'}, `Line ${index + 1}`), ' ',
      h('span', {'aria-hidden': 'true'}, SIGNS[line.verdict]), ' ', line.word),
    line.reading ? typeset(line.reading) : h('p', {}, h('code', {}, line.typed)), typeset(line.feedback),
    first && [cardFold(line.card, level + 1), h('div', {class: 'actions'}, button('Mend this line', () => goToLine(input, index), {class: 'mend'}))]);

  input.value = draft.load();
  grow();
  input.addEventListener('input', () => {
    draft.save(input.value);
    grow();
    if (list.firstChild) say('', 'The marks below are for your lines as they were. Check again when you are ready.');
  });
  input.addEventListener('keydown', event => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && form.requestSubmit());
  onSubmit(form, check, async () => {
    const typed = input.value.split('\n').filter(line => line.trim());
    if (!typed.length) {
      list.replaceChildren();
      say('', 'Type your working first.');
      return input.focus();
    }
    try {
      const {source, part} = about();
      const {lines, glyphs} = await call('working', {source, part, lines: typed, width: room(form)});
      const first = lines.findIndex(line => line.verdict === 'wrong');
      list.replaceChildren(...lines.map((line, index) => item(line, index, index === first)));
      list.firstChild?.append(typeset(glyphs));
      say(...summary(lines));
      moveTo(list.children[first] ?? notice);
      judged(lines[first]);
    } catch (fault) {
      say('bad', fault.message);
    }
  });
  return form;
}
