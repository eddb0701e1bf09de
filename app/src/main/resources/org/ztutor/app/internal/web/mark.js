// Mark: opening an exam, finding a script, the progress, and the grades.
import {call, download, saveAs, sentence} from './api.js';
import {busy, button, byId, h, offer, onSubmit, option} from './dom.js';
import {heldExam} from './heldexam.js';
import {markedScript} from './markboxes.js';
import {complain, warn} from './papers.js';
import {count, distinct} from './words.js';

const MOST_DOUBTS = 30;
const FILES = {
  'grades.csv': 'Each student’s marks and total',
  'report.html': 'How each question went',
  'feedback.zip': 'A page for each student',
  'to-check.csv': 'What a person should look at',
};

export function markPage() {
  const exam = heldExam(showKeeping);
  const who = byId('mark-who');
  const scope = byId('mark-scope');
  let state;
  let script;

  const inScope = slot => ['', `q${slot.question}`, `s${slot.name}`].includes(scope.value);
  const isDone = student => !state.slots.some(slot => inScope(slot) && student.slots.includes(slot.name));
  const settled = async () => !script || script.settle();

  function showKeeping() {
    const untaken = exam.hasUntakenMarks();
    byId('mark-keeping').hidden = !exam.hasCopy();
    byId('mark-keeping').classList.toggle('caution', untaken);
    byId('mark-kept').textContent = untaken
      ? 'Some marks are in no file of yours yet. Download them before you close this tab.'
      : 'This exam is not in a folder. To go on another day, download the marks and bring them back.';
  }

  function showProgress() {
    const done = state.students.filter(isDone).length;
    byId('mark-bar').hidden = state.variants.length > 0;
    byId('mark-bar').value = done / (state.students.length || 1);
    byId('mark-count').textContent = state.variants.length
      ? `${count(done, 'script')} marked` : `${done} of ${count(state.students.length, 'script')} marked`;
  }

  function update(now) {
    state = now;
    warn(byId('mark-warnings'), state.warnings);
    showProgress();
  }

  function show(row, focused = true) {
    script = markedScript(exam, row, row.slots.filter(inScope), {update, leave: () => who.focus()});
    who.value = byId('mark-variant').value = '';
    byId('mark-found').replaceChildren();
    byId('mark-script').hidden = false;
    script.showIn(byId('mark-script'), focused);
  }

  const say = (...children) => byId('mark-found').replaceChildren(h('div', {class: 'notice'}, children));

  /** The first script after this one that lacks a mark, going round. */
  function nextOwed() {
    const at = state.students.findIndex(student => student.id === script?.row.id) + 1;
    return [...state.students.slice(at), ...state.students.slice(0, at)].find(student => !isDone(student));
  }

  async function found(text) {
    const reply = await exam.find(text);
    update(reply.state);
    return reply.rows;
  }

  /** Where papers have no names, the marker says which variant a student sat. */
  async function seat(id) {
    const variant = byId('mark-variant');
    const code = state.variants.find(one => one.toLowerCase() === variant.value.trim().toLowerCase());
    if (!code) {
      say(`Which variant did ${id} sit? Type one from ${state.variants[0]} to ${state.variants.at(-1)}.`);
      variant.focus();
      return variant.select();
    }
    const [paper] = await found(code);
    show({...paper, id, name: id, marks: {}});
  }

  async function find() {
    if (!await settled()) return;
    const typed = who.value.trim();
    let rows = await found(typed);
    if (!typed) {
      if (!nextOwed()) return say(state.variants.length ? 'Type the id on the next script.' : 'Every script has these marks.');
      rows = await found(nextOwed().id);
    }
    if (rows.length === 1) {
      show(rows[0]);
    } else if (rows.length) {
      say('Several fit: ', h('div', {class: 'actions'}, rows.map(row =>
        button(`${row.name} (${row.id})`, async () => await settled() && show(row)))));
      byId('mark-found').querySelector('button').focus();
    } else if (state.variants.length) {
      await seat(typed);
    } else {
      say(`No paper has the id, code or name “${typed}”.`);
      who.select();
    }
  }

  function scopes(slots) {
    return [option('', 'Whole scripts'), ...distinct(slots.map(slot => slot.question)).flatMap(question => {
      const parts = slots.filter(slot => slot.question === question);
      return [option(`q${question}`, `Question ${parts[0].number}`),
        ...(parts.length > 1 ? parts.map(slot => option(`s${slot.name}`, `Part ${slot.name}`)) : [])];
    })];
  }

  async function begin() {
    script = undefined;
    for (const id of ['mark-found', 'mark-fault', 'mark-graded']) byId(id).replaceChildren();
    byId('mark-script').hidden = byId('marking').hidden = true;
    byId('mark-opening').open = true;
    await found('');
    offer(scope, scopes(state.slots));
    showProgress();
    byId('mark-title').textContent = state.title;
    byId('mark-where').textContent = state.sheet && `Each mark goes straight into ${state.sheet}.`;
    byId('mark-variant-field').hidden = !state.variants.length;
    who.placeholder = state.variants.length ? '' : 'Empty: next unmarked';
    byId('mark-opening').open = byId('marking').hidden = false;
    who.focus();
  }

  const trying = (place, work) => work().catch(fault => complain(byId(place), fault));

  const take = (file, sheet) => trying('mark-fault', async () => {
    if (await settled() && await exam.upload(file, sheet)) await begin();
  });

  function showGrades({counts, doubts, files, warnings}) {
    const fileRow = name => {
      const save = button(name, () => busy(save, () => trying('mark-graded', () =>
        exam.withTicket(ticket => download('mark/file', {ticket, name}, name)))));
      return h('li', {}, save, h('span', {class: 'quiet'}, FILES[name] ?? (name.startsWith('grades-') && 'To import into your platform')));
    };
    const doubt = ({student, column, text, open}) =>
      h('li', {}, h('b', {}, `${[student, column].filter(Boolean).join(', ') || 'The sheet'}${open ? '' : ' (worth a look)'}: `), sentence(text));
    byId('mark-graded').replaceChildren(h('div', {},
      h('p', {class: `notice ${counts.OPEN ? 'caution' : 'good'}`, role: 'status'},
        `${counts.MARKED ?? 0} marked, ${counts.OPEN ?? 0} waiting for you, ${counts.ABSENT ?? 0} with no marks.`),
      warnings.map(text => h('p', {class: 'notice caution'}, sentence(text))),
      h('ul', {class: 'files'}, files.map(fileRow)),
      doubts.length > 0 && h('ul', {class: 'doubts'}, doubts.slice(0, MOST_DOUBTS).map(doubt),
        doubts.length > MOST_DOUBTS && h('li', {}, `And ${doubts.length - MOST_DOUBTS} more, in to-check.csv.`))));
  }

  onSubmit(byId('mark-open'), byId('mark-open-button'), () => {
    const [file] = byId('mark-exam').files;
    return file ? take(file, byId('mark-sheet').files[0]) : complain(byId('mark-fault'), {message: 'Choose the exam first.'});
  });
  onSubmit(byId('mark-find'), byId('mark-go'), () => trying('mark-found', find));
  onSubmit(byId('mark-grades'), byId('mark-grade'), () => trying('mark-graded', async () => {
    if (!await settled()) return;
    byId('mark-graded').replaceChildren(h('p', {class: 'notice', role: 'status'}, 'Writing the grades, the feedback and the report…'));
    showGrades(await exam.withTicket(ticket => call('mark/grade', {ticket})));
  }));
  scope.addEventListener('change', () => trying('mark-found', async () => {
    showProgress();
    if (script && await settled()) show((await found(script.row.id))[0] ?? script.row, false);
  }));
  byId('mark-take').addEventListener('click', async () => {
    await settled();
    saveAs(exam.take(), 'marks.csv');
  });
  addEventListener('beforeunload', event => {
    if (exam.hasUntakenMarks() || script?.isSaved() === false) event.preventDefault();
  });
  showKeeping();

  return {
    async take(manifest) {
      location.hash = '#mark';
      await take(manifest);
    },
    open(query) {
      const ticket = query.get('ticket');
      // Whoever looks over the marker's shoulder must not read the ticket.
      if (ticket) history.replaceState(null, '', '#mark');
      if (ticket ? exam.adopt(ticket) : exam.isChosen() && !state) trying('mark-fault', begin);
    },
  };
}
