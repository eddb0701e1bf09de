// The exam's list of questions.
import {askTicks, folded, showTicks, words} from './controls.js';
import {button, byId, h, offer, option} from './dom.js';
import {isEditable, problemEditor, problemOf} from './editor.js';
import {isWorded} from './givens.js';
import {count, distinct, kindOptions, kindTitle, LEVELS} from './words.js';

const LONGEST_SUMMARY = 160;

const rowOf = given => ({template: '', difficulty: '', marks: '10', settings: {}, ...problemOf(given)});

const isFilled = ({givens, parts, yaml}) => Object.keys(givens).length > 0 || parts.length > 0 || yaml !== '';

const field = (id, label, control, extra = '') => {
  control.id = id;
  return h('div', {class: `field ${extra}`}, h('label', {for: id}, label), control);
};

function summary({kind, givens, parts, yaml}) {
  const title = yaml ? 'Pasted YAML' : parts.length ? `A problem in ${count(parts.length, 'part')}` : kindTitle(kind);
  const text = yaml || givens.text || Object.entries(givens).map(([key, value]) => `${key} = ${value}`).join('; ');
  return [`${title}, the same for everybody${text && ': '}`,
    h('code', {}, text.length > LONGEST_SUMMARY ? `${text.slice(0, LONGEST_SUMMARY)}…` : text)];
}

