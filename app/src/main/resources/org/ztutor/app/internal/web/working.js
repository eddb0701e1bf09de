// A solution's pieces as elements.
import {h, typeset} from './dom.js';

export const stepTitle = (move, ...words) =>
  h('p', {class: 'step-title'}, h('span', {class: 'badge'}, move.number), ' ', ...words);

export const stepList = moves => h('ol', {class: 'steps'}, moves.map(wholeStep));

export const wholeStep = move => h('li', {class: 'step'},
  stepTitle(move, typeset(move.title)), typeset(move.opening),
  move.steps.length > 0 && stepList(move.steps), typeset(move.closing));

export const result = task =>
  h('div', {class: 'result'}, h('p', {class: 'eyebrow'}, 'Answer'), typeset(task.answers));

export const part = (task, ...more) =>
  h('div', {class: 'part'}, h('h3', {}, `Part (${task.id})`), typeset(task.statement), ...more);
