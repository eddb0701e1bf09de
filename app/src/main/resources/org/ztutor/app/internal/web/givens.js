// The fields of a kind of problem, made from what the engine says it takes.
import {blame, byId, formulaBox, h, option} from './dom.js';

const inputOf = (kind, key) => kind.inputs.find(input => input.key === key);

function field(kind, key, value) {
  const id = `given-${key}`;
  const choices = kind.choices[key];
  const {label: meaning = key, type = '', titles} = inputOf(kind, key) ?? {};
  // A given keeps the spelling of problem files, since the engine's messages call it by that.
  const rest = meaning.startsWith(`${key}, `) ? meaning.slice(key.length + 2) : meaning;
  const about = [rest !== key && rest, !choices && !rest.includes(type) && type].filter(Boolean).join(' · ');
  const label = h('label', {for: id}, key, about && h('span', {class: 'quiet'}, ` ${about}`));
  if (!choices) {
    const box = formulaBox({id}, value);
    return {...box, key, element: h('div', {class: 'field'}, label, box.element), usual: ''};
  }
  // A link may spell a choice another way, and it is for the engine to accept or refuse that.
  const offered = value && !choices.includes(value) ? [...choices, value] : choices;
  const input = h('select', {id}, offered.map(choice => option(choice, choices.includes(choice) ? titles[choice] : choice)));
  input.value = value || choices[0];
  return {key, input, mark() {}, element: h('div', {class: 'field'}, label, input), usual: value ? '' : choices[0]};
}

/** Shows the fields. The usual ones and those with a value come first; the others are folded away. */
export function showGivens(kind, values) {
  const keys = [...new Set([...kind.keys, ...Object.keys(values)])];
  const fields = keys.map(key => field(kind, key, values[key] ?? ''));
  const inFront = ({key}) => key in values || inputOf(kind, key).usual;
  byId('givens').replaceChildren(...fields.filter(inFront).map(({element}) => element));
  byId('more-givens').replaceChildren(...fields.filter(one => !inFront(one)).map(({element}) => element));
  byId('more').hidden = fields.every(inFront);
  byId('more').open = false;

  return {
    values: () => Object.fromEntries(fields
      .map(({key, input, usual}) => [key, input.value.trim(), usual])
      .filter(([, value, usual]) => value && value !== usual)),

    /** Marks a fault in its field and returns that field's control; with no fault, clears the marks. */
    mark(fault) {
      const guilty = fields.find(({key}) => key === fault?.key);
      for (const one of fields) {
        blame(one.input, one === guilty && fault.message);
        // Within a list, the column counts from the start of an item.
        one.mark(one === guilty && !/^\s*[[{]/.test(one.input.value) ? fault.column : 0);
      }
      if (guilty && !inFront(guilty)) byId('more').open = true;
      byId('solve-fault').textContent = fault && !guilty ? fault.message : '';
      return guilty?.input;
    },
  };
}