export function questionList({kinds, templates}, changed) {
  const drawable = distinct(templates.map(one => one.kind))
    .map(name => ({name, topic: kinds.find(kind => kind.name === name)?.topic ?? 'mixed'}));
  const fitting = row => templates.filter(one => one.kind === row.kind
    && [one.id, ''].includes(row.template) && [String(one.difficulty), ''].includes(row.difficulty));
  const own = new WeakSet();
  const unfolded = new WeakSet();
  let rows = [rowOf({kind: drawable[0].name})];

  function choices(row, id, reworded) {
    const kind = h('select', {}, kindOptions(drawable));
    const which = h('select');
    const refill = () => {
      const ofKind = templates.filter(one => one.kind === row.kind);
      const byLevel = distinct(ofKind.map(one => one.difficulty)).map(level => h('optgroup', {label: LEVELS[level]},
        option(`:${level}`, `Any ${LEVELS[level].toLowerCase()} one`),
        ofKind.filter(one => one.difficulty === level).map(one => option(`${one.id}:`, one.title || one.id))));
      offer(which, [option(':', 'Any of this kind'), ...byLevel], `${row.template}:${row.difficulty}`);
    };
    kind.value = row.kind;
    kind.addEventListener('change', () => {
      Object.assign(row, {kind: kind.value, template: '', difficulty: '', settings: {...row.settings, ask: '', show: '', scheme: ''}});
      refill();
      reworded();
    });
    which.addEventListener('change', () => {
      [, row.template, row.difficulty] = which.value.match(/(.*):(.*)/);
      row.settings.show = '';
      reworded();
    });
    refill();
    return [field(id, 'Kind', kind, 'selection'), field(`${id}-which`, 'Problem', which, 'selection')];
  }

  /** The keys of a question in an exam file, beside its problem and marks. */
  function settings(row, id) {
    const drawn = fitting(row);
    const inAll = list => (drawn[0]?.[list] ?? []).filter(name => drawn.every(one => one[list].includes(name)));
    // A given that is not offered would be hidden unseen, so all that may be drawn must have the same ones.
    const givens = drawn.every(one => one.givens.length === inAll('givens').length) ? inAll('givens') : [];
    const placeholders = row.template ? inAll('placeholders').map(name => `<${name}>`).join(', ') : '';
    const controls = {
      ...(own.has(row) ? {} : {
        text: words(`${id}-text`, 'text', `your own wording · TeX goes between dollar signs${placeholders && ` · ${placeholders} stand for the drawn values`}`, row.settings.text, 2),
        ask: askTicks(`${id}-ask`, inAll('answers'), row.settings.ask),
        show: showTicks(`${id}-show`, () => givens, row.settings.show),
        scheme: words(`${id}-scheme`, 'scheme', 'marks for results by name, as in {poles: 2}', row.settings.scheme),
      }),
      'answer-space': words(`${id}-answer-space`, 'answer-space', 'room after it, as in 12 cm or none', row.settings['answer-space']),
      id: words(`${id}-id`, 'id', 'a name; one such as 2b is printed as its number', row.settings.id),
    };
    controls.show?.refresh();
    return h('div', {class: 'settings', oninput() {
      row.settings = Object.fromEntries(Object.entries(controls).map(([key, control]) => [key, control.value()]));
    }}, Object.values(controls).map(({element}) => element));
  }

  /** The head of a question of one's own, and its editor. */
  function ownProblem(row, id) {
    const head = h('p', {id, class: 'own', tabindex: -1}, summary(row));
    const editor = problemEditor(kinds, `${id}-own-`, () => {
      Object.assign(row, editor.value());
      head.replaceChildren(...summary(row));
      changed();
    });
    editor.set(row);
    return [head, editor.element];
  }

  function question(row, index) {
    const id = `exam-question-${index + 1}`;
    const marks = h('input', {value: row.marks, inputmode: 'decimal', oninput() {
      row.marks = marks.value;
      showTotal();
    }});
    const move = (sign, by, word) => button(sign, () => {
      rows.splice(index + by, 0, ...rows.splice(index, 1));
      edited(index + by);
    }, {'aria-label': `Move question ${index + 1} ${word}`, disabled: !rows[index + by]});
    const remove = button('Remove', () => {
      rows.splice(index, 1);
      edited(Math.min(index, rows.length - 1));
    }, {'aria-label': `Remove question ${index + 1}`, disabled: rows.length === 1});
    const rest = h('div', {}, settings(row, id));
    const [head, editor] = own.has(row) ? ownProblem(row, id) : [choices(row, id, () => rest.replaceChildren(settings(row, id)))];
    const more = folded(editor ? 'Edit the problem' : 'Wording and room', {
      id: `${id}-more`, open: unfolded.has(row), ontoggle: () => unfolded[more.open ? 'add' : 'delete'](row),
    }, editor, editor ? folded('Room and number', {}, rest) : rest);
    return h('fieldset', {class: 'question'}, h('legend', {}, `Question ${index + 1}`), h('div', {class: 'row'},
      head, field(`${id}-marks`, 'Marks', marks),
      h('div', {class: 'actions'}, move('↑', -1, 'up'), move('↓', 1, 'down'), remove)), more);
  }

  const marksOf = typed => Number(typed?.replace(',', '.')) || 0;

  function showTotal() {
    const total = rows.reduce((sum, row) => sum + marksOf(row.marks), 0);
    const unmarked = rows.some(row => !row.marks.trim()) ? ', besides those left blank' : '';
    byId('total').textContent = `${count(rows.length, 'question')}, ${count(Math.round(total * 100) / 100, 'mark')}${unmarked}`;
  }

  function show() {
    byId('questions').replaceChildren(...rows.map(question));
    showTotal();
  }

  function edited(focused) {
    show();
    changed();
    byId(`exam-question-${focused + 1}`).focus();
  }

  /** Adds a typed problem, and gives its number. One that has marks of its own keeps them. */
  function add(problem, editing) {
    const ofParts = problem.parts?.reduce((sum, part) => sum + marksOf(part.givens.marks), 0);
    const row = rowOf({...problem, marks: problem.yaml ? '' : String(ofParts || marksOf(problem.givens.marks) || 10)});
    own.add(row);
    if (editing) unfolded.add(row);
    edited(rows.push(row) - 1);
    return rows.length;
  }

  byId('add-question').addEventListener('click', () => {
    const next = drawable[(drawable.findIndex(kind => kind.name === rows.at(-1).kind) + 1) % drawable.length];
    edited(rows.push(rowOf({kind: next.name, marks: rows.at(-1).marks})) - 1);
  });
  byId('add-own').addEventListener('click', () => add({kind: (kinds.find(isWorded) ?? kinds[0]).name, givens: {}}, true));
  show();

  return {
    rows: () => rows,
    /** The number of a question of one's own that has nothing in it yet, or 0. */
    firstEmpty: () => rows.findIndex(row => own.has(row) && !isFilled(row)) + 1,
    /** Shows those of the rows that this server can make, and gives the numbers of the others. */
    restore(saved) {
      const all = saved.map(rowOf);
      all.filter(row => row.template).forEach(row => row.kind = templates.find(one => one.id === row.template)?.kind ?? '');
      all.filter(isFilled).forEach(row => own.add(row));
      const offered = row => (own.has(row) ? isEditable(kinds, row) : fitting(row).length > 0);
      if (all.some(offered)) rows = all.filter(offered);
      show();
      return all.flatMap((row, index) => (offered(row) ? [] : [index + 1]));
    },
    add: problem => add(problem, false),
  };
}
