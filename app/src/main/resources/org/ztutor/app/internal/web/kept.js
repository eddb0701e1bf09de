// What the tab keeps of a student's typing, so that a reload does not lose it.
const KEY = 'ztutor.working';
const MOST = 50;

function all() {
  try {
    return new Map(JSON.parse(sessionStorage.getItem(KEY)));
  } catch {
    return new Map();
  }
}

export const drafts = name => ({
  load: () => String(all().get(name) ?? ''),
  save(text) {
    try {
      sessionStorage.setItem(KEY, JSON.stringify([...[...all()].filter(([other]) => other !== name), [name, text]].slice(-MOST)));
    } catch {
      // The text is still in its box.
    }
  },
});
