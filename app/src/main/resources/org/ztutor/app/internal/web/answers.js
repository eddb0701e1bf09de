// Boxes for a student's values: those of one step, or the final ones. They are judged together.
import {call} from './api.js';
import {formulaBox, freshId, h, onSubmit, option, room, typeset, whenIdle} from './dom.js';
import {cardFold} from './theory.js';

export const HELP = {
  formula: 'A number or an expression. You may also write inf, or none if it does not exist.',
  count: 'A whole number, or none if it does not exist.',
  sequence: 'A formula in n or k. Write u(n-1) for a step and delta(n) for an impulse.',
  samples: 'The values from index 0 on, with commas between them.',
  equation: 'An equation, with an equals sign.',
  ordered: 'The values in order, with commas between them.',
  unordered: 'The values in any order, with commas between them; none if there are none.',
  matrix: 'Row by row, with semicolons between the rows: [1, 2; 3, 4].',
  range: 'An inequality such as 0 < K < 2; none if no value will do.',
  code: 'Binary digits, such as 0110.',
  keyword: 'A word.',
  option: 'The letter of an option, with commas between several.',
};

function answerBox(ask, about, level, withHelp) {
  const id = freshId();
  const help = withHelp && HELP[ask.shape] && h('p', {id: `${id}-help`, class: 'help'}, HELP[ask.shape]);
  const attributes = {id, 'data-name': ask.name, 'aria-describedby': `${id}-feedback${help ? ` ${id}-help` : ''}`};
  const menu = ask.choices.length > 0 &&
    h('select', attributes, option('', 'Choose…'), ask.choices.map(word => option(word, word)));
  const {element, input, mark} = menu ? {element: menu, input: menu, mark() {}} : formulaBox(attributes);
  const reading = h('div', {class: 'reading'});
  const feedback = h('div', {id: `${id}-feedback`, class: 'feedback', role: 'status'});
  const label = h('label', {for: id}, h('span', {class: 'unseen'}, 'Your '), typeset(ask.label));
  const theory = h('div');
  const whole = h('div', {class: 'ask'}, label, element, help, reading, feedback, theory);
  const typed = () => input.value.trim();
  const showReading = (html, glyphs) => reading.replaceChildren(
    ...(html && !menu ? [h('span', {class: 'quiet'}, 'Read as'), h('div', {}, typeset(glyphs + html))] : []));

  // Half-typed input is no mistake yet, so it only goes without a preview.
  const preview = whenIdle(async () => {
    if (!whole.clientWidth) return;
    const text = typed();
    const reply = text && await call('echo', {...about(), typed: {[ask.name]: text}, width: room(whole)}).catch(() => '');
    if (text === typed()) showReading(reply?.marks?.[0].reading, reply?.glyphs);
  });
  input.addEventListener('input', () => {
    feedback.replaceChildren();
    theory.replaceChildren();
    delete feedback.dataset.verdict;
    input.removeAttribute('aria-invalid');
    if (!menu) preview();
  });

  return {
    name: ask.name, element: whole, input, typed,
    isRight: () => feedback.dataset.verdict === 'correct',
    show(marked, glyphs) {
      showReading(marked.reading, glyphs);
      mark(marked.column);
      input.setAttribute('aria-invalid', String(marked.verdict !== 'correct'));
      feedback.dataset.verdict = marked.follows ? 'follows' : marked.verdict;
      theory.replaceChildren(cardFold(marked.card, level) || '');
      feedback.replaceChildren(typeset(glyphs + marked.feedback));
    },
  };
}

/** `about()` names the problem, part and step, with what the student has typed elsewhere and how many steps they have seen. */
export const answerBoxes = (asks, about, level = 3) => asks.map((ask, i) => answerBox(ask, about, level, ask.shape !== asks[i - 1]?.shape));

/** `judged` hears each judging's marks, whether all boxes are now right, and what they held. `buttons` stand beside Check. */
export function answerForm(asks, about, level, judged, buttons) {
  const boxes = answerBoxes(asks, about, level);
  const check = h('button', {class: 'primary check'}, about().step ? 'Check' : 'Check my answer');
  const notice = h('p', {class: 'notice', role: 'status'});
  const form = h('form', {}, boxes.map(box => box.element), notice, h('div', {class: 'actions'}, check, buttons));

  onSubmit(form, check, async () => {
    const filled = boxes.filter(box => box.typed());
    const typed = Object.fromEntries(filled.map(box => [box.name, box.typed()]));
    notice.textContent = filled.length ? '' : 'Fill in your answer first.';
    if (!filled.length) return boxes[0].input.focus();
    try {
      const {marks, glyphs} = await call('judge', {...about(), typed, width: room(form)});
      if (!form.isConnected || filled.some(box => box.typed() !== typed[box.name])) return;
      marks.forEach(marked => boxes.find(box => box.name === marked.name).show(marked, glyphs));
      const open = boxes.find(box => !box.isRight());
      if (open && !open.typed()) notice.textContent = 'Now fill in the rest.';
      open?.input.focus();
      judged(marks, !open, typed);
    } catch (fault) {
      notice.textContent = fault.message;
    }
  });
  return form;
}
