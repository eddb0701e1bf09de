// The exam that this tab is marking. Of an uploaded one it keeps the sheet of marks too, which the server holds only for a while.
import {call} from './api.js';
import {recall, remember} from './kept.js';
import {base64, manifestsIn} from './uploads.js';

const STORE = 'ztutor.marking';
const GONE = 410;
const MEGABYTES = {manifest: 12, marks: 2};

export function heldExam(changed) {
  let held = recall(STORE) ?? {};
  let manifest;

  function keep(now) {
    held = now;
    remember(STORE, held);
    changed();
  }

  const mayLeave = () => !held.untaken ||
    confirm('Some marks of the exam that is open have not been downloaded, and will be lost. Go on?');

  /** Does something with the exam's ticket. If the server has lost an upload, it is sent again with its marks. */
  async function withTicket(work) {
    try {
      return await work(held.ticket);
    } catch (fault) {
      if (fault.status !== GONE || !manifest) throw fault;
      const {ticket} = await call('mark/open', {manifest, marks: held.copy ?? ''});
      keep({...held, ticket});
      return work(ticket);
    }
  }

  async function found(name, body, entered) {
    const reply = await withTicket(ticket => call(name, {ticket, ...body}));
    const {copy} = reply.state;
    if (copy) keep({...held, copy, untaken: held.untaken || entered});
    return reply;
  }

  return {
    withTicket,
    isChosen: () => Boolean(held.ticket),
    hasCopy: () => Boolean(held.copy),
    hasUntakenMarks: () => Boolean(held.untaken),
    find: text => found('mark/find', {text}, false),
    enter: entry => found('mark/enter', entry, true),
    /** Gives whether it is now the exam of this ticket. */
    adopt(ticket) {
      if (ticket === held.ticket) return true;
      if (!mayLeave()) return false;
      manifest = undefined;
      keep({ticket});
      return true;
    },
    /** Likewise. Without a sheet, the one in an archive is taken. */
    async upload(file, sheet) {
      const inside = await manifestsIn(file, 'exam');
      const sent = await base64(inside.manifest, 'exam', MEGABYTES.manifest);
      const marks = sheet ?? inside.marks ? await base64(sheet ?? inside.marks, 'sheet', MEGABYTES.marks) : '';
      if (!mayLeave()) return false;
      const {ticket} = await call('mark/open', {manifest: sent, marks});
      manifest = sent;
      keep({ticket});
      return true;
    },
    take() {
      const sheet = new Blob([Uint8Array.from(atob(held.copy), letter => letter.charCodeAt(0))]);
      keep({...held, untaken: false});
      return sheet;
    },
  };
}
