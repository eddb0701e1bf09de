// A timed mock exam: no hints, and no marks until it is handed in.
import {answerBoxes} from './answers.js';
import {call, drawnSource} from './api.js';
import {busy, byId, h, moveTo, onSubmit, room, typeset} from './dom.js';
import {keptPaper, score, setPaper} from './mockpaper.js';
import {load, note, recentSlips, withSlips} from './progress.js';
import {slipList} from './slips.js';
import {count, distinct, kindTitle, topicTitle} from './words.js';
import {leaves, part} from './working.js';

const MARKS = 10;
const LAST_MINUTES = 5;

const clock = seconds => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;

const rounded = marks => Math.round(marks * 10) / 10;

/** A question with its boxes, which write into `question.typed` as the student types. */
async function sheetOf(question, index, save) {
  const source = drawnSource(question.template, question.seed);
  const {task, glyphs} = await call('read', {source, width: room(byId('mock-width'))});
  const boxes = leaves(task).flatMap(one => answerBoxes(one.asks, () => ({source, part: one.id, step: '', shown: 0, entries: []}))
    .map(box => ({...box, part: one.id, kind: one.kind})));
  for (const box of boxes) {
    box.input.value = question.typed[box.part]?.[box.name] ?? '';
    box.input.dispatchEvent(new Event('input'));
    box.input.oninput = box.input.onchange = () => {
      (question.typed[box.part] ??= {})[box.name] = box.typed();
      save();
    };
  }
  const inputs = one => (one.asks.length ? boxes.filter(box => box.part === one.id).map(box => box.element)
    : [h('p', {class: 'help'}, 'Answer this on paper. It is not marked here.')]);
  const worth = h('span', {class: 'quiet worth'}, `${MARKS} marks`);
  const element = h('div', {class: 'card mock-question'},
    h('h2', {}, `Question ${index + 1} `, worth),
    question.again && h('p', {class: 'help again'}, 'You slipped on a problem like this.'),
    h('div', {class: 'maths'}, typeset(glyphs + task.statement), leaves(task).map(one => (one.id ? part(one, ...inputs(one)) : inputs(one)))));
  return {question, source, boxes, worth, element};
}

/** Judges a question, part by part, and shows its marks. Gives what it earned, and its entry for the record of progress. */
async function mark({question, source, boxes, worth, element}) {
  const filled = boxes.filter(box => box.typed());
  const entries = distinct(filled.map(box => box.part)).map(id => ({
    part: id, step: '', typed: Object.fromEntries(filled.filter(box => box.part === id).map(box => [box.name, box.typed()])),
  }));
  const {typed, again, ...identity} = question;
  let entry = {...identity, helped: false, mistakes: []};
  const all = [];
  for (const one of entries) {
    const {marks, glyphs} = await call('judge', {source, ...one, shown: 0, entries, width: room(byId('mock-width'))});
    const own = boxes.filter(box => box.part === one.part);
    marks.forEach(marked => own.find(box => box.name === marked.name).show(marked, glyphs));
    entry = withSlips(entry, marks, own[0].kind);
    all.push(...marks);
  }
  boxes.filter(box => !box.typed()).forEach(box => box.show({verdict: 'blank', reading: '', feedback: 'Not answered.'}, ''));
  const earned = MARKS * score(all, boxes.length);
  worth.textContent = `${rounded(earned)} of ${MARKS} marks`;
  element.querySelector('.review')?.remove();
  element.append(h('p', {class: 'review'},
    h('a', {href: `#practise?problem=${question.template}&seed=${question.seed}`}, 'Go through it with hints, or check your working')));
  return {earned, entry: filled.length > 0 && {...entry, outcome: boxes.every(box => box.isRight()) ? 'unaided' : 'shown'}};
}

