// The student's own problem, pasted as a question or brought from Solve, to be tried like one of the bank's.
import {call, sentence} from './api.js';
import {blame, button, byId, h, moveTo, onSubmit, room} from './dom.js';
import {isEditable, problemOf} from './editor.js';
import {exercise} from './exercise.js';
import {linked, queryOf} from './solve.js';
import {imagesIn} from './uploads.js';
import {kindTitle} from './words.js';
import {leaves} from './working.js';

const PROBLEM_FILE = /^[\s{-]*(kind|parts):/m;

/** Stands for a problem in the record of progress, where a drawn one has its seed. */
const fingerprint = text => [...text].reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)) % 1_000_000_007, 0);

const givensOf = givens => Object.entries(givens).filter(([key]) => key !== 'id').flatMap(([key, text], index) =>
  [index > 0 && ', ', h('code', {}, `${key}: ${text}`)]);

/** A reading in the keys of a problem file. */
const spelt = ({givens, parts, yaml}) => (yaml ? h('pre', {}, yaml) : [
  h('p', {class: 'givens-read'}, givensOf(givens)),
  parts.map(part => h('p', {class: 'givens-read'}, `(${part.givens.id}) ${kindTitle(part.kind)} `, givensOf(part.givens))),
]);

export function ownPage({kinds}) {
  const box = byId('question');
  let current;

  async function pose(problem, link) {
    const source = {...problem, images: imagesIn(problem), template: '', seed: 0};
    const page = await call('work', {source, width: room(byId('own-width'))});
    if (link !== current) return;
    const {kind} = page.task;
    const {topic} = kinds.find(one => one.name === leaves(page.task)[0].kind);
    const identity = {template: 'own', seed: fingerprint(String(queryOf(problem))), topic, kind, difficulty: 1};
    byId('own-title').textContent = `Read as: ${kindTitle(kind)}`;
    byId('own-exercise').replaceChildren(...exercise(page, source, identity).elements);
    byId('own-edit').href = `#solve?${queryOf(problem)}`;
    byId('own-card').hidden = false;
    moveTo(byId('own-title'));
    if (byId('own-title').getBoundingClientRect().top > innerHeight / 2) byId('own-title').scrollIntoView();
  }

  function offerReadings(question, readings, doubt) {
    const title = h('h2', {}, 'Which do you mean?');
    byId('readings').replaceChildren(title, h('p', {class: 'help'}, sentence(doubt)),
      h('ul', {class: 'readings'}, readings.map((reading, index) => h('li', {},
        button(kindTitle(reading.kind || 'multi-part'), () => go({question, reading: index + 1}), {'data-kind': reading.kind}),
        spelt(reading)))));
    moveTo(byId('readings'));
  }

  /** Gives the problem that an address states, or nothing while the student has still to choose. */
  async function problemIn(query, link) {
    if (!query.has('question')) {
      if (isEditable(kinds, linked(query))) return linked(query);
      throw new Error('This link does not state a problem that this ztutor knows. Paste the question instead.');
    }
    const question = query.get('question');
    if (PROBLEM_FILE.test(question)) return problemOf({yaml: question});
    const {readings, doubt} = await call('question', {text: question});
    const chosen = readings[doubt ? query.get('reading') - 1 : 0];
    if (!chosen && link === current) offerReadings(question, readings, doubt);
    return chosen;
  }

  async function show(query) {
    const link = current = location.hash;
    box.value = query.get('question') ?? '';
    blame(box);
    byId('readings').replaceChildren();
    byId('own-card').hidden = true;
    byId('own-fields').href = '#solve';
    byId('own-status').textContent = 'Reading…';
    try {
      const problem = await problemIn(query, link);
      if (problem) byId('own-fields').href = `#solve?${queryOf(problem)}`;
      if (problem) await pose(problem, link);
    } catch (fault) {
      if (link !== current) return;
      blame(box, fault.message.replace("'ztutor kinds' lists", 'the menu of Solve lists'));
      box.focus();
    } finally {
      if (link === current) byId('own-status').textContent = '';
    }
  }

  function go(values) {
    const query = new URLSearchParams(values);
    history[location.hash === `#own?${query}` ? 'replaceState' : 'pushState'](null, '', `#own?${query}`);
    return show(query);
  }

  onSubmit(byId('own-form'), byId('read-own'), () => {
    if (box.value.trim()) return go({question: box.value.trim()});
    blame(box, 'Paste or type a question first.');
    return box.focus();
  });
  box.addEventListener('input', () => blame(box));
  box.addEventListener('keydown', event => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && box.form.requestSubmit());

  return {
    open(query) {
      if (!query.size) {
        if (current) history.replaceState(null, '', current);
      } else if (location.hash !== current) {
        show(query);
      }
    },
  };
}
