// Controls that Solve and the exam maker share. Each gives its `element`, the `input` to blame, and its `value()` as text.
import {blame, button, h} from './dom.js';
import {keepImage} from './uploads.js';

export const labelled = (id, name, about, ...controls) => h('div', {class: 'field'},
  h('label', {for: id}, name, about && h('span', {class: 'quiet'}, ` ${about}`)), ...controls);

export const folded = (title, attributes, ...children) => h('details', attributes, h('summary', {}, title), ...children);

/** A box for words. With `rows` it takes several lines. */
export function words(id, name, about, text = '', rows = 0, attributes = {}) {
  const input = h(rows ? 'textarea' : 'input', {id, rows: rows || false, dir: 'auto', autocomplete: 'off', ...attributes});
  input.value = text;
  return {input, element: labelled(id, name, about, input), value: () => input.value.trim()};
}

const namesIn = text => text.replace(/^\[|]$/g, '').split(',').map(name => name.trim()).filter(Boolean);

/** Boxes to tick, which stand for a list. The list stays as it was typed until `rewrite` is called for. */
function ticks(id, legend, text, rewrite) {
  const boxes = h('div');
  const element = h('fieldset', {id, class: 'field', tabindex: -1}, h('legend', {}, ...legend), boxes);
  const all = () => [...boxes.querySelectorAll('input')];
  const those = checked => all().filter(box => box.checked === checked).map(box => box.value);
  const update = () => text = rewrite(those(true), those(false));
  boxes.addEventListener('input', update);
  return {
    element, input: element, value: () => text, update,
    offer(names, ticked) {
      if (all().map(box => box.value).join() === names.join()) return false;
      boxes.replaceChildren(...names.map(name =>
        h('label', {class: 'tick'}, h('input', {type: 'checkbox', value: name, checked: ticked(name)}), name)));
      return true;
    },
  };
}

const quiet = text => h('span', {class: 'quiet'}, ` ${text}`);

export function askTicks(id, names, text = '') {
  const control = ticks(id, ['ask', quiet('for these answers only; tick none for the usual ones')], text,
    ticked => (ticked.length ? `[${ticked.join(', ')}]` : ''));
  const asked = namesIn(text);
  control.offer([...new Set([...names, ...asked])], name => asked.includes(name));
  control.element.hidden = names.length < 2 && !text;
  return control;
}

/** `names()` gives the givens as they now stand, and `refresh` follows them. */
export function showTicks(id, names, text = '') {
  const control = ticks(id, ['show', quiet('these givens on a paper; a key prints all')], text,
    (ticked, others) => (others.length ? `[${ticked.join(', ')}]` : ''));
  const hidden = new Set();
  let first = true;
  control.element.addEventListener('input', ({target}) => hidden[target.checked ? 'delete' : 'add'](target.value));
  control.refresh = () => {
    const now = names();
    if (first && text) now.filter(name => !namesIn(text).includes(name)).forEach(name => hidden.add(name));
    if (control.offer(now, name => !hidden.has(name)) && !first) control.update();
    control.element.hidden = !now.length;
    first = false;
  };
  return control;
}

/** Takes an image, and has its name as value. One that is `replacing` keeps the name of its file, for YAML to use. */
export function imageField(id, name, about, chosen = '', replacing = false) {
  const input = h('input', {id, type: 'file', accept: '.png,.jpg,.jpeg,.svg'});
  const held = h('p', {class: 'held'});
  const element = labelled(id, name, about, input, held);
  const show = value => {
    chosen = value;
    held.hidden = !chosen;
    held.replaceChildren(h('code', {}, chosen), replacing ? '' : button('Remove', () => {
      take('');
      input.focus();
    }, {'aria-label': `Remove ${chosen}`}));
  };
  const take = value => {
    show(value);
    element.dispatchEvent(new Event('input', {bubbles: true}));
  };
  input.addEventListener('change', async () => {
    if (!input.files.length) return;
    try {
      take(await keepImage(input.files[0], replacing));
      blame(input);
    } catch (fault) {
      blame(input, fault.message);
    }
    input.value = '';
  });
  show(chosen);
  return {element, input, value: () => chosen, show};
}
