// Shows progress by topic, and the suggestion that follows from it.
import {button, byId, h} from './dom.js';
import {levels, load, suggest} from './progress.js';
import {count, distinct, kindTitle, LEVELS, topicTitle} from './words.js';

function topicRow(topic, templates, problems) {
  const own = problems.filter(one => one.topic === topic);
  const solved = own.filter(one => ['helped', 'unaided'].includes(one.outcome)).length;
  const {all, mastered} = levels(topic, templates, problems);
  const filled = h('span');
  filled.style.width = `${100 * mastered.length / all.length}%`;
  return h('li', {'data-topic': topic},
    h('p', {}, h('span', {}, topicTitle(topic)),
      h('span', {class: 'quiet'}, own.length ? `${solved} of ${own.length} solved` : 'not started')),
    h('div', {class: 'bar', role: 'img', 'aria-label': `${mastered.length} of ${count(all.length, 'level')} mastered`}, filled));
}

function commonestSlip(problems) {
  const slips = problems.slice(-20).flatMap(one => one.mistakes);
  const times = slip => slips.filter(other => other === slip).length;
  const [worst] = distinct(slips).sort((a, b) => times(b) - times(a));
  return times(worst) > 1 && h('p', {class: 'notice caution'},
    `A slip to watch for: ${worst.replaceAll('-', ' ')} (in ${count(times(worst), 'recent problem')}).`);
}

export function showOverview(templates, start) {
  const {problems, trouble} = load();
  byId('progress').replaceChildren(h('div', {},
    h('ul', {class: 'topics'}, distinct(templates.map(one => one.topic)).map(topic => topicRow(topic, templates, problems))),
    commonestSlip(problems)));
  byId('progress-note').textContent =
    trouble ?? 'A bar fills as you solve two problems of each difficulty unaided. This is kept in your browser only.';
  byId('forget').hidden = !problems.length && !trouble;

  const next = suggest(templates, problems);
  const subject = next.kind ? kindTitle(next.kind) : topicTitle(next.topic);
  const what = [subject, LEVELS[next.difficulty]?.toLowerCase()].filter(Boolean).join(', ');
  byId('suggestion').replaceChildren(
    h('div', {}, h('h2', {class: 'eyebrow'}, 'Suggested next'), h('p', {}, h('b', {}, `${what}.`), ` ${next.why}`)),
    button('Practise this', () => start(next), {id: 'follow'}));
}
