// The exam's list of questions.
import {button, byId, h, offer, option} from './dom.js';
import {count, distinct, kindOptions, kindTitle, LEVELS} from './words.js';

const drawn = (kind, marks) => ({kind, template: '', difficulty: '', marks, givens: {}});

const field = (id, label, control, extra = '') => {
  control.id = id;
  return h('div', {class: `field ${extra}`}, h('label', {for: id}, label), control);
};

export function questionList({kinds, templates}, changed) {
  const drawable = distinct(templates.map(one => one.kind))
    .map(name => ({name, topic: kinds.find(kind => kind.name === name)?.topic ?? 'mixed'}));
  let rows = [drawn(drawable[0].name, '10')];

  function choices(row, id) {
    const kind = h('select', {}, kindOptions(drawable));
    const which = h('select');
    const refill = () => {
      const own = templates.filter(one => one.kind === row.kind);
      const byLevel = distinct(own.map(one => one.difficulty)).map(level => h('optgroup', {label: LEVELS[level]},
        option(`:${level}`, `Any ${LEVELS[level].toLowerCase()} one`),
        own.filter(one => one.difficulty === level).map(one => option(`${one.id}:`, one.title || one.id))));
      offer(which, [option(':', 'Any of this kind'), ...byLevel], `${row.template}:${row.difficulty}`);
    };
    kind.value = row.kind;
    kind.addEventListener('change', () => {
      Object.assign(row, drawn(kind.value, row.marks));
      refill();
    });
    which.addEventListener('change', () => [, row.template, row.difficulty] = which.value.match(/(.*):(.*)/));
    refill();
    return [field(id, 'Kind', kind, 'selection'), field(`${id}-which`, 'Problem', which, 'selection')];
  }

  const own = (row, id) => h('p', {id, class: 'own', tabindex: -1}, `${kindTitle(row.kind)}, the same for everybody: `,
    h('code', {}, Object.entries(row.givens).map(([key, value]) => `${key} = ${value}`).join('; ')));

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
    return h('fieldset', {class: 'question'}, h('legend', {}, `Question ${index + 1}`), h('div', {class: 'row'},
      Object.keys(row.givens).length ? own(row, id) : choices(row, id), field(`${id}-marks`, 'Marks', marks),
      h('div', {class: 'actions'}, move('↑', -1, 'up'), move('↓', 1, 'down'), remove)));
  }

  function showTotal() {
    const total = rows.reduce((sum, row) => sum + (Number(row.marks.replace(',', '.')) || 0), 0);
    byId('total').textContent = `${count(rows.length, 'question')}, ${count(Math.round(total * 100) / 100, 'mark')}`;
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

  byId('add-question').addEventListener('click', () => {
    const next = drawable[(drawable.findIndex(kind => kind.name === rows.at(-1).kind) + 1) % drawable.length];
    edited(rows.push(drawn(next.name, rows.at(-1).marks)) - 1);
  });
  show();

  return {
    rows: () => rows,
    restore(saved) {
      const offered = row => Object.keys(row.givens).length || templates.some(one => one.kind === row.kind
        && [one.id, ''].includes(row.template) && [String(one.difficulty), ''].includes(row.difficulty));
      if (saved.some(offered)) rows = saved.filter(offered);
      show();
    },
    /** Adds a typed problem, and gives its number. */
    add({kind, givens}) {
      edited(rows.push({...drawn(kind, '10'), givens}) - 1);
      return rows.length;
    },
  };
}
