import {call, Fault, newSeed, sentence} from './api.js';
import {imageField} from './controls.js';
import {blame, busy, button, byId, h, moveTo, onSubmit} from './dom.js';
import {recall, remember} from './kept.js';
import {cancel, complain, paperDesk, warn, watch} from './papers.js';
import {questionList} from './questions.js';
import {base64, imagesIn, keepImages, manifestsIn} from './uploads.js';
import {count} from './words.js';

// The draft lasts as long as the tab: on a shared computer, the next user must not find tomorrow's exam.
const DRAFT = 'ztutor.exam';
const VERSION = 1;
const MEGABYTES = {roster: 2, avoid: 12, issued: 12};

/** The files chosen in a field. After a reload only their names are left, and drawing without them would give other papers. */
function chosenFiles(key, changed, taken = async files => files) {
  const input = byId(`exam-${key}`);
  let files = [];
  let reading;
  const set = now => {
    files = now;
    byId(`held-${key}`).hidden = !files.length;
    byId(`held-${key}`).firstElementChild.textContent = files.map(file => file.name).join(', ');
  };
  input.addEventListener('change', () => {
    const picked = [...input.files];
    input.value = '';
    if (!picked.length) return;
    reading = taken(picked).then(more => {
      set([...(input.multiple ? files.filter(file => file instanceof Blob) : []), ...more]);
      changed();
    }, fault => blame(input, fault.message));
  });
  byId(`drop-${key}`).addEventListener('click', () => {
    set([]);
    changed();
    input.focus();
  });
  return {
    set,
    names: () => files.map(file => file.name),
    areLost: () => files.some(file => !(file instanceof Blob)),
    ready: () => reading,
    read: () => Promise.all(files.map(file => {
      if (file instanceof Blob) return base64(file, key, MEGABYTES[key]);
      throw new Fault({key, message: 'a reload does not keep files; choose this one again, or remove it'});
    })),
  };
}

