// One problem to try, from the bank or the student's own, and what it adds to their progress.
import {typeset} from './dom.js';
import {guide} from './guide.js';
import {load, note, withSlips} from './progress.js';
import {leaves, part} from './working.js';

/** Follows one problem for the record of progress. A reload does not wipe out help that was already taken. */
function recorder(identity, tasks, changed) {
  let entry = {
    ...identity, outcome: 'open', helped: false, mistakes: [],
    ...load().problems.find(one => one.template === identity.template && one.seed === identity.seed),
  };
  const ends = [];
  const save = () => {
    note({...entry});
    changed();
  };
  return {
    helped() {
      entry.helped = true;
      save();
    },
    judged(marks, kind) {
      entry = withSlips(entry, marks, kind);
      save();
    },
    finished(solved) {
      ends.push(solved);
      entry.helped ||= !solved;
      if (ends.length === tasks) entry.outcome = ends.includes(false) ? 'shown' : entry.helped ? 'helped' : 'unaided';
      save();
    },
  };
}

/** `identity` is the template, seed, topic, kind and difficulty under which progress is noted. */
export function exercise({task, glyphs}, source, identity, changed = () => {}) {
  const record = recorder(identity, leaves(task).length, changed);
  const problem = {source, record, entries: new Map()};
  // The author of a typed problem should hear of what looks amiss in it.
  const cautions = one => (source.template ? '' : one.warnings);
  const guided = leaves(task).flatMap(one => (one.id ? part(one, typeset(cautions(one)), ...guide(one, problem, 4)) : guide(one, problem, 3)));
  return {record, elements: [typeset(glyphs + task.statement + cautions(task)), ...guided]};
}
