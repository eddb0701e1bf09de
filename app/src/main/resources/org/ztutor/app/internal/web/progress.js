// What the student has practised, kept in this browser only, and what that suggests doing next.
import {distinct} from './words.js';

const KEY = 'ztutor.progress';
const VERSION = 1;
const MOST_ENTRIES = 2000;
const OUTCOMES = ['open', 'shown', 'helped', 'unaided'];
const UNAIDED_TO_MOVE_ON = 2;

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

export function forget() {
  unsaved = [];
  try {
    localStorage.removeItem(KEY);
  } catch {
    // Where storage is forbidden, nothing was kept.
  }
}

/** The difficulties that a topic has, and those among them that the student has mastered or gone beyond. */
export function levels(topic, templates, problems) {
  const all = distinct(templates.filter(one => one.topic === topic).map(one => one.difficulty)).sort();
  const mastered = level => problems.filter(one =>
    one.topic === topic && one.difficulty >= level && one.outcome === 'unaided').length >= UNAIDED_TO_MOVE_ON;
  return {all, mastered: all.filter(mastered)};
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
