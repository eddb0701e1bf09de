// The fields of a kind of problem, made from what the engine says it takes.
import {askTicks, folded, imageField, labelled, showTicks, words} from './controls.js';
import {blame, formulaBox, h, option} from './dom.js';

const TEX = 'TeX goes between dollar signs';

const inputOf = (kind, key) => kind.inputs.find(input => input.key === key);

/** Whether the author writes the question, where other kinds have givens. */
export const isWorded = kind => kind.keys.includes('text');

function given(kind, key, id, value) {
  const choices = kind.choices[key];
  const {label: meaning = key, type = '', titles} = inputOf(kind, key) ?? {};
  // A given keeps the spelling of problem files, since the engine's messages call it by that.
  const rest = meaning.startsWith(`${key}, `) ? meaning.slice(key.length + 2) : meaning;
  const about = [rest !== key && rest, !choices && !rest.includes(type) && type].filter(Boolean).join(' · ');
  if (type === 'list of texts') return words(id, key, `${rest} · one on each line`, value, 4);
  if (type.startsWith('text')) return words(id, key, about, value, 3);
  if (!choices) {
    const box = formulaBox({id}, value);
    return {...box, element: labelled(id, key, about, box.element), value: () => box.input.value.trim()};
  }
  // A link may spell a choice another way, and it is for the engine to accept or refuse that.
  const offered = value && !choices.includes(value) ? [...choices, value] : choices;
  const input = h('select', {id}, offered.map(choice => option(choice, choices.includes(choice) ? titles[choice] : choice)));
  input.value = value || choices[0];
  return {input, element: labelled(id, key, about, input), value: () => (value || input.value !== choices[0] ? input.value : '')};
}

/** What any problem or part may have beside the givens of its kind. */
const GENERAL = {
  text: (id, value) => words(id, 'text', `your own statement · ${TEX}`, value, 3),
  ask: (id, value, {kind}) => askTicks(id, kind.answers, value),
  show: (id, value, {showable}) => showTicks(id, showable, value),
  figure: (id, value) => imageField(id, 'figure', 'a PNG, JPEG or SVG', value),
  caption: (id, value) => words(id, 'caption', 'of the figure', value),
  notation: (id, value) => words(id, 'notation', 'your own symbols, as in T: h, A: Phi', value),
  use: (id, value) => words(id, 'use', 'an earlier part’s answers, as in a, or controller: a.G', value),
  marks: (id, value) => words(id, 'marks', '', value, 0, {inputmode: 'decimal'}),
  id: (id, value) => words(id, 'id', 'the part’s name', value),
};

/**
 * The fields, with ids that start with `prefix`. Those that are `inFront` or have a value come first; the others are
 * folded away. `general` lists the keys to offer beside the kind's, and `showable()` the givens that a paper may hide.
 */
export function givenFields(kind, values, {prefix, general, showable, inFront, more: title = 'Other givens and options'}) {
  const keys = [...new Set([...kind.keys, ...Object.keys(values).filter(key => !general.includes(key)), ...general])];
  const fields = keys.map(key => {
    const id = `${prefix}given-${key}`;
    const own = kind.keys.includes(key) || !general.includes(key);
    return {key, ...(own ? given(kind, key, id, values[key] ?? '') : GENERAL[key](id, values[key] ?? '', {kind, showable}))};
  });
  const isFirst = ({key}) => (key in values && key !== 'id') || inFront(key);
  const more = folded(title, {id: `${prefix}more`}, fields.filter(one => !isFirst(one)).map(({element}) => element));
  const read = () => Object.fromEntries(fields.map(one => [one.key, one.value()]).filter(([, value]) => value));

  return {
    element: h('div', {}, h('div', {id: `${prefix}givens`}, fields.filter(isFirst).map(({element}) => element)), more),
    values() {
      const {caption, ...rest} = read();
      return rest.figure && caption ? {...rest, caption} : rest;
    },
    refresh() {
      fields.forEach(one => one.refresh?.());
      fields.find(({key}) => key === 'caption').element.hidden = !read().figure;
    },

    /** Marks a fault in its field and returns that field's control; with no fault, clears the marks. */
    mark(fault) {
      const guilty = fields.find(({key, element}) => key === fault?.key && !element.hidden);
      for (const one of fields) {
        blame(one.input, one === guilty && fault.message);
        // Within a list, the column counts from the start of an item.
        one.mark?.(one === guilty && !/^\s*[[{]/.test(one.value()) ? fault.column : 0);
      }
      if (guilty && !isFirst(guilty)) more.open = true;
      return guilty?.input;
    },
  };
}
