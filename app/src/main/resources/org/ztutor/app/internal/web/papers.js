// A drawn exam: watching it being made, its preview, and its files.
import {call, callForFile, callForText, download, Fault, sentence} from './api.js';
import {busy, button, byId, h, moveTo, offer, onSubmit, option} from './dom.js';
import {count} from './words.js';

const POLL_MILLISECONDS = 300;
const FILES = {
  'exam.zip': 'Everything: each paper, key and scheme, the schemes by question, and the files below',
  'papers.pdf': 'All the papers, for the printer',
  'sign-in.pdf': 'The list for signatures',
  'schemes.pdf': 'The marking schemes, a sheet a student',
  'marks.csv': 'The sheet for the marks, a row a student',
  'keys.pdf': 'All the keys, with marks by step',
  'answers.pdf': 'The final answers alone, one page a student',
  'answers.csv': 'The final answers as a spreadsheet',
  'moodle.xml': 'To import into Moodle’s question bank',
  'qti.zip': 'To import into Canvas, as a QTI package',
  'exam.yaml': 'This exam as a file for ztutor exam',
  'manifest.json': 'The record of these papers, for corrections and resits',
};

/** Shows a job's progress in `place` until it ends. Gives its last status, or throws its fault. */
export async function watch(status, place) {
  const {ticket} = status;
  const stage = h('span', {role: 'status'});
  const bar = h('progress', {'aria-label': 'Progress'});
  place.replaceChildren(h('div', {class: 'actions'}, stage, bar, button('Stop', () => cancel(ticket))));
  try {
    while (status.busy) {
      if (stage.textContent !== status.stage) stage.textContent = status.stage;
      if (status.total) bar.value = status.done / status.total;
      await new Promise(resolve => setTimeout(resolve, POLL_MILLISECONDS));
      status = await call('exam/status', {ticket});
    }
  } finally {
    place.replaceChildren();
  }
  if (status.fault) throw new Fault(status.fault);
  return status;
}

export const cancel = ticket => call('exam/cancel', {ticket}).catch(() => {});

const manifestOf = ticket => callForFile('exam/file', {ticket, name: 'manifest.json'}, 'manifest.json');

export const complain = (place, fault) =>
  place.replaceChildren(h('p', {class: 'notice bad', role: 'alert'}, fault.message));

export const warn = (place, warnings) =>
  place.replaceChildren(...warnings.map(text => h('p', {class: 'notice caution'}, sentence(text))));

/** `issue` is given the manifest of papers that are to keep their problems, and `mark` that of papers to be marked. */
export function paperDesk(issue, mark) {
  let drawn;
  let previews = 0;

  async function preview() {
    const mine = ++previews;
    const choice = {ticket: drawn.ticket, paper: Number(byId('paper-of').value), key: byId('paper-view').value === 'key'};
    const [page, message] = await callForText('exam/paper', choice).then(html => [html, ''], fault => ['', fault.message]);
    if (mine !== previews) return;
    byId('paper').srcdoc = page;
    byId('paper-fault').textContent = message;
  }

  function fileRow(ticket, name) {
    const save = button(name, () => busy(save, () =>
      download('exam/file', {ticket, name}, name).catch(fault => complain(byId('publishing'), fault))));
    return h('li', {}, save, h('span', {class: 'quiet'}, FILES[name]));
  }

  function issueRow(ticket) {
    const about = h('span', {class: 'quiet', role: 'status'}, 'Once the papers are printed: later edits here then correct them');
    const keep = button('Keep these problems', () => busy(keep, async () => {
      try {
        issue(await manifestOf(ticket));
        about.textContent = 'Kept. Edit the form and draw again, and the same problems are printed.';
      } catch (fault) {
        complain(byId('publishing'), fault);
      }
    }), {id: 'keep-problems'});
    return h('li', {class: 'tools'}, keep, about);
  }

  function markRow(ticket) {
    const begin = button('Mark these papers', () => busy(begin, () =>
      manifestOf(ticket).then(mark, fault => complain(byId('publishing'), fault))), {id: 'mark-these'});
    return h('li', {}, begin, h('span', {class: 'quiet'}, 'On another day, open exam.zip under Mark'));
  }

  byId('paper-of').addEventListener('change', preview);
  byId('paper-view').addEventListener('change', preview);
  onSubmit(byId('publish-form'), byId('publish'), async () => {
    const exam = drawn;
    const formats = new FormData(byId('publish-form')).getAll('format');
    byId('files').replaceChildren();
    try {
      const {files, warnings} = await watch(await call('exam/publish', {ticket: exam.ticket, formats}), byId('publishing'));
      if (exam !== drawn) return;
      warn(byId('publishing'), warnings.filter(text => !exam.warnings.includes(text)));
      const offered = Object.keys(FILES).filter(name => files.includes(name));
      byId('files').append(...offered.map(name => fileRow(exam.ticket, name)), issueRow(exam.ticket), markRow(exam.ticket));
      byId('files').querySelector('button').focus();
    } catch (fault) {
      if (exam === drawn) complain(byId('publishing'), fault);
    }
  });

  return {
    async show(status) {
      drawn = status;
      offer(byId('paper-of'), status.papers.map(({student: {id, name}, ownId}, i) =>
        option(i, !name ? `Variant ${id}` : ownId ? `${name} (${id})` : name)));
      byId('paper-label').textContent = `One of ${count(status.papers.length, 'paper')}`;
      byId('files').replaceChildren();
      byId('publishing').replaceChildren();
      await preview();
      if (drawn !== status) return;
      byId('papers').hidden = false;
      moveTo(byId('papers-title'));
      byId('drawing').scrollIntoView();
    },
    /** Papers that no longer match the form must not be downloaded by mistake. */
    withdraw() {
      if (drawn) cancel(drawn.ticket);
      drawn = undefined;
      byId('papers').hidden = true;
    },
  };
}
