import {call} from './api.js';
import {byId} from './dom.js';
import {examPage} from './exam.js';
import {markPage} from './mark.js';
import {mockPage} from './mock.js';
import {ownPage} from './own.js';
import {practisePage} from './practise.js';
import {solvePage} from './solve.js';
import {learnCards, theoryPage} from './theory.js';
import {learnTitles} from './words.js';

/** The address is #page?key=value. Each page keeps its own state while another is shown. */
function route(pages, moveFocus) {
  const [, wanted, query] = location.hash.match(/^#?([^?]*)\??(.*)$/s);
  const name = Object.hasOwn(pages, wanted) ? wanted : 'solve';
  const arriving = byId(name).hidden;
  for (const link of document.querySelectorAll('nav a')) {
    const page = link.hash.slice(1);
    byId(page).hidden = page !== name;
    if (page === name) {
      link.setAttribute('aria-current', 'page');
      document.title = `${link.textContent} · ztutor`;
    } else {
      link.removeAttribute('aria-current');
    }
  }
  if (arriving && moveFocus) {
    byId(name).querySelector('h1').focus();
    scrollTo(0, 0);
  }
  pages[name].open(new URLSearchParams(query));
}

document.querySelector('.skip').addEventListener('click', event => {
  event.preventDefault();
  byId('main').focus();
});

try {
  const course = await call('course');
  learnTitles(course.kinds);
  learnCards(course.cards);
  const mark = markPage();
  const exam = examPage(course, mark.take);
  const pages = {
    solve: solvePage(course, exam.addProblem), own: ownPage(course), practise: practisePage(course), mock: mockPage(course),
    theory: theoryPage(course), exam, mark,
  };
  addEventListener('hashchange', () => route(pages, true));
  route(pages, false);
} catch (fault) {
  byId('trouble').textContent = fault.message;
}
