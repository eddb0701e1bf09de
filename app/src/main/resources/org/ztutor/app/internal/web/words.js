// Friendlier names for what the engine and the bank offer. Anything not listed here is shown under its own name.
import {h, option} from './dom.js';

const TITLES = {
  'z-transform': 'z-transform',
  'inverse-z': 'Inverse z-transform',
  'value-theorems': 'Initial and final values',
  'response': 'Response of a system',
  'to-difference-equation': 'Difference equation of a system',
  'zeroing-inputs': 'Inputs that give no output',
  'discretize': 'Discrete equivalent of G(s)',
  'sampled-loop': 'Sampled-data loop',
  'sampled-data': 'Sampled-data systems',
  'hold': 'Frequency response of a hold',
  'pole-mapping': 'Poles from s to z and back',
  'gain-range': 'Range of stable gains',
  'steady-state-error': 'Steady-state error',
  'nyquist': 'Nyquist criterion',
  'margins': 'Gain and phase margins',
  'realize': 'State-space realization',
  'discretize-state-space': 'Discrete state-space model',
  'similarity': 'Change of state variables',
  'lyapunov': 'Lyapunov equation',
  'multi-part': 'Problem in several parts',
  'zoh': 'Zero-order hold',
  'foh': 'First-order hold',
  'over-z': 'X(z)/z',
  'twos-complement': 'Two’s complement',
  'jury': 'Jury’s test',
  'routh': 'Routh’s test',
  'ackermann': 'Ackermann’s formula',
  'hautus': 'Hautus’s test',
};

const GIVENS = {
  'X': 'transform', 'x': 'signal', 'h': 'impulse response', 'G': 'transfer function', 'P': 'polynomial in z',
  'L': 'loop transfer function', 'T': 'sampling period, s', 'A': 'state matrix', 'B': 'input matrix',
  'C': 'output matrix', 'D': 'feedthrough', 'Q': 'weight matrix', 'S': 'new state = S x', 'x0': 'initial state',
  's': 'pole in s', 'z': 'pole in z', 'zeta': 'damping ratio', 'wn': 'natural frequency, rad/s',
  'input': 'signal or value', 'initial': 'values, as {y(0): 1}', 'terms': 'samples to list',
  'plant': 'in s or z', 'controller': 'before the plant', 'sensor': 'in the feedback path',
  'poles': 'wanted, as a list', 'observer-poles': 'as a list', 'scaled': 'yes or no', 'diagrams': 'yes or no',
  'strictly-proper': 'yes or no',
};

export const LEVELS = {1: 'Easy', 2: 'Medium', 3: 'Hard'};

export const title = name => (Object.hasOwn(TITLES, name) ? TITLES[name] : capital(name.replaceAll('-', ' ')));

const capital = text => text.charAt(0).toUpperCase() + text.slice(1);

/** A given keeps the spelling of problem files, since the engine's messages call it by that. */
export const givenLabel = key => [key, Object.hasOwn(GIVENS, key) && h('span', {class: 'quiet'}, ` ${GIVENS[key]}`)];

export const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;

export const distinct = values => [...new Set(values)];

/** Kinds as a menu, grouped by topic. */
export const kindOptions = kinds => distinct(kinds.map(kind => kind.topic)).map(topic =>
  h('optgroup', {label: title(topic)},
    kinds.filter(kind => kind.topic === topic).map(kind => option(kind.name, title(kind.name)))));
