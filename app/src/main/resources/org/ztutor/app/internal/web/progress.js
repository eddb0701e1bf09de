// What the student has practised, kept in this browser only, and what that suggests doing next.
import {distinct, spaced} from './words.js';

const KEY = 'ztutor.progress';
const VERSION = 1;
const MOST_ENTRIES = 2000;
const OUTCOMES = ['open', 'shown', 'helped', 'unaided'];
const UNAIDED_TO_MOVE_ON = 2;
const SLIPS_OF_A_PROBLEM = 3;
const MOST_SLIPS = 8;
const RECENT_PROBLEMS = 200;

let unsaved = [];

const isEntry = entry => typeof entry?.topic === 'string' && typeof entry.kind === 'string'
  && OUTCOMES.includes(entry.outcome) && Array.isArray(entry.mistakes);

/** Read afresh each time, so that two tabs add to one record. What cannot be read is never written over. */
export function load() {
  let trouble;
  try {
    const stored = JSON.parse(localStorage.getItem(KEY)) ?? {version: VERSION, problems: []};
    if (stored.version === VERSION && stored.problems.every(isEntry)) {
      return unsaved.length
        ? {problems: unsaved, trouble: 'This browser has no room to save your progress.'}
        : {problems: stored.problems};
    }
    trouble = stored.version > VERSION ? 'was saved by a later ztutor' : 'cannot be read';
  } catch {
    trouble = 'cannot be read';
  }
  return {
    problems: unsaved,
    trouble: `The progress in this browser ${trouble}, so it is left as it is and today’s work is not saved.`,
  };
}

/** Notes how a problem is going. Once it has an outcome, doing it again changes nothing. */
export function note(entry) {
  const {problems, trouble} = load();
  const same = other => other.template === entry.template && other.seed === entry.seed;
  if (problems.some(other => same(other) && other.outcome !== 'open')) return;
  unsaved = [...problems.filter(other => !same(other)), entry].slice(-MOST_ENTRIES);
  if (trouble) return;
  try {
    localStorage.setItem(KEY, JSON.stringify({version: VERSION, problems: unsaved}));
    unsaved = [];
  } catch {
    // It stays in `unsaved`, which `load` reports.
  }
}

/** The entry after some judging. An answer that only follows from an earlier one is no new slip. */
export function withSlips(entry, marks, kind) {
  const wrong = marks.filter(marked => marked.verdict === 'incorrect');
  const fresh = wrong.filter(marked => !marked.follows).map(({mistake = '', said, card}) => ({kind, mistake, said, card}));
  const slips = [...entry.slips ?? [], ...fresh].filter((slip, index, all) => all.findIndex(other => other.said === slip.said) === index);
  return {
    ...entry,
    helped: entry.helped || wrong.length > 0,
    mistakes: distinct([...entry.mistakes, ...marks.map(marked => marked.mistake).filter(Boolean)]),
    ...(slips.length && {slips: slips.sort((a, b) => !a.mistake - !b.mistake).slice(0, SLIPS_OF_A_PROBLEM)}),
  };
}

/** An entry may have only the names of its mistakes, and one that was given up has none. */
function slipsOf({template, seed, kind, outcome, mistakes, slips}) {
  const bare = mistakes.length ? mistakes.map(mistake => ({mistake, said: `${spaced(String(mistake))}.`}))
    : outcome === 'shown' ? [{mistake: '', said: 'You did not reach the whole answer.'}] : [];
  return (Array.isArray(slips) ? slips : bare).map(slip => ({template, seed, kind, card: '', ...slip, of: kind}));
}

/** The latest slips, each once and with the `times` it was made. A slip is mended by a later problem of its kind solved unaided. */
export function recentSlips(record) {
  const problems = record.slice(-RECENT_PROBLEMS);
  const all = problems.flatMap((entry, index) => slipsOf(entry).filter(slip => !problems.slice(index + 1).some(later =>
    later.outcome === 'unaided' && later.difficulty >= entry.difficulty && [slip.kind, slip.of].includes(later.kind)
    && (later.kind !== 'multi-part' || later.template === slip.template)))).reverse();
  const same = slip => other => other.kind === slip.kind && (slip.mistake ? other.mistake === slip.mistake : other.said === slip.said);
  return all.filter(slip => all.find(same(slip)) === slip).slice(0, MOST_SLIPS).map(slip => ({...slip, times: all.filter(same(slip)).length}));
}

export function forget() {
  unsaved = [];
  try {
    localStorage.removeItem(KEY);
  } catch {
    // Where storage is forbidden, nothing was kept.
  }
}

/**
 * The difficulties that a topic has, and those among them that the student has mastered or gone beyond. `unaided` and `helped`
 * are the shares of the way to mastering all that problems solved in each manner have covered.
 */
export function levels(topic, templates, problems) {
  const all = distinct(templates.filter(one => one.topic === topic).map(one => one.difficulty)).sort();
  const done = (level, outcomes) => Math.min(1, problems.filter(one =>
    one.topic === topic && one.difficulty >= level && outcomes.includes(one.outcome)).length / UNAIDED_TO_MOVE_ON);
  const share = outcomes => all.reduce((sum, level) => sum + done(level, outcomes), 0) / all.length;
  const unaided = share(['unaided']);
  return {all, mastered: all.filter(level => done(level, ['unaided']) === 1), unaided, helped: share(['unaided', 'helped']) - unaided};
}

/** A selection to draw from, with the reason for it. */
export function suggest(templates, problems) {
  const topics = distinct(templates.map(one => one.topic));
  const last = problems.findLast(one => one.outcome !== 'open' && topics.includes(one.topic));
  const unmastered = topic => {
    const {all, mastered} = levels(topic, templates, problems);
    return all[mastered.length];
  };
  if (!last) return {topic: topics[0], difficulty: unmastered(topics[0]), why: 'This is where the course begins.'};
  if (last.outcome !== 'unaided') {
    const easier = last.outcome === 'shown' && templates.some(one =>
      one.topic === last.topic && one.kind === last.kind && one.difficulty === last.difficulty - 1);
    return {
      topic: last.topic, kind: last.kind, difficulty: last.difficulty - (easier ? 1 : 0),
      why: easier ? 'You needed the solution last time, so try an easier one.' : 'Try to get one right first time, without help.',
    };
  }
  const start = topics.indexOf(last.topic);
  const topic = [...topics.slice(start), ...topics.slice(0, start)].find(unmastered);
  if (!topic) {
    const lastSeen = name => problems.findLastIndex(one => one.topic === name);
    return {
      topic: topics.reduce((oldest, name) => (lastSeen(name) < lastSeen(oldest) ? name : oldest)),
      why: 'You have mastered every topic. This is the one you saw longest ago.',
    };
  }
  const difficulty = unmastered(topic);
  const why = topic !== last.topic ? 'You have mastered your last topic.'
    : difficulty > last.difficulty ? 'You are ready for a harder one.' : 'Solve two unaided to master this level.';
  return {topic, difficulty, why};
}
