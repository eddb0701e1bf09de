// Shows progress by topic, and the suggestion that follows from it.
import {button, byId, h} from './dom.js';
import {levels, load, recentSlips, suggest} from './progress.js';
import {count, distinct, kindTitle, LEVELS, topicTitle} from './words.js';

const isSolved = entry => ['helped', 'unaided'].includes(entry.outcome);

function topicRow(topic, templates, problems) {
  const own = problems.filter(one => one.topic === topic);
  const {all, mastered, unaided, helped} = levels(topic, templates, problems);
  const percent = share => `${Math.round(100 * share)}%`;
  const filled = (name, share) => {
    const span = h('span', {class: name});
    span.style.width = percent(share);
    return span;
  };
  const standing = mastered.length === all.length ? 'Mastered' : mastered.length > 0 && `${LEVELS[mastered.at(-1)]} mastered`;
  return h('li', {'data-topic': topic},
    h('p', {}, h('span', {}, topicTitle(topic)),
      h('span', {class: 'quiet'}, own.length ? `${own.filter(isSolved).length} of ${own.length} solved` : 'not started')),
    h('div', {class: 'bar', role: 'img', 'aria-label': `${percent(unaided)} of the way unaided, and ${percent(helped)} more with help`},
      filled('unaided', unaided), filled('helped', helped)),
    standing && h('p', {class: 'standing'}, `✓ ${standing}`));
}

function totals(problems) {
  const solved = problems.filter(isSolved);
  return solved.length > 0 && h('p', {id: 'solved-count'}, h('b', {}, `${count(solved.length, 'problem')} solved`),
    `, ${solved.filter(one => one.outcome === 'unaided').length} unaided`);
}

function slipNote(problems) {
  const slips = recentSlips(problems);
  const [worst] = slips.filter(slip => slip.mistake && slip.times > 1).sort((a, b) => b.times - a.times);
  return slips.length > 0 && h('p', {class: 'notice caution'},
    worst && `A slip to watch for: ${worst.mistake.replaceAll('-', ' ')} (in ${count(worst.times, 'problem')}). `,
    h('a', {href: '#mock'}, 'See your slips, and try them again in a mock exam'));
}

export function showOverview(templates, start) {
  const {problems, trouble} = load();
  byId('progress').replaceChildren(h('div', {}, totals(problems),
    h('ul', {class: 'topics'}, distinct(templates.map(one => one.topic)).map(topic => topicRow(topic, templates, problems))),
    slipNote(problems)));
  byId('progress-note').textContent =
    trouble ?? 'Two problems of each difficulty fill a bar: striped with help, solid unaided. This is kept in your browser only.';
  byId('forget').hidden = !problems.length && !trouble;

  const next = suggest(templates, problems);
  const subject = next.kind ? kindTitle(next.kind) : topicTitle(next.topic);
  const what = [subject, LEVELS[next.difficulty]?.toLowerCase()].filter(Boolean).join(', ');
  byId('suggestion').replaceChildren(
    h('div', {}, h('h2', {class: 'eyebrow'}, 'Suggested next'), h('p', {}, h('b', {}, `${what}.`), ` ${next.why}`)),
    button('Practise this', () => start(next), {id: 'follow'}));
}
