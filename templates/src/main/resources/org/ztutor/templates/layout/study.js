"use strict";

// Reveals the hints and steps of each problem in the order in which they stand.
for (const working of document.querySelectorAll(".working")) {
  const stages = [...working.querySelectorAll("[data-reveal]")];
  const [next, all, restart] = [".next", ".all", ".restart"].map((name) => working.querySelector(name));
  let shown = 0;

  const show = (count) => {
    shown = count;
    stages.forEach((stage, i) => (stage.hidden = i >= shown));
    next.hidden = all.hidden = shown === stages.length;
    restart.hidden = shown === 0;
    if (!next.hidden) {
      next.textContent = stages[shown].dataset.reveal;
    }
  };

  working.setAttribute("aria-live", "polite");
  next.addEventListener("click", () => {
    show(shown + 1);
    const focus = next.hidden ? restart : next;
    focus.focus({ preventScroll: true });
    focus.scrollIntoView({ block: "nearest" });
    stages[shown - 1].scrollIntoView({ block: "nearest" });
  });
  all.addEventListener("click", () => {
    const first = stages[shown];
    show(stages.length);
    first.focus();
  });
  restart.addEventListener("click", () => {
    show(0);
    next.focus();
  });
  show(0);
}

// Opens a step's theory card inside its hint, or closes it.
const cardLinks = [...document.querySelectorAll(".card-link")];
for (const link of cardLinks) {
  const card = document.getElementById(link.getAttribute("href").slice(1));
  link.setAttribute("aria-expanded", "false");
  link.addEventListener("click", (event) => {
    event.preventDefault();
    card.hidden = !card.hidden && link.nextElementSibling === card;
    link.after(card);
    cardLinks.forEach((each) => each.setAttribute("aria-expanded", each.nextElementSibling?.hidden === false));
    link.scrollIntoView({ block: "nearest" });
  });
}

// Gives a verdict beside each answer box that has been filled in.
for (const form of document.querySelectorAll("form.attempt")) {
  const say = (box, verdict, detail, words = form.dataset[verdict]) => {
    const note = document.getElementById(box.getAttribute("aria-describedby"));
    note.className = `verdict ${verdict}`;
    note.textContent = verdict ? words.replace("%s", () => detail) : "";
  };
  form.addEventListener("input", (event) => say(event.target, "", ""));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const boxes = [...form.querySelectorAll("input")];
    const filled = boxes.filter((box) => box.value.trim());
    if (filled.length === 0) {
      boxes[0].focus();
    }
    const judged = filled.map((box) => {
      const expected = JSON.parse(box.dataset.expected);
      return { box, expected, ...Answer.judge(box.value, expected) };
    });
    // Beside a design or a realization of the student's own, other values may be right, and the key's may not.
    const own = judged.filter(({ expected, verdict }) => expected.value.example && verdict !== "right");
    for (const { box, expected, verdict, detail, words } of judged) {
      const others = own.filter((other) => other.box !== box);
      const inDoubt = verdict === "right" ? expected.value.example?.type === "matrix" && others.length > 0
        : verdict === "wrong" && others.some((other) => other.verdict !== "wrong");
      say(box, inDoubt ? "unsure" : verdict, detail, inDoubt ? expected.says.unsure : words);
    }
  });
}
