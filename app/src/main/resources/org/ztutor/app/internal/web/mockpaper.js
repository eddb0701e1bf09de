// Chooses the questions of a mock exam, scores them, and keeps the paper in this browser.
import {newSeed} from './api.js';
import {recentSlips} from './progress.js';
import {distinct} from './words.js';

const KEY = 'ztutor.mock';
const VERSION = 1;
const MINUTES_A_QUESTION = 10;

const anyOf = list => list[newSeed() % list.length];

/**
 * Two questions in three may bring back a slip, the latest first: by its own template with new numbers, and then by another
 * of its kind. The rest go round the topics, beginning with those that the student has practised.
 */
export function setPaper(templates, problems, minutes) {
  const size = Math.round(minutes / MINUTES_A_QUESTION);
  const chosen = [];
  const unused = fits => templates.filter(one => fits(one) && !chosen.some(({template}) => template === one));
  const bringBack = fits => {
    const template = anyOf(unused(fits));
    if (template && chosen.length < Math.ceil(2 * size / 3)) chosen.push({template, again: true});
  };
  const slips = recentSlips(problems);
  for (const slip of slips) {
    const known = templates.some(one => one.code === slip.template);
    if (known) bringBack(one => one.code === slip.template);
    else if (!chosen.some(({template}) => template.kind === slip.kind)) bringBack(one => one.kind === slip.kind);
  }
  distinct(slips.map(slip => slip.kind)).forEach(kind => bringBack(one => one.kind === kind));

  while (chosen.length < size && unused(() => true).length) {
    const load = ({topic}) => 2 * chosen.filter(({template}) => template.topic === topic).length + (problems.some(one => one.topic === topic) ? 0 : 1);
    const least = Math.min(...unused(() => true).map(load));
    const fitting = unused(one => load(one) === least);
    const moderate = fitting.filter(one => one.difficulty < 3 && !chosen.some(({template}) => template.kind === one.kind));
    chosen.push({template: anyOf(moderate.length ? moderate : fitting), again: false});
  }
  const questions = chosen.sort((a, b) => templates.indexOf(a.template) - templates.indexOf(b.template))
    .map(({template: {code, topic, kind, difficulty}, again}) => ({template: code, seed: newSeed(), topic, kind, difficulty, again, typed: {}}));
  return {minutes, questions};
}

/** The share of a question that its marked answers earn. One that follows from an earlier slip is not punished twice. */
export const score = (marks, boxes) => marks.filter(({verdict, follows}) => verdict === 'correct' || follows).length / Math.max(1, boxes);

export const keptPaper = templates => ({
  /** Nothing, if there is none or this server lacks one of its templates. */
  load() {
    try {
      const {version, paper} = JSON.parse(localStorage.getItem(KEY));
      const whole = paper.questions.every(question => question.typed && templates.some(one => one.code === question.template));
      return version === VERSION && whole && paper.questions.length && Number.isFinite(paper.ends) ? paper : null;
    } catch {
      return null;
    }
  },
  /** Says whether it could. */
  save(paper) {
    try {
      localStorage.setItem(KEY, JSON.stringify({version: VERSION, paper}));
      return true;
    } catch {
      return false;
    }
  },
});
