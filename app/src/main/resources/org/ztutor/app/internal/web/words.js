// Wording that the pages share. The titles of kinds and topics come from the engine.
import {h, option} from './dom.js';

const kindTitles = new Map([['multi-part', 'Problem in several parts']]);
const topicTitles = new Map();

export function learnTitles(kinds) {
  for (const kind of kinds) {
    kindTitles.set(kind.name, kind.title);
    topicTitles.set(kind.topic, kind.topicTitle);
  }
}

/** For what has no title, such as a topic that a user's template makes up. */
export const spaced = name => name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');

export const kindTitle = name => kindTitles.get(name) ?? spaced(name);

export const topicTitle = name => topicTitles.get(name) ?? spaced(name);

export const LEVELS = {1: 'Easy', 2: 'Medium', 3: 'Hard'};

export const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;

export const distinct = values => [...new Set(values)];

/** Kinds as a menu, grouped by topic. */
export const kindOptions = kinds => distinct(kinds.map(kind => kind.topic)).map(topic =>
  h('optgroup', {label: topicTitle(topic)},
    kinds.filter(kind => kind.topic === topic).map(kind => option(kind.name, kindTitle(kind.name)))));
