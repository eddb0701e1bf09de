import {call, download, drawnSource, newSeed} from './api.js';
import {busy, byId, h, moveTo, offer, option, room} from './dom.js';
import {exercise} from './exercise.js';
import {showOverview} from './overview.js';
import {forget, load} from './progress.js';
import {distinct, kindTitle, LEVELS, topicTitle} from './words.js';

export function practisePage({templates}) {
  const menus = {topic: byId('topic'), kind: byId('practise-kind'), difficulty: byId('difficulty')};
  const tell = fault => byId('practise-fault').textContent = fault?.message ?? '';
  let current;
  let wanted;

  /** Each menu offers only what the ones above it leave, so every selection has a problem. Gives its templates. */
  function narrow(selection = {}) {
    let left = templates;
    for (const [key, menu] of Object.entries(menus)) {
      const values = distinct(left.map(one => String(one[key])));
      const options = key === 'difficulty'
        ? values.sort().map(level => option(level, LEVELS[level]))
        : values.map(name => option(name, key === 'kind' ? kindTitle(name) : topicTitle(name)));
      offer(menu, [option('', `Any ${key}`), ...options], selection[key]);
      left = left.filter(one => !menu.value || String(one[key]) === menu.value);
    }
    return left;
  }

  const go = template => location.hash = `practise?${new URLSearchParams({problem: template.code, seed: newSeed()})}`;

  /** Prefers the templates that the student has met least. */
  function draw(selection) {
    const met = [...load().problems.map(one => one.template), current?.template.code];
    const times = template => met.filter(code => code === template.code).length;
    const fitting = narrow(selection);
    const fewest = Math.min(...fitting.map(times));
    const fresh = fitting.filter(template => times(template) === fewest);
    go(fresh[newSeed() % fresh.length]);
  }

  const overview = () => showOverview(templates, next => draw({kind: '', ...next, difficulty: next.difficulty ?? ''}));

  async function pose(code, seed) {
    const source = wanted = drawnSource(code, seed);
    const page = await call('work', {source, width: room(byId('exercise'))});
    if (source !== wanted) return;
    const template = templates.find(one => one.code === code);
    const {topic, kind, difficulty} = template;
    const {record, elements} = exercise(page, source, {template: code, seed, topic, kind, difficulty}, overview);
    current = {template, source, record, link: location.hash};
    byId('exercise-title').textContent = `${kindTitle(template.kind)} · ${LEVELS[template.difficulty]}`;
    byId('exercise').replaceChildren(...elements);
    byId('exercise').dataset.seed = seed;
    byId('exercise-tools').hidden = false;
    tell();
    moveTo(byId('exercise-title'));
    if (byId('exercise').getBoundingClientRect().top > innerHeight / 2) byId('exercise-title').scrollIntoView();
  }

  narrow();
  byId('exercise').append(h('p', {class: 'empty'}, 'Choose a topic and ask for a new problem, or follow the suggestion below.'));
  byId('practise-form').addEventListener('change', () => narrow());
  byId('practise-form').addEventListener('submit', event => {
    event.preventDefault();
    draw();
  });
  byId('another').addEventListener('click', () => go(current.template));
  byId('exercise-pdf').addEventListener('click', ({target}) => busy(target, () => {
    current.record.helped();
    return download('pdf', current.source, `${current.template.kind}.pdf`).catch(tell);
  }));
  byId('forget').addEventListener('click', () => {
    if (!confirm('Clear all the progress that this browser has kept?')) return;
    forget();
    overview();
    byId('draw').focus();
  });
  addEventListener('storage', overview);

  return {
    open(query) {
      overview();
      if (!query.has('problem')) {
        if (current) history.replaceState(null, '', current.link);
      } else if (!/^\d{1,15}$/.test(query.get('seed'))) {
        tell({message: 'This link is incomplete. Ask for a new problem instead.'});
      } else if (location.hash !== current?.link) {
        pose(query.get('problem'), Number(query.get('seed'))).catch(tell);
      }
    },
  };
}
