import {call, download} from './api.js';
import {busy, byId, moveTo, onSubmit, room, typeset, whenIdle} from './dom.js';
import {isEditable, problemEditor, problemOf} from './editor.js';
import {imagesIn} from './uploads.js';
import {part, result, stepList, wholeStep} from './working.js';

/** The problem that an address states. Its parts are in JSON. */
export function linked(query) {
  const {kind = '', yaml = '', ...givens} = Object.fromEntries(query);
  if (kind || yaml) return problemOf({kind, givens, yaml});
  try {
    const {parts, ...shared} = givens;
    return problemOf({givens: shared, parts: JSON.parse(parts)});
  } catch {
    return problemOf({});
  }
}

export const queryOf = ({kind, givens, parts, yaml}) =>
  new URLSearchParams(yaml ? {yaml} : parts.length ? {...givens, parts: JSON.stringify(parts)} : {kind, ...givens});

function reveal({task, glyphs}) {
  const sections = (task.parts.length ? task.parts : [task]).map(one => {
    const list = stepList([]);
    return {one, list, element: one === task ? list : part(one, list)};
  });
  const moves = sections.flatMap(section => section.one.steps.map(move => ({...section, move})));
  let shown = 0;
  byId('solution-body').replaceChildren(typeset(glyphs));
  byId('solution').hidden = false;
  const show = upTo => {
    const fresh = moves.slice(shown, upTo).map(({one, list, element, move}) => {
      if (!element.isConnected) byId('solution-body').append(element);
      const step = list.appendChild(wholeStep(move, one === task ? 3 : 4));
      if (move === one.steps.at(-1)) list.after(result(one));
      return step;
    });
    shown += fresh.length;
    byId('reveal').hidden = shown === moves.length;
    byId('step-count').textContent = `Step ${shown} of ${moves.length}`;
    moveTo(fresh[0] ?? byId('solution'));
  };
  byId('next-step').onclick = () => show(shown + 1);
  byId('all-steps').onclick = () => show(moves.length);
  show(1);
}

export function solvePage({kinds}, addToExam) {
  const editor = problemEditor(kinds, '', edited);
  const exampleOf = name => kinds.filter(kind => kind.name === name).map(kind => ({kind: name, givens: kind.example}))[0];
  let begun = false;

  const source = () => ({...editor.value(), images: imagesIn(editor.value()), template: '', seed: 0});
  const note = text => byId('solve-note').textContent = text;
  const remember = () => byId('solve').hidden || history.replaceState(null, '', link());
  const link = () => `#solve?${queryOf(editor.value())}`;

  function choose(problem) {
    begun = true;
    editor.set(problem);
    byId('preview').replaceChildren();
    edited();
    remember();
  }

  function edited() {
    byId('example').hidden = !editor.value().kind;
    byId('solution').hidden = true;
    byId('preview').classList.add('stale');
    note('');
    previewSoon();
  }

  function mark(fault) {
    const control = editor.mark(fault);
    byId('solve-fault').textContent = fault && !control ? fault.message : '';
    return control;
  }

  /** Asks about the problem as it stands. Gives nothing if it is refused, or has been edited meanwhile. */
  async function ask(name, insist) {
    const asked = link();
    remember();
    try {
      const page = await call(name, {source: source(), width: room(byId('preview'))});
      if (asked !== link()) return undefined;
      mark();
      const {statement, warnings, parts} = page.task;
      byId('preview').replaceChildren(typeset(page.glyphs + statement + warnings), ...parts.map(one => part(one, typeset(one.warnings))));
      byId('preview').classList.remove('stale');
      return page;
    } catch (fault) {
      const control = asked === link() && mark(fault);
      if (insist && control) control.focus();
      return undefined;
    }
  }

  const previewSoon = whenIdle(() => byId('solve').hidden || ask('read', false));

  /** A button that acts only on a problem that can be read. */
  function tool(id, work) {
    byId(id).addEventListener('click', () => busy(byId(id), async () => {
      if (await ask('read', true)) await work().catch(fault => note(fault.message));
    }));
  }

  // In a single column the preview goes under the fields, where it stays in sight while one types.
  const narrow = matchMedia('(max-width: 56rem)');
  narrow.onchange = () => byId(narrow.matches ? 'solve-fault' : 'solve-tools').before(byId('as-read'));
  narrow.onchange();
  byId('editor').append(editor.element);
  byId('example').addEventListener('click', () => choose(exampleOf(editor.value().kind)));
  onSubmit(byId('solve-form'), byId('solve-button'), async () => {
    const page = await ask('work', true);
    if (page) reveal(page);
  });
  tool('try-it', async () => location.hash = `own?${queryOf(editor.value())}`);
  tool('pdf', () => download('pdf', source(), `${editor.value().kind || 'problem'}.pdf`));
  tool('copy-link', async () => {
    const caveat = Object.keys(source().images).length ? ' It does not carry the figure.' : '';
    try {
      await navigator.clipboard.writeText(location.href);
      note(`The link is copied. It opens this problem wherever this server can be reached.${caveat}`);
    } catch {
      note(`Copy this link: ${location.href}${caveat}`);
    }
  });
  tool('to-exam', async () => note(`Added as question ${addToExam(editor.value())}, the same for everybody.`));

  return {
    open(query) {
      const problem = linked(query);
      const known = isEditable(kinds, problem);
      if (known && (!begun || link() !== location.hash)) {
        choose(problem.kind && !Object.keys(problem.givens).length ? exampleOf(problem.kind) : problem);
      } else if (!begun) {
        choose(exampleOf(byId('editor').dataset.example) ?? exampleOf(kinds[0].name));
      }
      if (!known && problem.kind) note(`The link asks for “${problem.kind}”, a kind of problem that this ztutor lacks.`);
      else if (!known && query.has('parts')) note('The parts in this link cannot be read.');
      remember();
      if (byId('preview').classList.contains('stale')) previewSoon();
    },
  };
}
