import {h} from './dom.js';

/** A refusal. `key` names the field at fault and `column` the place in it, where the server knows them. */
export class Fault extends Error {
  constructor({message, key = '', column = 0, status = 0}) {
    super(sentence(message));
    this.key = key;
    this.column = column;
    this.status = status;
  }
}

/** The server's messages are written to follow "ztutor:". One that starts with a symbol keeps its case. */
export const sentence = message =>
  message.replace(/^(?:a(?= [a-z]{3})|[a-z]{2,}(?=[ ,]))/, word => word[0].toUpperCase() + word.slice(1))
    .replace(/[^.?!]$/, '$&.');

async function post(name, body) {
  const request = {method: 'POST', headers: {'Content-Type': 'application/json'}, body: JSON.stringify(body)};
  const response = await fetch(`api/${name}`, request).catch(() => {
    throw new Fault({message: 'the server does not answer; check that ztutor serve is still running, and try again'});
  });
  if (!response.ok) {
    throw new Fault(await response.json().catch(() => ({message: `the server refused this (${response.status})`})));
  }
  return response;
}

export const call = async (name, body = {}) => (await post(name, body)).json();

export const callForText = async (name, body) => (await post(name, body)).text();

export const callForFile = async (name, body, fileName) => new File([await (await post(name, body)).blob()], fileName);

export const download = async (name, body, fileName) => saveAs(await (await post(name, body)).blob(), fileName);

export function saveAs(blob, fileName) {
  const href = URL.createObjectURL(blob);
  h('a', {href, download: fileName}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const drawnSource = (template, seed) => ({kind: '', givens: {}, template, seed});

export const newSeed = () => crypto.getRandomValues(new Uint32Array(1))[0] % 1_000_000_000;
