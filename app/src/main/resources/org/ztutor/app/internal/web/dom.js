// Builds the elements of the page. Text always goes in as text; only `typeset` takes HTML, and only the server's.

export const byId = id => document.getElementById(id);

let ids = 0;
export const freshId = () => `e${++ids}`;

/** An element. Attributes that start with "on" are listeners; false and undefined are left out. */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) {
      element.addEventListener(name.slice(2), value);
    } else if (value !== false && value !== undefined) {
      element.setAttribute(name, value === true ? '' : value);
    }
  }
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

export function typeset(html) {
  const template = document.createElement('template');
  template.innerHTML = html;
  return template.content;
}

export const heading = (level, attributes, ...children) => h(`h${Math.min(6, level)}`, attributes, ...children);

export const button = (text, onclick, attributes = {}) => h('button', {type: 'button', onclick, ...attributes}, text);

export const option = (value, text) => h('option', {value}, text);

/** Replaces a menu's options, keeping its choice if that is still among them. */
export function offer(select, options, wanted = select.value) {
  select.replaceChildren(...options);
  select.value = wanted;
  if (select.selectedIndex < 0) select.selectedIndex = 0;
}

/** The width of an element in em, for which the server breaks long formulas. */
export const room = element => Math.floor(element.clientWidth / parseFloat(getComputedStyle(element).fontSize));

/** Runs a button's work once at a time. It is not disabled meanwhile, since that would drop the keyboard's focus. */
export async function busy(control, work) {
  if (control.getAttribute('aria-disabled')) return;
  control.setAttribute('aria-disabled', 'true');
  try {
    await work();
  } finally {
    control.removeAttribute('aria-disabled');
  }
}

export function onSubmit(form, control, work) {
  form.addEventListener('submit', event => {
    event.preventDefault();
    busy(control, work);
  });
}

/** Calls `work` when typing pauses, and never while an earlier call is still out. */
export function whenIdle(work, pause = 250) {
  let timer;
  let running = false;
  const later = () => {
    clearTimeout(timer);
    timer = setTimeout(async () => {
      if (running) return later();
      running = true;
      try {
        await work();
      } finally {
        running = false;
      }
    }, pause);
  };
  return later;
}

export function moveTo(element) {
  element.tabIndex = -1;
  element.focus({preventScroll: true});
  element.scrollIntoView({block: element.offsetHeight > innerHeight * 0.7 ? 'start' : 'nearest'});
}

/** Puts a message beside a control, or with no message takes it away. */
export function blame(control, message, beside = control.closest('.field') ?? control.parentElement) {
  const id = `${control.id}-fault`;
  byId(id)?.remove();
  control.removeAttribute('aria-invalid');
  const described = (control.getAttribute('aria-describedby') ?? '').split(' ').filter(other => other && other !== id);
  if (message) {
    control.setAttribute('aria-invalid', 'true');
    beside.append(h('p', {id, class: 'notice bad', role: 'alert'}, message));
    described.unshift(id);
  }
  control.setAttribute('aria-describedby', described.join(' '));
}

/** A box for a formula. It grows with its text, Enter submits it, and `mark` points at one letter, counted from 1. */
export function formulaBox(attributes, text = '') {
  const copy = h('div', {class: 'copy', 'aria-hidden': 'true'});
  const input = h('textarea', {
    rows: 1, spellcheck: 'false', autocapitalize: 'off', autocomplete: 'off', autocorrect: 'off', enterkeyhint: 'go',
    ...attributes,
  });
  const mark = column => {
    const typed = `${input.value} `;
    const at = Math.min(typed.length - 1, input.value.length - input.value.trimStart().length + column - 1);
    copy.replaceChildren(...(column ? [typed.slice(0, at), h('mark', {}, typed[at]), typed.slice(at + 1)] : [typed]));
  };
  input.value = text;
  input.addEventListener('input', () => mark(0));
  input.addEventListener('keydown', event => {
    if (event.key === 'Enter' && !event.isComposing && !event.shiftKey) {
      event.preventDefault();
      input.form.requestSubmit();
    }
  });
  mark(0);
  return {element: h('div', {class: 'typing'}, copy, input), input, mark};
}