/** `mark` opens a manifest for marking. */
export function examPage(course, mark) {
  const form = byId('exam-form');
  const settings = [...form.querySelectorAll('[name]')];
  const logo = imageField('exam-logo', 'Logo', 'a PNG, JPEG or SVG');
  const questions = questionList(course, changed);
  const uploads = {
    roster: chosenFiles('roster', changed),
    avoid: chosenFiles('avoid', changed, files => Promise.all(files.map(async file => (await manifestsIn(file, 'avoid')).manifest))),
    issued: chosenFiles('issued', changed, ([file]) => reopen(file)),
  };
  const papers = paperDesk(manifest => {
    uploads.issued.set([manifest]);
    byId('correcting').open = true;
    save();
  }, mark);
  let edits = 0;
  let drawing;

  const cover = () => ({logo: logo.value(), ...Object.fromEntries(settings.map(input =>
    [input.name, input.type === 'checkbox' ? (input.checked ? 'yes' : '') : input.value]))});

  function save() {
    const files = Object.fromEntries(Object.entries(uploads).map(([key, chosen]) => [key, chosen.names()]));
    byId('variants-field').hidden = files.roster.length > 0;
    byId('roster-options').hidden = !files.roster.length;
    byId('logo-caption-field').hidden = !logo.value();
    if (!files.issued.length) byId('reopened').replaceChildren();
    remember(DRAFT, {version: VERSION, cover: cover(), questions: questions.rows(), files});
  }

  function changed() {
    edits++;
    if (drawing) cancel(drawing);
    papers.withdraw();
    byId('drawing').replaceChildren();
    form.querySelectorAll('[aria-invalid]').forEach(control => blame(control));
    save();
  }

  /** Gives the numbers of the questions that this server cannot make. */
  function fill(draft) {
    for (const input of settings) input[input.type === 'checkbox' ? 'checked' : 'value'] = draft.cover[input.name] ?? '';
    logo.show(draft.cover.logo ?? '');
    return questions.restore(draft.questions);
  }

  function restore() {
    try {
      const draft = recall(DRAFT);
      if (draft?.version !== VERSION) return;
      fill(draft);
      for (const [key, names] of Object.entries(draft.files ?? {})) uploads[key].set(names.map(name => ({name})));
      byId('correcting').open = uploads.issued.names().length > 0;
    } catch {
      // The form works without a damaged draft.
    }
  }

  /** Fills the form from an issued exam, unless it has that exam's seed and so may hold corrections already. */
  async function reopen(file) {
    const {manifest, avoided} = await manifestsIn(file, 'issued');
    const issued = await call('exam/reopen', {manifest: await base64(manifest, 'issued', MEGABYTES.issued)});
    const say = (text, ...more) => byId('reopened').replaceChildren(
      h('p', {class: 'notice'}, `“${issued.cover.title}” was issued as ${count(issued.papers, 'paper')}. ${text}`), ...more);
    const students = issued.roster ? [new File([issued.roster], 'the students of the issued papers')] : [];
    const take = () => {
      keepImages(issued.images);
      const lost = fill(issued);
      uploads.roster.set(students);
      uploads.avoid.set(avoided);
      say('The form now holds it. Correct it below, and draw again.', ...lost.map(number => h('p', {class: 'notice caution'},
        `Question ${number} is left out, since its template is not in this server’s bank. Start ztutor serve with --bank.`)));
    };
    if (cover().seed.trim() === issued.cover.seed) {
      if (uploads.roster.areLost() || !uploads.roster.names().length) uploads.roster.set(students);
      if (uploads.avoid.areLost() && avoided.length) uploads.avoid.set(avoided);
      say('The form has its seed, so your entries are kept.', button('Fill the form from it instead', () => {
        take();
        changed();
        byId('exam-issued').focus();
      }, {id: 'refill'}));
    } else {
      take();
    }
    return [manifest];
  }

  function askToRedraw(fault) {
    const agree = button('Make that change on every paper', () => busy(byId('draw-exam'), () => draw(true)), {id: 'redraw'});
    byId('drawing').replaceChildren(h('div', {class: 'notice caution', role: 'alert'},
      `${fault.message} Nothing has been drawn. If you go on, papers that are already printed no longer match their keys. The other questions keep their numbers.`,
      h('div', {class: 'actions'}, agree)));
    moveTo(byId('drawing'));
  }

  function report(fault) {
    if (fault.key === 'redraw') return askToRedraw(fault);
    const control = byId(`exam-${fault.key}`);
    if (!control) return complain(byId('drawing'), fault);
    const question = control.closest('.question');
    const guilty = question && /^Marks/.test(fault.message) ? byId(`${control.id}-marks`) : control;
    for (let fold = guilty.closest('details'); fold; fold = fold.parentElement.closest('details')) fold.open = true;
    blame(guilty, fault.message, question ?? undefined);
    guilty.focus();
  }

  async function draw(redraw) {
    await Promise.all(Object.values(uploads).map(chosen => chosen.ready()));
    changed();
    const mine = edits;
    try {
      const [[roster = ''], avoid, [issued = '']] = await Promise.all(Object.values(uploads).map(chosen => chosen.read()));
      if (!roster && !cover().variants.trim()) {
        throw new Fault({key: 'variants', message: 'give a number of variants, or choose a roster'});
      } else if (questions.firstEmpty()) {
        throw new Fault({key: `question-${questions.firstEmpty()}`, message: 'this question is empty; write it, or remove it'});
      }
      const typed = {cover: cover(), questions: questions.rows()};
      const started = await call('exam/draw', {...typed, images: imagesIn(typed), roster, avoid, issued, redraw});
      drawing = started.ticket;
      const status = await watch(started, byId('drawing'));
      if (mine !== edits) return;
      warn(byId('drawing'), status.warnings);
      if (status.columns) byId('drawing').prepend(h('p', {id: 'columns-used', class: 'notice'}, sentence(status.columns)));
      await papers.show(status);
    } catch (fault) {
      if (mine === edits) report(fault);
    } finally {
      drawing = undefined;
    }
  }

  logo.element.classList.add('double');
  byId('logo-caption-field').before(logo.element);
  byId('exam-seed').value = newSeed();
  restore();
  save();
  form.addEventListener('input', changed);
  // A menu's own listener has updated its question only by the time of this event.
  form.addEventListener('change', ({target}) => target.matches('select') && changed());
  onSubmit(form, byId('draw-exam'), () => draw(false));

  return {open() {}, addProblem: questions.add};
}
