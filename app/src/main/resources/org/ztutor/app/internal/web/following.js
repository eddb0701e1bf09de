// What follows from a value that a student wrote.
import {HELP} from './answers.js';
import {formulaBox, freshId, h, onSubmit, option, room, typeset} from './dom.js';

const labels = (later, text) => later.length > 0 && h('p', {class: 'fates'}, `${text} `,
  later.map(({slot, value}, i) => [i > 0 && ', ', slot !== later[i - 1]?.slot && h('b', {}, `${slot}: `), typeset(value)]), '.');

function aftermath(later) {
  const those = fate => later.filter(one => one.fate === fate);
  if (!later.length) return h('p', {class: 'fates'}, 'No later value is in the scheme.');
  return [
    those('CHANGED').length > 0 && [
      h('p', {class: 'fates'}, 'Worked correctly from it:'),
      h('ul', {class: 'later'}, those('CHANGED').map(({slot, value}) => h('li', {}, h('b', {}, slot), h('div', {}, typeset(value))))),
    ],
    labels(those('SAME'), 'As in the scheme:'),
    labels(those('UNKNOWN'), 'Cannot be derived here, so check by hand:'),
  ];
}

/** `follow` is given the place of the value, the text and the width, and asks the server. Escape calls `leave`. */
export function followForm(slot, values, follow, leave) {
  const id = freshId();
  const which = h('select', {id: `${id}-which`}, values.map(({label, step}, i) => option(i, `${label} · ${step}`)));
  const {element, input, mark} = formulaBox({id, 'aria-describedby': `${id}-help`});
  const help = h('p', {id: `${id}-help`, class: 'help'});
  const go = h('button', {}, 'Follow it');
  const outcome = h('div', {class: 'maths outcome', role: 'status'});
  const form = h('form', {class: 'following', hidden: true, 'aria-label': `Follow a value in ${slot}`},
    h('div', {class: 'grid'},
      h('div', {class: 'field double'}, h('label', {for: which.id}, 'Value'), which),
      h('div', {class: 'field double'}, h('label', {for: id}, 'The student wrote'), element, help)),
    h('div', {class: 'actions'}, go, h('span', {class: 'quiet'}, 'Esc returns to the mark')), outcome);

  const explain = () => help.textContent = HELP[values[which.value].shape] ?? '';
  explain();
  form.addEventListener('input', () => {
    explain();
    outcome.replaceChildren();
  });
  form.addEventListener('keydown', event => {
    if (event.key === 'Escape') {
      leave();
    } else if (event.key === 'Enter' && event.target === which) {
      event.preventDefault();
      input.select();
    }
  });
  onSubmit(form, go, async () => {
    const [value, typed] = [which.value, input.value];
    if (!typed.trim()) return input.focus();
    try {
      const {verdict, slip, reading, feedback, column, later, glyphs} = await follow(Number(value), typed, room(outcome) - 2);
      if (value !== which.value || typed !== input.value) return;
      mark(column);
      outcome.replaceChildren(h('div', {}, typeset(glyphs),
        reading && h('div', {class: 'reading'}, h('span', {class: 'quiet'}, 'Read as'), h('div', {}, typeset(reading))),
        h('div', {class: 'feedback', 'data-verdict': verdict},
          verdict === 'incorrect' && !slip ? h('b', {class: 'verdict'}, 'Incorrect, and no known slip gives it') : typeset(feedback)),
        verdict === 'incorrect' && aftermath(later)));
    } catch (fault) {
      outcome.replaceChildren(h('p', {class: 'notice bad'}, fault.message));
    }
    outcome.scrollIntoView({block: 'nearest'});
  });
  return {element: form, focus: () => (values.length > 1 ? which : input).focus()};
}
