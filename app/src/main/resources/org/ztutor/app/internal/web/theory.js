// The cards of theory: folded into a problem as a hint, and on a page of their own.
import {call, download} from './api.js';
import {busy, byId, h, heading, moveTo, room, typeset} from './dom.js';
import {distinct} from './words.js';
import {leaves, result, stepList} from './working.js';

const titles = new Map();

export const learnCards = cards => cards.forEach(card => titles.set(card.name, card.title));

export const cardLink = name => titles.has(name) && h('a', {href: `#theory?card=${name}`}, titles.get(name));

/** A table or a long formula scrolls sideways, which the keyboard can do only where it can go. */
const textOf = section => h('div', {class: 'scrolls', tabindex: 0}, typeset(section.body));

/** A card's sections, under headings of this level. Its example is folded away, and if it is `brief`, its proof too. */
async function cardBody(name, level, width, brief = false) {
  const {sections, example, glyphs} = await call('card', {name, width});
  return [
    typeset(glyphs),
    ...sections.flatMap(section => (brief && section === sections.at(-1)
      ? h('details', {}, h('summary', {}, section.title), textOf(section))
      : [heading(level, {class: 'eyebrow theory-part'}, section.title), textOf(section)])),
    h('details', {class: 'example'}, h('summary', {}, 'A worked example'), typeset(example.statement),
      leaves(example).map(one => [one.id && typeset(one.statement), stepList(one.steps, level), result(one)])),
  ];
}

/** A card that is fetched when it is first opened. False if there is none of that name. */
export function cardFold(name, level, open = false) {
  if (!titles.has(name)) return false;
  const body = h('div');
  const fold = h('details', {class: 'theory', open}, h('summary', {}, `Theory: ${titles.get(name)}`), body);
  let loaded = false;
  fold.addEventListener('toggle', async () => {
    if (!fold.open || loaded) return;
    try {
      body.replaceChildren(...await cardBody(name, level, room(body), true));
      loaded = true;
    } catch (fault) {
      body.replaceChildren(h('p', {class: 'notice bad', role: 'alert'}, fault.message));
    }
  });
  return fold;
}

export function theoryPage({cards}) {
  const tell = fault => byId('theory-fault').textContent = fault?.message ?? '';
  let wanted;

  function list() {
    const words = byId('find-card').value.toLowerCase().split(/\s+/).filter(Boolean);
    const found = cards.filter(card => words.every(word => `${card.title} ${card.name} ${card.topic}`.toLowerCase().includes(word)));
    byId('cards-found').textContent = words.length ? `${found.length} of ${cards.length} cards` : '';
    byId('cards').replaceChildren(...distinct(found.map(card => card.topic)).flatMap(topic => [
      h('h2', {class: 'eyebrow'}, topic),
      h('ul', {}, found.filter(card => card.topic === topic).map(card => h('li', {}, cardLink(card.name)))),
    ]));
  }

  async function show(name) {
    const title = h('h2', {}, titles.get(name));
    const body = h('div', {class: 'maths'});
    byId('one-card').replaceChildren(title, body);
    const elements = await cardBody(name, 3, room(body));
    if (name !== wanted) return;
    body.append(...elements);
    title.scrollIntoView({block: 'center'});
    moveTo(title);
  }

  list();
  byId('find-card').addEventListener('input', list);
  byId('formula-sheet').addEventListener('click', ({target}) => busy(target, () => download('formulas', {}, 'formula-sheet.pdf').catch(tell)));

  return {
    open(query) {
      wanted = query.get('card');
      byId('one-card').hidden = !titles.has(wanted);
      tell(wanted && !titles.has(wanted) ? {message: `There is no card called “${wanted}”.`} : undefined);
      if (titles.has(wanted)) show(wanted).catch(tell);
    },
  };
}
