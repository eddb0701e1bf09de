"use strict";

// Compares a typed answer with the expected one by value. The page holds each expected answer as JSON.
const Answer = (() => {
  const { read, distance, size, over, Unreadable } = Formula;
  const USUAL_LETTERS = ["z", "s", "n", "k", "t", "T"];
  const WORDS = "exp ln sin cos tan sqrt abs atan acos delta pi inf infinity none no or deg degrees rad/s Hz".split(" ");
  const SAMPLES = 14;
  const NOISE = 1e-9;

  const plain = (text) => text.trim().toLowerCase().replace(/\s+/g, " ").replace(/\.$/, "");
  const infinity = (text) => /^([-+−]?)\s*(inf|infinity|∞)$/i.exec(text.trim());
  const isNone = (text) => /^(none|no|\[\s*\]|\{\s*\})$/.test(plain(text));

  // The values of the symbols at the given trial: z and s are complex, the index counts, and the rest are real.
  function trial(number, index) {
    const symbol = (name) => {
      if (index && (name === index || name === "n" || name === "k")) {
        return [number, 0];
      }
      const spread = (seed) => (Math.sin(seed * 12.9898 + number * 7.233) + 1) / 2;
      const seed = [...name].reduce((sum, c) => sum * 31 + c.charCodeAt(0), 0);
      const [radius, angle] = [0.6 + 2.4 * spread(seed), 0.4 + 2.3 * spread(seed + 0.5)];
      return name === "z" || name === "s" ? [radius * Math.cos(angle), radius * Math.sin(angle)] : [0.3 + spread(seed), 0];
    };
    return { symbol };
  }

  const isClose = (typed, wanted, doubt) => distance(typed, wanted) <= 1.05 * doubt + NOISE * size(wanted) + 1e-12;

  function sameFormula(text, expected, letters) {
    const [typedEnd, wantedEnd] = [infinity(text), infinity(expected.text)];
    if (typedEnd || wantedEnd) {
      return Boolean(typedEnd && wantedEnd) && /[-−]/.test(typedEnd[1]) === (wantedEnd[1] === "-");
    }
    const bare = text.replace(/\s*(°|deg|degrees|rad\/s|Hz|V)\s*$/, "");
    const [typed, wanted] = [read(bare, letters), read(expected.text, letters)];
    const trials = Array.from({ length: SAMPLES }, (_, number) => trial(number, expected.index));
    // Large terms that cancel leave noise in proportion to themselves, and not to the small sum.
    const noise = (number) => NOISE * Math.max(...trials.slice(0, number + 3).map((env) => size(wanted.value(env))));
    return trials.every((env, number) =>
      isClose(typed.value(env), wanted.value(env), typed.doubt(env) + (expected.index ? noise(number) : 0)));
  }

  // Cuts at the separators that stand outside all brackets.
  function cut(text, separator) {
    const pieces = [""];
    let depth = 0;
    for (const c of text) {
      depth += "([{".includes(c) ? 1 : ")]}".includes(c) ? -1 : 0;
      if (depth === 0 && separator.test(c)) {
        pieces.push("");
      } else {
        pieces[pieces.length - 1] += c;
      }
    }
    return pieces.map((piece) => piece.trim()).filter((piece) => piece);
  }

  function unwrap(text) {
    const inner = /^[[{](.*)[\]}]$/s.exec(text.trim());
    return inner && cut(text, /[,;\s]/).length === 1 ? inner[1] : text;
  }

  // A sign with a space on both sides joins two terms; one that touches only the next starts a new entry.
  function entries(text) {
    const row = unwrap(text);
    const separated = cut(row, /[,;]/);
    return separated.length > 1 ? separated : cut(row.replace(/\s*([*/^±=])\s*|\s*([-+−])\s+/g, "$1$2"), /\s/);
  }

  function sameList(text, expected, letters) {
    if (expected.items.length === 0 || isNone(text)) {
      return expected.items.length === 0 && isNone(text);
    }
    const whole = expected.items.length === 1 && cut(unwrap(text), /[,;]/).length === 1;
    const typed = (whole ? [unwrap(text)] : entries(text.replace(/,?\s*(\.\.\.|…)\s*$/, "")))
      .map((item) => item.replace(/^.*=/, "").replace("+/-", "±"))
      .flatMap((item) => (item.includes("±") ? [item.replace("±", "+"), item.replace("±", "-")] : [item]));
    const fits = (item, wanted) => same(item, wanted, letters);
    typed.forEach((item) => fits(item, expected.items[0]));
    if (typed.length !== expected.items.length) {
      return false;
    }
    if (expected.type === "ordered") {
      return typed.every((item, i) => fits(item, expected.items[i]));
    }
    const left = [...expected.items];
    return typed.every((item) => {
      const found = left.findIndex((wanted) => fits(item, wanted));
      return found >= 0 && left.splice(found, 1);
    });
  }

  function sameMatrix(text, expected, letters) {
    const body = unwrap(text);
    const lines = cut(body, /^\s*\[/.test(body) ? /[,;\s]/ : /;/);
    const wanted = expected.items.map((row) => row.items);
    const single = wanted[0].length === 1 && lines.length === wanted.length;
    const rows = lines.map((line) => (single ? [unwrap(line)] : entries(line)));
    const isVector = (matrix) => matrix.length === 1 || matrix.every((row) => row.length === 1);
    const shaped = (isVector(wanted) && isVector(rows)) || rows.every((row) => row.length === wanted[0].length);
    const [typed, cells] = [rows.flat(), wanted.flat()];
    return shaped && typed.length === cells.length && typed.every((cell, i) => same(cell, cells[i], letters));
  }

  function interval(text, variable) {
    const pair = /^[([](.*)[)\]]$/.exec(text);
    if (pair && !/[<>]/.test(text)) {
      return cut(pair[1], /[,;]/);
    }
    const sides = (text.includes(">") ? text.split(">").reverse() : text.split("<")).map((side) => side.trim());
    const at = sides.findIndex((side) => plain(side) === plain(variable));
    if (at < 0 || at > 1 || sides.length < 2 || sides.length > at + 2) {
      throw new Unreadable("unreadable");
    }
    return [sides[at - 1] ?? "-inf", sides[at + 1] ?? "inf"];
  }

  function sameRange(text, expected, letters) {
    if (expected.items.length === 0 || isNone(text)) {
      return expected.items.length === 0 && isNone(text);
    }
    if (/[≤≥=]/.test(text)) {
      return false; // The intervals are open.
    }
    const typed = cut(text.replace(/\bor\b|∪/g, ";"), /[;,]/).map((piece) => interval(piece, expected.text));
    const fits = (ends, wanted) => ends.length === 2 && ends.every((end, i) => same(end, wanted.items[i], letters));
    return typed.length === expected.items.length
      && expected.items.every((wanted) => typed.some((ends) => fits(ends, wanted)));
  }

  // The coefficient of each signal at each delay, counted from the latest sample.
  function coefficients(text, letters, signals) {
    const sides = text.split("=");
    if (sides.length !== 2) {
      throw new Unreadable("unreadable");
    }
    const difference = read(`(${sides[0]}) - (${sides[1]})`, letters, signals);
    const symbol = trial(0, "k").symbol;
    const samples = [];
    const rest = difference.value({ symbol, signal: (name, at) => (samples.push({ name, at }), [0, 0]) });
    const terms = samples.map(({ name, at }) => {
      const env = { symbol, signal: (other, when) => [other === name && when === at ? 1 : 0, 0] };
      return { name, at, value: difference.value(env), doubt: difference.doubt(env) };
    }).filter((term) => size(term.value) > 0 && size(rest) === 0);
    const latest = Math.max(...terms.map((term) => term.at));
    return new Map(terms.map((term) => [`${term.name} ${latest - term.at}`, term]));
  }

  function sameEquation(text, expected, letters) {
    const signals = [...new Set(expected.text.match(/\b[a-zA-Z]\d*(?=\()/g))];
    // A controller's equation may be typed like any system's, with y for its output and u for its input.
    const general = signals.join() === "u,e" && /y\s*[([]/.test(text) && !/e\s*[([]/.test(text);
    const own = general ? text.replace(/[yu](?=\s*[([])/g, (name) => (name === "y" ? "u" : "e")) : text;
    const [typed, wanted] = [own, expected.text].map((each) => coefficients(each, letters, signals));
    const [unit] = wanted.keys();
    if (typed.size !== wanted.size || ![...wanted.keys()].every((key) => typed.has(key))) {
      return false;
    }
    const relative = (term) => term.doubt / size(term.value);
    return [...wanted].every(([key, term]) => {
      const ratio = over(term.value, wanted.get(unit).value);
      const doubt = size(ratio) * (relative(typed.get(key)) + relative(typed.get(unit)));
      return isClose(over(typed.get(key).value, typed.get(unit).value), ratio, doubt);
    });
  }

  // Options go by their letters or numbers, or one by its text. A number that is also another option's text is refused.
  function judgeOptions(text, { options, text: right, says }) {
    const letter = (index) => String.fromCharCode(65 + index);
    const quoted = (words) => options.findIndex((option) => plain(option) === plain(words));
    const names = text.replace(/^(options?|answers?)\b\s*:?/i, "").split(/\band\b|[\s,;&()[\]]|\.(?!\d)/i).filter(Boolean);
    const named = names.map((name) => options.findIndex((_, i) => name.toUpperCase() === letter(i) || name === `${i + 1}`));
    const byName = named.length > 0 && !named.includes(-1);
    const chosen = byName ? named : [quoted(text)];
    if (chosen.includes(-1) || (byName && names.some((name, i) => /\d/.test(name) && ![-1, named[i]].includes(quoted(name))))) {
      return { verdict: "unreadable", detail: "", words: says.unreadable };
    }
    const verdict = [...new Set(chosen.map(letter))].sort().join(", ") === right ? "right" : "wrong";
    return { verdict, detail: "", words: says[verdict] };
  }

  function same(text, expected, letters) {
    switch (expected.type) {
      case "word":
        return expected.words.map(plain).includes(plain(text)) || expected.words.includes(text.replace(/\s/g, ""));
      case "ordered":
      case "unordered":
        return sameList(text, expected, letters);
      case "matrix":
        return sameMatrix(text, expected, letters);
      case "range":
        return sameRange(text, expected, letters);
      case "equation":
        return sameEquation(text, expected, letters);
      default:
        return !isNone(text) && sameFormula(text, expected, letters);
    }
  }

  // Turns a course's own letters into those of the expected answer, all at once, since two may be swapped.
  function inUsualLetters(text, usual, symbols) {
    const names = [...Object.keys(usual), ...symbols, ...WORDS].sort((a, b) => b.length - a.length);
    const pattern = new RegExp(`\\d[eE][-+]?\\d|e\\s*\\^|${names.map((name) => name.replace(/[^\p{L}\p{M}\p{N}_]/gu, "\\$&")).join("|")}`, "g");
    return text.replace(pattern, (name) => usual[name] ?? name);
  }

  // Gives { verdict, detail }, where the verdict is right, wrong, or the reason why the text cannot be read.
  function judge(typed, { value, symbols, usual }) {
    if (value.type === "option") {
      return judgeOptions(typed.trim(), value);
    }
    const labelled = value.type !== "equation" && value.type !== "range" && typed.split("=").length === 2;
    const text = (labelled ? typed.split("=")[1] : typed).replace(/^[^≈]*≈/, "").trim();
    const letters = [...new Set([...symbols, ...USUAL_LETTERS])];
    try {
      return { verdict: same(usual ? inUsualLetters(text, usual, symbols) : text, value, letters) ? "right" : "wrong", detail: "" };
    } catch (fault) {
      return { verdict: fault instanceof Unreadable ? fault.key : "unreadable", detail: fault.detail ?? "" };
    }
  }

  return { judge };
})();