export function mockPage({templates}) {
  const kept = keptPaper(templates);
  const tell = fault => byId('mock-fault').textContent = fault?.message ?? '';
  const markable = templates.filter(one => one.markable);
  let paper;
  let sheets = [];
  let timer;

  const save = () => kept.save(paper) || tell({message: 'This browser cannot save the exam, so do not reload the page.'});

  function stage(name) {
    byId('mock-start').hidden = name !== 'start';
    byId('mock-bar').hidden = name !== 'sitting';
    byId('mock-result').hidden = name !== 'marked';
    if (name !== 'sitting') clearInterval(timer);
  }

  function offerStart() {
    sheets = [];
    byId('mock-questions').replaceChildren();
    const slips = recentSlips(load().problems);
    byId('mock-slips').replaceChildren(slips.length ? slipList(slips, templates)
      : h('p', {class: 'quiet'}, 'None yet. Slips that you make in Practise, in your own problems and here come back in the next mock exam.'));
    stage('start');
  }

  function tick() {
    const left = Math.max(0, Math.ceil((paper.ends - Date.now()) / 1000));
    byId('mock-clock').textContent = `${clock(left)} left`;
    const warning = left <= 60 * LAST_MINUTES ? `Under ${LAST_MINUTES} minutes` : '';
    if (byId('mock-warning').textContent !== warning) byId('mock-warning').textContent = warning;
    if (!left) busy(byId('hand-in'), handIn);
  }

  /** The answers are fixed first, so a marking that fails can be asked for again. */
  async function handIn() {
    clearInterval(timer);
    paper.handedIn ??= Math.min(Date.now(), paper.ends);
    save();
    sheets.flatMap(sheet => sheet.boxes).forEach(({input}) => input[input.matches('select') ? 'disabled' : 'readOnly'] = true);
    byId('mock-clock').textContent = 'Marking…';
    try {
      const marked = await Promise.all(sheets.map(mark));
      const entries = marked.map(one => one.entry).filter(Boolean);
      if (!paper.noted) entries.forEach(note);
      paper.noted = true;
      tell();
      save();
      report(marked.reduce((sum, one) => sum + one.earned, 0), recentSlips(entries));
    } catch (fault) {
      byId('mock-clock').textContent = 'Not marked yet';
      tell(fault);
    }
  }

  function report(earned, slips) {
    const total = MARKS * sheets.length;
    const minutes = Math.max(1, Math.round((paper.handedIn - paper.began) / 60_000));
    const mended = sheets.filter(sheet => sheet.question.again && sheet.boxes.every(box => box.isRight()));
    byId('mock-score').textContent = `${rounded(earned)} of ${total} marks (${Math.round(100 * earned / total)} %)`;
    byId('mock-report').replaceChildren(h('div', {},
      h('p', {}, paper.handedIn < paper.ends ? `You took ${count(minutes, 'minute')}.` : 'The time ran out, and your paper was handed in.',
        ' Each answer is marked below.'),
      mended.length > 0 && h('p', {class: 'notice good'},
        `Right this time: ${distinct(mended.map(sheet => kindTitle(sheet.question.kind))).join('; ')}.`),
      slips.length > 0 && [h('h3', {class: 'eyebrow'}, 'Your slips, and what to read'), slipList(slips, templates)]));
    stage('marked');
    if (!byId('mock').hidden) moveTo(byId('mock-score'));
  }

  /** The clock of a new paper starts only when its questions are there. */
  async function sit(next) {
    sheets = await Promise.all(next.questions.map((question, index) => sheetOf(question, index, save)));
    paper = {began: Date.now(), ends: Date.now() + 60_000 * next.minutes, ...next};
    tell();
    save();
    byId('mock-questions').replaceChildren(...sheets.map(sheet => sheet.element));
    stage('sitting');
    if (paper.handedIn) return busy(byId('hand-in'), handIn);
    timer = setInterval(tick, 1000);
    moveTo(sheets[0].element.firstChild);
    return tick();
  }

  byId('mock-topics').append(...distinct(markable.map(one => one.topic)).map(topic =>
    h('label', {class: 'tick'}, h('input', {type: 'checkbox', value: topic}), topicTitle(topic))));
  onSubmit(byId('mock-form'), byId('mock-begin'), () => {
    const topics = [...byId('mock-topics').querySelectorAll(':checked')].map(box => box.value);
    const offered = markable.filter(one => !topics.length || topics.includes(one.topic));
    return sit(setPaper(offered, load().problems, Number(byId('mock-minutes').value))).catch(tell);
  });
  // Enter in a box must not hand the paper in.
  byId('mock-questions').addEventListener('submit', event => event.preventDefault());
  byId('hand-in').addEventListener('click', () => {
    const blank = sheets.flatMap(sheet => sheet.boxes).filter(box => !box.typed()).length;
    if (paper.handedIn || !blank || confirm(`You have left ${count(blank, 'answer')} blank. Hand in all the same?`)) busy(byId('hand-in'), handIn);
  });
  byId('mock-again').addEventListener('click', () => {
    kept.save(paper = null);
    offerStart();
    byId('mock-begin').focus();
  });

  return {
    open() {
      if (paper) return;
      paper = kept.load();
      if (!paper) return offerStart();
      stage('');
      sit(paper).catch(fault => {
        paper = null;
        offerStart();
        tell(fault);
      });
    },
  };
}
