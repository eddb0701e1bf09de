// Edits one problem: in fields, in parts, or as pasted YAML. Its value is {kind, givens, parts, yaml}.
import {imageField, labelled, words} from './controls.js';
import {blame, button, h, option} from './dom.js';
import {givenFields, isWorded} from './givens.js';
import {distinct, kindOptions} from './words.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const OF_A_PROBLEM = ['text', 'ask', 'show', 'figure', 'caption', 'notation'];
const OF_A_PART = ['use', 'marks', 'text', 'ask', 'figure', 'caption', 'id'];

export const problemOf = given => ({kind: '', givens: {}, parts: [], yaml: '', ...given});

const only = (values, keep) => Object.fromEntries(Object.entries(values).filter(([key]) => keep(key)));

/** The keys whose values are data, which parts can share and a paper can hide. */
const dataOf = kind => (isWorded(kind) ? [] : kind.keys.filter(key => !kind.choices[key]));

/** Those that have a value, also under a name that the kind merely accepts. */
const dataIn = (kind, values) => Object.keys(values).filter(key =>
  !isWorded(kind) && !kind.choices[key] && ![...OF_A_PROBLEM, ...OF_A_PART].includes(key));

/** The problem in YAML, as a start for editing it there. */
function asYaml({kind, givens, parts}, kindOf) {
  const quoted = text => (/^[\w(][^:#\n]*$|^[[{][^\n$]*[\]}]$/.test(text) ? text : JSON.stringify(text));
  const lines = (name, {caption, ...values}) => [...(name ? [`kind: ${name}`] : []), ...Object.entries(values).map(([key, text]) => {
    if (key === 'figure') return `figure: {file: ${text}${caption ? `, caption: ${JSON.stringify(caption)}` : ''}}`;
    if (key === 'notation' && !text.startsWith('{')) return `notation: {${text}}`;
    const listed = text.includes('\n') && kindOf(name)?.inputs.some(input => input.key === key && input.type === 'list of texts');
    return `${key}: ${listed ? JSON.stringify(text.split('\n').filter(Boolean)) : quoted(text)}`;
  })];
  return [...lines(kind, givens), ...(parts.length ? ['parts:'] : []),
    ...parts.map(part => `  - ${lines(part.kind, part.givens).join('\n    ')}`)].join('\n');
}

/** Its ids start with `prefix`. `changed` hears of every edit. */
export function problemEditor(kinds, prefix, changed) {
  const kindOf = name => kinds.find(kind => kind.name === name);
  const drafts = new Map();
  const shape = h('select', {id: `${prefix}shape`},
    option('single', 'One problem'), option('parts', 'A problem in parts'), option('yaml', 'Pasted YAML'));
  const body = h('div');
  const element = h('div', {}, labelled(shape.id, 'Enter', '', shape), body);
  let view;
  let lastInFields;

  function kindMenu(id, name, chosen) {
    const menu = h('select', {id, onchange() {
      chosen(menu.value);
      document.getElementById(id).focus();
    }}, kindOptions(kinds));
    menu.value = name;
    return labelled(id, 'Kind of problem', '', menu);
  }

  function single({kind: name, givens}) {
    const kind = kindOf(name);
    const fields = givenFields(kind, givens, {
      prefix, general: OF_A_PROBLEM, inFront: key => kind.inputs.some(input => input.key === key && input.usual),
      showable: () => dataIn(kind, fields.values()),
    });
    return {
      ...fields,
      elements: [kindMenu(`${prefix}kind`, name, other => show({kind: other, givens: drafts.get(other) ?? kindOf(other).example})), fields.element],
      value: () => problemOf({kind: name, givens: fields.values()}),
    };
  }

  function partFields(part, index, sharedKeys, edit) {
    const kind = kindOf(part.kind);
    const id = `${prefix}part-${index + 1}-`;
    const fields = givenFields(kind, part.givens, {
      prefix: id, general: OF_A_PART,
      inFront: key => key === 'marks' || (key === 'use' && index > 0 && !isWorded(kind))
        || (!sharedKeys.includes(key) && kind.inputs.some(input => input.key === key && input.usual)),
    });
    const rekind = other => edit(parts => parts.splice(index, 1, {
      kind: other, givens: only(parts[index].givens, key => OF_A_PART.includes(key) && key !== 'ask'),
    }));
    const remove = button('Remove this part', () => {
      edit(parts => parts.splice(index, 1));
      document.getElementById(`${prefix}add-part`).focus();
    }, {id: `${id}remove`});
    const legend = h('legend');
    const name = () => fields.values().id ?? LETTERS[index];
    return {
      ...fields, remove, name, value: () => ({kind: part.kind, givens: fields.values()}),
      refresh() {
        fields.refresh();
        legend.textContent = `Part (${name()})`;
      },
      element: h('fieldset', {class: 'own-part'}, legend, kindMenu(`${id}kind`, part.kind, rekind), fields.element, h('div', {class: 'actions'}, remove)),
    };
  }

  function inParts({givens, parts}) {
    const used = parts.map(part => kindOf(part.kind));
    const common = {keys: distinct(used.flatMap(dataOf)), choices: {}, inputs: used.flatMap(kind => kind.inputs), answers: []};
    const value = () => problemOf({givens: shared.values(), parts: each.map(part => part.value())});
    const edit = change => {
      const problem = value();
      change(problem.parts);
      show(problem);
    };
    const shared = givenFields(common, givens, {
      prefix, general: OF_A_PROBLEM, more: 'Other shared givens and options', inFront: () => false,
      showable: () => distinct([...dataIn(common, shared.values()), ...each.flatMap((part, index) => dataIn(used[index], part.values()))]),
    });
    const each = parts.map((part, index) => partFields(part, index, Object.keys(givens), edit));
    each[0].remove.hidden = each.length === 1;
    const add = button('Add a part', () => {
      const taken = each.map(part => part.name());
      const id = [...LETTERS.slice(LETTERS.indexOf(taken.at(-1)) + 1), ...LETTERS].find(letter => !taken.includes(letter));
      edit(all => all.push({kind: all.at(-1).kind, givens: {id}}));
      document.getElementById(`${prefix}part-${each.length + 1}-kind`).focus();
    }, {id: `${prefix}add-part`, disabled: each.length === LETTERS.length});
    return {
      elements: [h('fieldset', {class: 'own-part'}, h('legend', {}, 'For all parts'), shared.element),
        ...each.map(part => part.element), h('div', {class: 'actions'}, add)],
      value,
      refresh: () => [shared, ...each].forEach(fields => fields.refresh()),
      mark(fault) {
        const part = each.find(one => fault?.message.startsWith(`Part ${one.name()}:`));
        const guilty = !part || (fault.key in shared.values() && !(fault.key in part.values())) ? shared : part;
        return [shared, ...each].map(fields => fields.mark(fields === guilty ? fault : undefined)).find(Boolean);
      },
    };
  }

  function pasted({yaml}) {
    const box = words(`${prefix}yaml`, 'The problem', 'as in a problem file', yaml, 12, {class: 'code', spellcheck: 'false', dir: 'ltr'});
    return {
      elements: [box.element, imageField(`${prefix}yaml-image`, 'An image', 'that the text names as its figure', '', true).element],
      // An empty text is still YAML, for the server to refuse.
      value: () => problemOf({yaml: box.value() ? box.input.value : '#'}),
      refresh() {},
      mark(fault) {
        blame(box.input, fault?.message);
        return fault && box.input;
      },
    };
  }

  function show(given, quietly) {
    const problem = problemOf(given);
    shape.value = problem.yaml ? 'yaml' : problem.parts.length ? 'parts' : 'single';
    view = {single, parts: inParts, yaml: pasted}[shape.value](problem);
    body.replaceChildren(...view.elements);
    edited(quietly);
  }

  function edited(quietly) {
    view.refresh();
    const problem = view.value();
    if (!problem.yaml) lastInFields = problem;
    if (problem.kind) drafts.set(problem.kind, problem.givens);
    drafts.set(shape.value, problem);
    if (!quietly) changed();
  }

  /** The problem carries over to another shape. Parts and pasted text that were left come back. */
  function reshape() {
    const from = lastInFields ?? problemOf({kind: kinds[0].name, givens: kinds[0].example});
    const {kind, givens, parts} = from;
    const isShared = key => dataOf(kindOf(kind)).includes(key) || ['notation', 'show'].includes(key);
    if (shape.value === 'yaml') {
      const kept = drafts.get('yaml');
      show(kept && drafts.get('yaml-from') === JSON.stringify(from) ? kept : {yaml: asYaml(from, kindOf)});
      drafts.set('yaml-from', JSON.stringify(from));
    } else if (shape.value === 'parts') {
      show(drafts.get('parts') ?? {givens: only(givens, isShared), parts: [{kind, givens: {id: 'a', ...only(givens, key => !isShared(key))}}]});
    } else {
      show(drafts.get('single') ?? {kind: parts[0]?.kind ?? kind, givens: kindOf(parts[0]?.kind ?? kind).example});
    }
  }

  shape.addEventListener('change', reshape);
  body.addEventListener('input', ({target}) => target.matches('select, [type=file]') || edited());
  body.addEventListener('change', ({target}) => target.matches('select') && target.isConnected && edited());

  return {
    element,
    value: () => view.value(),
    /** Shows another problem, without a word to `changed`. */
    set: problem => show(problem, true),
    /** Marks a fault in its field and returns that field's control; with no fault, clears the marks. */
    mark: fault => view.mark(fault),
  };
}

/** Whether the editor can show a value that comes from a link or from storage. */
export function isEditable(kinds, {kind, givens, parts, yaml}) {
  const isTexts = values => Boolean(values) && Object.values(values).every(text => typeof text === 'string');
  const isKnown = one => kinds.some(other => other.name === one?.kind) && isTexts(one.givens);
  return Boolean(yaml) || (Array.isArray(parts) && parts.length ? isTexts(givens) && parts.every(isKnown) : isKnown({kind, givens}));
}
