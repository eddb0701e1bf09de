// What the tab keeps, so that a reload does not lose it. Every page works without, where the browser has no room.
const WORKING = 'ztutor.working';
const MOST = 50;

/** Undefined if nothing readable is kept. */
export function recall(key) {
  try {
    return JSON.parse(sessionStorage.getItem(key)) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key, value) {
  try {
    sessionStorage.setItem(key, JSON.stringify(value));
  } catch {
    // It lasts until the page is left.
  }
}

const workings = () => [recall(WORKING)].flat().filter(Array.isArray);

/** A student's own lines. */
export const drafts = name => ({
  load: () => String(new Map(workings()).get(name) ?? ''),
  save: text => remember(WORKING, [...workings().filter(([other]) => other !== name), [name, text]].slice(-MOST)),
});
