// A student's slips, each with what to read about it.
import {call, drawnSource} from './api.js';
import {h} from './dom.js';
import {cardLink} from './theory.js';
import {kindTitle} from './words.js';

function slipItem(slip, templates) {
  const drawn = templates.some(one => one.code === slip.template);
  const reading = h('p', {class: 'reading-list'});
  const offer = names => {
    const links = names.map(cardLink).filter(Boolean);
    reading.replaceChildren(...links.flatMap((link, index) => [index ? ' · ' : 'Read: ', link]));
  };
  // Where the slip's step is not known, the cards of the whole problem stand in.
  if (cardLink(slip.card)) offer([slip.card]);
  else if (drawn) call('cards', drawnSource(slip.template, slip.seed)).then(({names}) => offer(names), () => {});
  const title = kindTitle(slip.kind);
  return h('li', {},
    h('p', {}, h('b', {}, drawn ? h('a', {href: `#practise?problem=${slip.template}&seed=${slip.seed}`}, title) : title),
      slip.times > 1 && h('span', {class: 'quiet'}, ` ${slip.times} times`)),
    h('p', {}, slip.said), reading);
}

export const slipList = (slips, templates) => h('ul', {class: 'slips'}, slips.map(slip => slipItem(slip, templates)));
