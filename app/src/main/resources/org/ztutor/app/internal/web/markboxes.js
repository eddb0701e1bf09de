// One student's script: a box for each mark, beside its scheme.
import {call} from './api.js';
import {blame, button, freshId, h, typeset} from './dom.js';
import {followForm} from './following.js';

const CONFLICT = 409;

/** NaN if it is no plain number. The server reads more, such as 7/10, and has the last word. */
const numberIn = text => (/^-?(\d+[.,]?\d*|[.,]\d+)$/.test(text) ? Number(text.replace(',', '.')) : NaN);

function objection(text, most) {
  if (numberIn(text) > most) return `${text} is above the maximum of ${most}.`;
  return numberIn(text) >= 0 || /^([\p{Nd}.,٫ ]*½|[\p{Nd}.,٫]+ ?\/ ?[\d.,]+|[^\0-~]*)$/u.test(text) ? '' : `Type a mark from 0 to ${most}.`;
}

/** `desk.save` writes one mark and gives the row as it then is; `desk.move` goes so many boxes on. */
function markBox(slot, saved, desk) {
  const id = `mark-${freshId()}`;
  const input = h('input', {id, 'data-slot': slot.name, inputmode: 'decimal', autocomplete: 'off', enterkeyhint: 'next'});
  const state = h('span', {class: 'saving', role: 'status'});
  const faults = h('div', {class: 'mark-fault'});
  const scheme = h('div', {class: 'mark-scheme'}, h('p', {class: 'quiet'}, 'Working out the scheme…'));
  const element = h('div', {class: 'slot'},
    h('div', {class: 'mark-box'}, h('label', {for: id}, h('b', {}, slot.name), h('span', {class: 'unseen'}, ` out of ${slot.most}`)),
      input, h('span', {'aria-hidden': 'true'}, `/ ${slot.most}`), state, faults), scheme);
  let sent = saved;
  let overruled = false;
  let follow;

  const typed = () => input.value.trim();
  function tell(word, message) {
    state.textContent = word;
    state.dataset.state = message ? 'bad' : word.toLowerCase();
    blame(input, message, faults);
    desk.changed();
  }
  const showSaved = () => {
    input.value = sent = saved;
    tell(saved && (objection(saved, slot.most) ? 'Not counted' : 'Saved'), objection(saved, slot.most));
  };

  async function write(text) {
    try {
      saved = (await desk.save(slot.name, text, saved)).marks[slot.name] ?? '';
      if (typed() === text) showSaved();
    } catch (fault) {
      if (fault.status === CONFLICT) {
        overruled = true;
        saved = await desk.reread(slot.name).catch(() => saved);
      }
      sent = undefined;
      tell('Not saved', `${fault.message} ${overruled ? 'Enter here saves yours instead, and Esc keeps theirs.' : 'Enter here tries again, and Esc gives up.'}`);
    }
  }

  /** Gives whether the marker may go on. */
  function commit() {
    const text = typed();
    if (text === sent) return true;
    if (overruled) return false;
    if (objection(text, slot.most)) {
      tell('Not saved', objection(text, slot.most));
      return false;
    }
    sent = text;
    tell('Saving…');
    desk.queue(() => write(text));
    return true;
  }

  function openFollowing() {
    if (!follow) return;
    follow.element.hidden = false;
    follow.focus();
  }

  input.addEventListener('focus', () => input.select());
  input.addEventListener('input', () => (typed() === saved && sent === saved ? showSaved() : tell('')));
  input.addEventListener('blur', commit);
  input.addEventListener('keydown', event => {
    const step = {Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1}[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    if (step) {
      event.preventDefault();
      if (event.key === 'Enter') overruled = false;
      if (commit()) desk.move(input, step);
      else input.select();
    } else if (event.key === 'Tab' && !event.shiftKey && typed() !== sent && objection(typed(), slot.most) && !input.ariaInvalid) {
      event.preventDefault();
      commit();
      input.select();
    } else if (event.key === 'Escape') {
      overruled = false;
      showSaved();
      input.select();
    } else if (/^[f?]$/i.test(event.key)) {
      event.preventDefault();
      openFollowing();
    }
  });

  return {
    slot, element, input, showSaved,
    isSaved: () => typed() === saved,
    value: () => (objection(saved, slot.most) ? NaN : numberIn(saved)),
    fail: fault => scheme.replaceChildren(h('p', {class: 'notice bad'}, fault.message)),
    show({scheme: html, values}, ask) {
      follow = values.length > 0 && followForm(slot.name, values, ask, () => {
        follow.element.hidden = true;
        input.focus();
      });
      // Tab goes from mark to mark, so the button has a key of its own.
      scheme.replaceChildren(h('div', {}, h('div', {class: 'maths'}, typeset(html)), follow && [
        button('Follow a wrong value (F)', openFollowing, {class: 'follow', tabindex: -1}), follow.element]));
    },
  };
}

/** The boxes of `slots` for the student in `row`. `page` hears of each new state, and when the last box is left. */
export function markedScript(exam, row, slots, page) {
  const who = {id: row.id, code: row.code};
  const total = h('p', {id: 'mark-total'});
  const glyphs = h('div');
  let saving = Promise.resolve();
  const boxes = slots.map(slot => markBox(slot, row.marks[slot.name] ?? '', {
    queue: work => saving = saving.then(work),
    async save(name, mark, was) {
      const {rows, state} = await exam.enter({...who, slot: name, mark, was});
      page.update(state);
      return rows[0];
    },
    reread: async name => (await exam.find(row.id)).rows[0]?.marks[name] ?? '',
    move(input, step) {
      const next = boxes[boxes.findIndex(box => box.input === input) + step];
      if (next) focus(next);
      else page.leave();
    },
    changed() {
      const sum = values => Number(values.reduce((a, b) => a + b, 0).toFixed(4));
      const given = boxes.map(box => box.value()).filter(Number.isFinite);
      const open = boxes.length - given.length;
      total.textContent = `${sum(given)} of ${sum(slots.map(one => one.most))}${open ? `, ${open} to go` : ''}`;
    },
  }));

  function focus(box) {
    box.input.focus({preventScroll: true});
    box.element.scrollIntoView({block: box.element.offsetHeight > innerHeight * 0.6 ? 'start' : 'nearest'});
  }

  async function loadSchemes() {
    for (const question of new Set(slots.map(slot => slot.question))) {
      if (!total.isConnected) return;
      const own = boxes.filter(box => box.slot.question === question);
      const asked = ticket => ({ticket, ...who, question});
      try {
        const reply = await exam.withTicket(ticket => call('mark/scheme', asked(ticket)));
        glyphs.append(typeset(reply.glyphs));
        own.forEach(box => box.show(reply.parts[box.slot.part], (value, typed, width) =>
          exam.withTicket(ticket => call('mark/follow', {asked: asked(ticket), part: box.slot.part, value, typed, width}))));
        // The schemes push the boxes down as they arrive.
        boxes.filter(box => box.input === document.activeElement && box.slot.question >= question).forEach(focus);
      } catch (fault) {
        own.forEach(box => box.fail(fault));
      }
    }
  }

  return {
    row,
    isSaved: () => boxes.every(box => box.isSaved()),
    /** Waits for the marks that are on their way. If one is not saved it takes the focus, and this gives false. */
    async settle() {
      await saving;
      const open = boxes.find(box => !box.isSaved());
      if (open) focus(open);
      return !open;
    },
    showIn(place, focused) {
      const name = row.name && row.name !== row.id ? row.name : row.name ? row.id : `Variant ${row.code}`;
      place.replaceChildren(
        h('div', {class: 'script-head'}, h('h2', {}, h('bdi', {}, name), ' ',
          row.name && h('span', {class: 'quiet'}, name === row.id ? `variant ${row.code}` : `${row.id} · ${row.code}`)), total),
        glyphs, ...boxes.map(box => box.element));
      boxes.forEach(box => box.showSaved());
      if (focused && boxes.length) focus(boxes.find(box => !box.input.value) ?? boxes[0]);
      loadSchemes();
    },
  };
}
