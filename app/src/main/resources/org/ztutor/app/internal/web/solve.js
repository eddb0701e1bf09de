import {call, download, typedSource} from './api.js';
import {busy, byId, moveTo, onSubmit, room, typeset, whenIdle} from './dom.js';
import {showGivens} from './givens.js';
import {kindOptions} from './words.js';
import {result, stepList, wholeStep} from './working.js';

export function solvePage(course, addToExam) {
  const drafts = new Map();
  let kind;
  let givens;

  const source = () => typedSource(kind.name, givens.values());
  const link = () => `#solve?${new URLSearchParams({kind: kind.name, ...givens.values()})}`;
  const note = text => byId('solve-note').textContent = text;
  const remember = () => byId('solve').hidden || history.replaceState(null, '', link());

  function choose(name, values) {
    kind = course.kinds.find(other => other.name === name);
    byId('kind').value = name;
    givens = showGivens(kind, values ?? drafts.get(name) ?? kind.example);
    byId('preview').replaceChildren();
    edited();
    remember();
  }

  function edited() {
    drafts.set(kind.name, givens.values());
    byId('solution').hidden = true;
    byId('preview').classList.add('stale');
    note('');
    previewSoon();
  }

  /** Asks about the problem as it stands. Gives nothing if it is refused, or has been edited meanwhile. */
  async function ask(name, insist) {
    const asked = link();
    remember();
    try {
      const page = await call(name, {source: source(), width: room(byId('preview'))});
      if (asked !== link()) return undefined;
      givens.mark();
      byId('preview').replaceChildren(typeset(page.glyphs + page.task.statement + page.task.warnings));
      byId('preview').classList.remove('stale');
      return page;
    } catch (fault) {
      const control = asked === link() && givens.mark(fault);
      if (insist && control) control.focus();
      return undefined;
    }
  }

  const previewSoon = whenIdle(() => byId('solve').hidden || ask('read', false));

  function reveal({task, glyphs}) {
    const list = stepList([]);
    byId('solution-body').replaceChildren(typeset(glyphs), list);
    byId('solution').hidden = false;
    const show = upTo => {
      const fresh = task.steps.slice(list.children.length, upTo).map(wholeStep);
      list.append(...fresh);
      const finished = list.children.length === task.steps.length;
      if (finished) list.after(result(task));
      byId('reveal').hidden = finished;
      byId('step-count').textContent = `Step ${list.children.length} of ${task.steps.length}`;
      moveTo(fresh[0] ?? byId('solution'));
    };
    byId('next-step').onclick = () => show(list.children.length + 1);
    byId('all-steps').onclick = () => show(task.steps.length);
    show(1);
  }

  /** A button that acts only on a problem that can be read. */
  function tool(id, work) {
    byId(id).addEventListener('click', () => busy(byId(id), async () => {
      if (await ask('read', true)) await work().catch(fault => note(fault.message));
    }));
  }

  // In a single column the preview goes under the fields, where it stays in sight while one types.
  const narrow = matchMedia('(max-width: 56rem)');
  narrow.onchange = () => byId(narrow.matches ? 'more' : 'solve-tools').before(byId('as-read'));
  narrow.onchange();
  byId('kind').append(...kindOptions(course.kinds));
  byId('solve-form').addEventListener('input', ({target}) => target.matches('select') || edited());
  byId('solve-form').addEventListener('change', ({target}) =>
    target.matches('select') && (target.id === 'kind' ? choose(target.value) : edited()));
  byId('example').addEventListener('click', () => choose(kind.name, kind.example));
  onSubmit(byId('solve-form'), byId('solve-button'), async () => {
    const page = await ask('work', true);
    if (page) reveal(page);
  });
  tool('pdf', () => download('pdf', source(), `${kind.name}.pdf`));
  tool('copy-link', async () => {
    try {
      await navigator.clipboard.writeText(location.href);
      note('The link is copied. It opens this problem wherever this server can be reached.');
    } catch {
      note(`Copy this link: ${location.href}`);
    }
  });
  tool('to-exam', async () => note(`Added as question ${addToExam(source())}, the same for everybody.`));

  return {
    open(query) {
      const {kind: name, ...values} = Object.fromEntries(query);
      if (course.kinds.some(other => other.name === name)) {
        if (!kind || link() !== location.hash) choose(name, Object.keys(values).length ? values : undefined);
      } else if (!kind) {
        choose((course.kinds.find(other => other.name === byId('kind').dataset.example) ?? course.kinds[0]).name);
      }
      if (name && name !== kind.name) note(`The link asks for “${name}”, a kind of problem that this ztutor lacks.`);
      remember();
      if (byId('preview').classList.contains('stale')) previewSoon();
    },
  };
}
