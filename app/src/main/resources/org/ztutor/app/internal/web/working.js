// A solution's pieces as elements. `level` is that of the headings of the steps.
import {h, heading, typeset} from './dom.js';

export const stepTitle = (move, level, ...words) =>
  heading(level, {class: 'step-title'}, h('span', {class: 'badge'}, move.number), ' ', ...words);

export const stepList = (moves, level) => h('ol', {class: 'steps'}, moves.map(move => wholeStep(move, level)));

export const wholeStep = (move, level) => h('li', {class: 'step'},
  stepTitle(move, level, typeset(move.title)), typeset(move.opening),
  move.steps.length > 0 && stepList(move.steps, level + 1), typeset(move.closing));

export const result = task =>
  h('div', {class: 'result'}, h('p', {class: 'eyebrow'}, 'Answer'), typeset(task.answers));

export const part = (task, ...more) =>
  h('div', {class: 'part'}, h('h3', {}, `Part (${task.id})`), typeset(task.statement), ...more);

/** The problem's parts, or else the problem itself, which as a part has no name. */
export const leaves = task => (task.parts.length ? task.parts : [{...task, id: ''}]);
