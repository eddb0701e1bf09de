"use strict";

// Judges a typed answer by the standard of ztutor check. The page holds each expected answer as JSON.
const Answer = (() => {
  const WORDS = "exp ln sin cos tan sqrt abs atan acos delta pi inf infinity none no or and deg degrees rad/s Hz".split(" ");
  const VERDICTS = [
    [/^(marginal(ly)?|critical(ly)?|neutral(ly)?|borderline)( stable| stability)?$/, "marginal"],
    [/^(asymptotically |strictly )?stable$/, "stable"],
    [/^[ui]nstable$/, "unstable"],
  ];
  const SHORT = { pd: "positivedefinite", nd: "negativedefinite", psd: "positivesemidefinite", nsd: "negativesemidefinite" };
  const FORMS = ["expanded", "lowest", "few", "samples"];

  const verdictOf = (same) => (same ? "right" : "wrong");
  const isNone = (key) => key.words?.[0] === "none" || key.items?.length === 0;

  // The typed word as the key would spell it.
  function word(text, { shape, choices = {}, properties = [] }) {
    const plain = Typed.plain(text.replace(/^[\p{L} ]+=/u, ""));
    const joined = plain.replace(/ /g, "");
    const [, not, un, property] = /^(not |non ?)?(?:completely |fully |state |bibo |asymptotically )*(un)?(.*)$/.exec(plain);
    const chosen = Object.keys(choices).find((spelt) => Typed.plain(spelt).replace(/ /g, "") === (SHORT[joined] ?? joined));
    if (chosen) {
      return choices[chosen];
    } else if (shape === "truth" && /^(yes|true|y|no|false|n)([,;:].*)?$/.test(plain)) {
      return /^[yt]/.test(plain) ? "yes" : "no";
    } else if (properties.includes(property)) {
      return Boolean(not) === Boolean(un) ? "yes" : "no";
    }
    const found = shape === "code" ? /^(?:0b)?([01]+)(?:_?\(?2\)?|b)?$/.exec(joined)?.[1]
      : shape === "verdict" ? VERDICTS.find(([pattern]) => pattern.test(plain))?.[1] : undefined;
    return found ?? Typed.refuse();
  }

  // A list of samples may be shorter or longer than the key's.
  function samples(text, key, { least, further = [] }, values, isKey) {
    const typed = /z\s*[\^⁻]|\/\s*z/.test(text)
      ? Fractions.series(values.read(Typed.withoutLabel(text).replace(/[-+]?\s*…$/, "")).tree, values.point(0))
      : Typed.byIndex(Typed.list(text, true));
    const known = isKey ? [...key.items, ...further] : key.items;
    const count = Math.min(typed.length, known.length);
    if (!values.inOrder(typed.slice(0, count), known.slice(0, count))) {
      return "wrong";
    }
    return typed.length > known.length ? "unsure" : count < least ? "few" : "right";
  }

  // A finite sequence may be listed from index 0.
  function sequence(text, key, values) {
    const bare = text.replace(/^\p{L}([([][nk][)\]])?\s*=\s*/u, "");
    if (!/^[[{]?\s*-?[\d./]+((, ?| )-?[\d./]+)+[,… ]*[\]}]?$/.test(bare) || /^[^,]*\d,\d+$/.test(bare)) {
      return verdictOf(values.formula(text, key));
    }
    const listed = Typed.list(bare, true);
    const impulses = listed.map((sample, n) => `(${sample})*delta(n-${n})`).join(" + ");
    const early = { ...key, text: `(${key.text})*u(${listed.length - 1}-n)` };
    const isStart = listed.length > 2 && !key.text.includes("delta") && values.formula(impulses, early);
    return values.formula(impulses, key) ? "right" : isStart ? "samples" : "wrong";
  }

  // What the typed text is beside one value, be that the key, another right one or the result of a slip.
  function compare(text, key, expected, values, isKey) {
    if (key.type === "word" && !isNone(key)) {
      return verdictOf(word(text, expected) === key.words[0]);
    } else if (Typed.isNone(text) || Typed.plain(text) === expected.none) {
      return verdictOf(isNone(key));
    } else if (isNone(key)) {
      return /[\d∞]|\binf/.test(text) ? "wrong" : "unsure";
    }
    switch (key.type) {
      case "ordered":
        if (key.items[0].items) {
          const rows = Typed.cut(Typed.withoutLabel(text).replace(/^\[(.*)\]$/, "$1").replace(/\],\s*\[/g, "];["), /;/);
          return verdictOf(rows.length === key.items.length && rows.every((row, i) => values.inOrder(Typed.list(row, true), key.items[i].items)));
        }
        return expected.shape === "samples" ? samples(text, key, expected, values, isKey) : ordered(text, key, expected, values);
      case "unordered":
        return verdictOf(values.inAnyOrder(Typed.list(text, values.symbols.length === 0), key.items));
      case "matrix":
        return verdictOf(values.matrix(text, key));
      case "range":
        return Conditions.range(text, key, values);
      case "region":
        return Conditions.region(text, key, values);
      case "equation":
        return verdictOf(values.equation(text, key));
      default:
        return key.index ? sequence(text, key, values) : verdictOf(values.inOrder(Typed.bothSigns(text), [key]));
    }
  }

  // Where zeros at the end say nothing, both lists are filled up with them.
  function ordered(text, key, { padded }, values) {
    const typed = Typed.list(text, true);
    const filled = (items, zero) =>
      Array.from({ length: padded ? Math.max(typed.length, key.items.length) : items.length }, (_, i) => items[i] ?? zero);
    return verdictOf(values.inOrder(filled(typed, "0"), filled(key.items, { text: "0" })));
  }

  // Whether an answer with the right value has the form that is asked for.
  function hasForm(text, key, { form }, values) {
    const keys = key.items?.flatMap((row) => row.items) ?? [key];
    return (key.items ? values.rows(text, key).flat() : [text]).every((typed, i) => {
      const [own, right] = [Typed.entry(typed, keys[i], values.symbols).text, keys[i].text].map((each) => values.read(each).tree);
      const variable = values.symbols.includes("s") ? "s" : "z";
      return form === "expanded" ? Fractions.isExpanded(own, right, variable, values.point(0)) : Fractions.isLowest(own, right, values.point(0));
    });
  }

  // Options go by their letters or numbers, or one by its text. A number that is also another option's text is refused.
  function judgeOptions(text, { options, text: right, says }) {
    const letter = (index) => String.fromCharCode(65 + index);
    const quoted = (words) => options.findIndex((option) => option.toLowerCase() === words.toLowerCase().replace(/\$/g, ""));
    const names = text.replace(/^(options?|answers?)\b\s*[:=]?/i, "").split(/\band\b|[\s,;&()[\]]|\.(?!\d)/i).filter(Boolean);
    const named = names.map((name) => options.findIndex((_, i) => name.toUpperCase() === letter(i) || name === `${i + 1}`));
    const byName = named.length > 0 && !named.includes(-1);
    const chosen = byName ? named : [quoted(text)];
    if (chosen.includes(-1) || (byName && names.some((name, i) => /\d/.test(name) && ![-1, named[i]].includes(quoted(name))))) {
      return { verdict: "unreadable", detail: "", words: says.unreadable };
    }
    const verdict = verdictOf([...new Set(chosen.map(letter))].sort().join(", ") === right);
    return { verdict, detail: "", words: says[verdict] };
  }

  // Turns a course's own letters into those of the expected answer, all at once, since two may be swapped.
  function inUsualLetters(text, usual, symbols) {
    const names = [...Object.keys(usual), ...symbols, ...WORDS].sort((a, b) => b.length - a.length);
    const pattern = new RegExp(`\\d[eE][-+]?\\d|e\\s*\\^|${names.map((name) => name.replace(/[^\p{L}\p{M}\p{N}_]/gu, "\\$&")).join("|")}`, "g");
    return text.replace(pattern, (name) => usual[name] ?? name);
  }

  // Within a name such as G1G2(z) the blocks may stand in any order, and a gain may stand right before it.
  function withKnownBlocks(text, symbols) {
    const sorted = (name) => name.split(/(?=[A-Z(])/).sort().join();
    const known = (name) => symbols.find((symbol) => sorted(symbol) === sorted(name));
    return text.replace(/(?:[A-Z](?:_?\{?[a-z0-9₀-₉]{0,3}\}?))+\(z\)/g, (typed) => {
      const name = typed.normalize("NFKC").replace(/[_{}]/g, "");
      const [, gain, blocks] = /^(K[a-z\d]*)?(.*)$/.exec(name);
      return known(name) ?? (known(blocks) ? `${gain} ${known(blocks)}` : Typed.refuse("unsure"));
    });
  }

  // The mathematics of a typed text, without what may stand round this answer.
  function bare(typed, { shape, symbols, signals, usual, radius, bound }) {
    let text = Typed.tidied(typed);
    if (["truth", "verdict", "code", "keyword"].includes(shape)) {
      return text;
    }
    text = Typed.withoutSubject(text);
    text = usual ? inUsualLetters(text, usual, symbols) : text;
    if (radius) {
      return text.replace(/^(?:roc\s*=?\s*|for |all z with )?(?:(?:\|\s*z\s*\||abs\(z\))\s*>([^<>]+)|([^<>]+)<\s*\|z\|(?:\s*[<≤]\s*(?:∞|inf\w*))?)$/i, "$1$2")
        .replace(/^((all|every) z,? (but|except) (z ?= ?)?0|((all|every) )?z ?(≠|!=) ?0)$/i, "0");
    } else if (bound) {
      return text.replace(/^(.*=)?\s*±|^\|[\p{L}_]+\|\s*≤/u, "");
    } else if (signals) {
      return text.replace(/\(?d\/dz\)? *(?:[([]([A-Z])\(z\)[)\]]|([A-Z])\(z\))|d([A-Z])(?:\(z\))? *\/ *dz/g, " $1$2$3'(z)");
    }
    return symbols.some((name) => name.endsWith("(z)")) ? withKnownBlocks(text.replace(/^[^=]*=/, ""), symbols) : text;
  }

  // The name of what is found, and the words for a slip.
  function finding(typed, expected) {
    const { value, also = [], slips = [] } = expected;
    const key = value.example ?? value;
    const values = new Values(expected);
    const text = bare(typed, expected);
    const is = (other) => {
      try {
        return compare(text, other, expected, values, false) === "right";
      } catch {
        return false;
      }
    };
    const condition = expected.vanishes ? text.replace(/^([^=]*)=([^=]*)$/, "$1 - ($2)") : text;
    if (also.some(is) || (expected.scales && !Typed.isNone(text) && values.multiple(condition, key))) {
      return ["right"];
    }
    const found = compare(text, key, expected, values, true);
    if (found === "right" && expected.form && !hasForm(text, key, expected, values)) {
      return [expected.form];
    }
    const slip = found === "wrong" && slips.find((each) => is(each.value));
    const decided = !value.example || expected.scales || key.type === "region" || also.length > 0 || Typed.isNone(text) || isNone(key);
    return slip ? ["wrong", slip.words] : [found === "wrong" && !decided ? "unsure" : found];
  }

  // Gives { verdict, detail, words }. The verdict is right, wrong, form, unsure, or why the text cannot be read.
  function judge(typed, expected) {
    if (expected.value.type === "option") {
      return judgeOptions(typed.trim(), expected.value);
    }
    try {
      const [found, words = expected.says[found]] = finding(typed, expected);
      return { verdict: FORMS.includes(found) ? "form" : found === "ends" ? "wrong" : found, detail: "", words };
    } catch (fault) {
      const verdict = fault instanceof Formula.Unreadable ? fault.key : "unreadable";
      return { verdict, detail: fault.detail ?? "", words: expected.says[verdict] };
    }
  }

  return { judge };
})();
