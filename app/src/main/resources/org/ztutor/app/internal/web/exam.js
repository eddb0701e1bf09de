import {call, Fault, newSeed} from './api.js';
import {blame, byId, onSubmit} from './dom.js';
import {cancel, complain, paperDesk, warn, watch} from './papers.js';
import {questionList} from './questions.js';

// The draft lasts as long as the tab: on a shared computer, the next user must not find tomorrow's exam.
const DRAFT = 'ztutor.exam';
const VERSION = 1;
const MOST_ROSTER_BYTES = 512 * 1024;

async function base64(file) {
  if (file.size > MOST_ROSTER_BYTES) {
    throw new Fault({key: 'roster', message: 'the roster is larger than 512 KB; keep only the columns of names and ids'});
  }
  const bytes = new Uint8Array(await file.arrayBuffer().catch(() => {
    throw new Fault({key: 'roster', message: 'the file has changed or moved since it was chosen; choose it again'});
  }));
  if (!bytes.length) throw new Fault({key: 'roster', message: 'the file is empty; choose another'});
  return btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(''));
}

export function examPage(course) {
  const form = byId('exam-form');
  const settings = [...form.querySelectorAll('[name]')];
  const roster = byId('exam-roster');
  const papers = paperDesk();
  const questions = questionList(course, changed);
  let edits = 0;
  let drawing;

  const cover = () => Object.fromEntries(settings.map(input =>
    [input.name, input.type === 'checkbox' ? (input.checked ? 'yes' : '') : input.value]));

  function changed() {
    edits++;
    if (drawing) cancel(drawing);
    papers.withdraw();
    byId('drawing').replaceChildren();
    form.querySelectorAll('[aria-invalid]').forEach(control => blame(control));
    byId('variants-field').hidden = roster.files.length > 0;
    byId('encoding-field').hidden = byId('drop-roster').hidden = !roster.files.length;
    try {
      sessionStorage.setItem(DRAFT, JSON.stringify({version: VERSION, cover: cover(), questions: questions.rows()}));
    } catch {
      // The form works without a draft.
    }
  }

  function restore() {
    try {
      const draft = JSON.parse(sessionStorage.getItem(DRAFT));
      if (draft?.version !== VERSION) return;
      for (const input of settings) input[input.type === 'checkbox' ? 'checked' : 'value'] = draft.cover[input.name];
      questions.restore(draft.questions);
    } catch {
      // Likewise.
    }
  }

  function report(fault) {
    const control = byId(`exam-${fault.key}`);
    if (!control) return complain(byId('drawing'), fault);
    const question = control.closest('.question');
    const guilty = question && /^Marks/.test(fault.message) ? byId(`${control.id}-marks`) : control;
    blame(guilty, fault.message, question ?? undefined);
    guilty.focus();
  }

  byId('exam-seed').value = newSeed();
  restore();
  form.addEventListener('input', changed);
  // A menu's own listener has updated its question only by the time of this event.
  form.addEventListener('change', ({target}) => target.matches('select, [type=file]') && changed());
  byId('drop-roster').addEventListener('click', () => {
    roster.value = '';
    changed();
    roster.focus();
  });
  onSubmit(form, byId('draw-exam'), async () => {
    changed();
    const mine = edits;
    try {
      const listed = roster.files.length ? await base64(roster.files[0]) : '';
      if (!listed && !cover().variants.trim()) {
        throw new Fault({key: 'variants', message: 'give a number of variants, or choose a roster'});
      }
      const started = await call('exam/draw', {cover: cover(), roster: listed, questions: questions.rows()});
      drawing = started.ticket;
      const status = await watch(started, byId('drawing'));
      if (mine !== edits) return;
      warn(byId('drawing'), status.warnings);
      await papers.show(status);
    } catch (fault) {
      if (mine === edits) report(fault);
    } finally {
      drawing = undefined;
    }
  });

  return {open() {}, addProblem: questions.add};
}
