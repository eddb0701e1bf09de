"use strict";

// Takes a typed answer apart: sentences, labels and units from round its formulas, and lists and matrices into entries.
const Typed = (() => {
  const NONE = new RegExp("^(none|(there (is|are) |it has |has )?no( (?!un)\\w+){1,6}|the outputs fix no .*|only the zero input.*"
    + "|(the [a-z ]+ |it )?(does ?n[o']?t|do ?n[o']?t) (exist|apply|converge|settle)|the magnitude never falls.*|dne|n/a|undefined"
    + "|not (defined|applicable)|non ?existent|empty( set)?|never( stable)?|nothing|diverges|oscillates|∅|\\{ ?\\}|\\[ ?\\])$");
  const SUBJECT = new RegExp("^(?!.*\\b(no|not|never|cannot|except|unless)\\b)([\\p{L}'’-]+,? ){1,8}?"
    + "(is|are|equals?|lies?|must be above|converges( for| when| if)?|(?<=(pole|zero|point)s? )at)"
    + "( (about|approximately|roughly|at|of type|spanned by|multiples of|given by|equal to))* ", "iu");
  const VALIDITY = /(?:\s*[,;]\s*|\s+)\(?\s*(?:(?:for|if|when)\s+(?:all\s+)?)?[nk]\s*([≥>=])\s*(\d{1,3})(\s*,\s*\d[\d,\s]*…)?\s*\)?\s*(?:[,;]|$|and\b)/gi;
  const REPEATED = /\s*\(?\s*(?:(double|twice|repeated)|(triple|thrice)|(?:(?<=\()[x×]|multiplicity)\s*(\d))(?: (?:pole|root|zero))?\s*\)?\s*$/i;
  const COUNTED = /(?<=\d) +(samples?|steps?|bits?|states?|poles?|encirclements?|(1 ?)?\/ ?s(ec)?|s(ec)?(\^\(?-[12]\)?|⁻[¹²]))$/i;
  const COUNTS = ["zero", "one", "two", "three", "four"];
  const LATEX = {
    cdot: "*", times: "*", pm: "±", le: "≤", leq: "≤", ge: "≥", geq: "≥", lt: "<", gt: ">", infty: "∞", approx: "=", angle: "∠",
    cup: "∪", in: "∈", dots: "…", ldots: "…", cdots: "…", left: "", right: "", quad: " ", mathrm: "", text: "",
  };
  // Each unit: how it is spelt, its name, what it measures, and its size in the unit that a bare number has.
  const UNITS = [
    ["°|deg(?:rees?|s)?", "°", "angle", Math.PI / 180],
    ["rad(?:ians?|s)? ?(?:/|per) ?s(?:ec(?:ond)?)?", "rad/s", "frequency", 1],
    ["rad(?:ians?|s)?", "rad", "angle", 1],
    ["db|decibels?", "dB", "level", 1],
    ["khz", "kHz", "frequency", 2000 * Math.PI],
    ["hz|hertz", "Hz", "frequency", 2 * Math.PI],
    ["mv", "mV", "voltage", 0.001],
    ["v(?:olts?)?", "V", "voltage", 1],
    ["%|per ?cent", "percent", "share", 0.01],
    ["ms", "ms", "time", 0.001],
    ["s(?:ec(?:ond)?s?)?", "s", "time", 1],
  ].map(([spelt, name, measures, size]) => ({
    name, measures, size, pattern: new RegExp(`(?<=[\\d.)\\sπ]|pi)\\s*(${spelt})(?: ?(?:/|per) ?(?:sample|bit|lsb|step|level))?$`, "i"),
  }));

  const refuse = (key = "unreadable") => {
    throw new Formula.Unreadable(key);
  };

  // Words without the sentence round them: "The loop is stable, since ..." is "stable".
  const plain = (text) => text.normalize("NFKC").toLowerCase().replace(/’/g, "'")
    .replace(/(?<=[a-z])[-_](?=[a-z])|\s+/g, " ").trim().replace(/[.!]$/, "")
    .replace(" isn't ", " is not ")
    .replace(/^(internally .*), though its transfer function is stable$/, "$1")
    .replace(/(?<=[a-z])(,|;| \(| because| since| as )(?!.*(stable|marginal|able\b)).*/, "")
    .replace(/^(so |hence |thus |therefore )?(internally )?(it|p|(the |this )?(closed loop |sampled |feedback )?(system|loop|closed loop|pair|model|matrix))( is|'s) (only )?/, "");

  const isNone = (text) => NONE.test(plain(text.replace(/.*=/, "")));

  // With one sign for each meaning, no LaTeX, and no caption or full stop.
  function tidied(typed) {
    let text = typed.replace(/\$|\\[,;!]/g, " ").replace(/\^\{?\\circ\}?/g, "°")
      .replace(/\\begin\{[bp]?matrix\}(.*?)\\end\{\w+\}/gs, (_, body) => `[${body.replace(/&/g, ", ").replace(/\\\\/g, "; ")}]`);
    const group = "\\s*\\{((?:[^{}]|\\{(?:[^{}]|\\{[^{}]*\\})*\\})*)\\}";
    for (const fraction = new RegExp(`\\\\[dt]?frac${group}${group}`); fraction.test(text); ) {
      text = text.replace(fraction, "(($1)/($2))");
    }
    return text.replace(/\\([a-zA-Z]+)/g, (_, name) => LATEX[name] ?? ` ${name}`)
      .replace(/[−–]/g, "-").replace(/[≈≃≅]|~=/g, "=").replace(/<=|=</g, "≤").replace(/>=/g, "≥")
      .replace(/\+\/?-(?=\s*[\d.ji(])/g, "±").replace(/\.\.\.|⋯/g, "…").replace(/\n/g, ";").replace(/\s+/g, " ").trim()
      .replace(/^(?!yes\b|no\b)[\p{L}_ ()-]{1,40}:/iu, "")
      .replace(/(?<!\d)\.$|(?<=\d\.\d+)\.$/, "").trim();
  }

  const withoutSubject = (text) => (isNone(text) ? text : text
    .replace(/^(?!.*\b(?:not|unstable|negative)\b)[\p{L} ]+ where (?:each of )?(.+) is positive$/iu, "$1")
    .replace(SUBJECT, "").replace(/^(about|approx\.?|approximately|roughly) /i, ""));

  // The last side of a chain of equalities, or the polynomial that is set to zero.
  function withoutLabel(text) {
    const sides = text.split("=").map((side) => side.trim());
    if (sides.length > 1 && sides.at(-1) === "0" && /[zws]\s*[-+^²³]/.test(sides.at(-2))) {
      sides.pop();
    }
    if ((sides.length > 2 && /[,;]\s|\band\b/.test(sides.at(-2))) || (sides.length > 1 && /[([]\s*[nk]\s*[-+]/.test(sides[0]))) {
      refuse();
    }
    return sides.at(-1).replace(/^~/, "");
  }

  // A formula without its unit, and what turns its value into one in the key's unit.
  function measured(text, usual, symbols) {
    const bare = symbols.length === 0 && !usual ? text.replace(COUNTED, "") : text;
    const unit = UNITS.find(({ pattern, measures }) => pattern.test(bare) && !symbols.includes(pattern.exec(bare)[1])
      && (measures !== "time" || usual === "s" || (symbols.length === 0 && /\d +\w+$/.test(bare))));
    if (!unit) {
      return { text: bare, convert: (value) => value };
    }
    const key = UNITS.find(({ name }) => name === usual);
    if (key && key.measures !== unit.measures) {
      refuse();
    }
    // A frequency whose key has no unit is in whichever one the problem uses.
    const factor = key ? unit.size / key.size : unit.measures === "frequency" ? 1 : unit.size;
    return {
      text: bare.replace(unit.pattern, ""),
      convert: (value) => (unit.name === "dB" && !key ? [10 ** (value[0] / 20), 0] : value.map((part) => part * factor)),
    };
  }

  // A formula that is said to hold from some index on, or at one, is zero elsewhere.
  function gated(text) {
    const pieces = [];
    let start = 0;
    for (const found of text.matchAll(VALIDITY)) {
      const from = Number(found[2]) + (found[1] === ">" ? 1 : 0);
      const gate = found[1] === "=" && !found[3] ? "delta" : "u";
      pieces.push(`(${withoutLabel(text.slice(start, found.index))})*${gate}(n-${from})`);
      start = found.index + found[0].length;
    }
    const rest = text.slice(start);
    const ended = pieces.length > 0 && /^\s*((and )?0,? (otherwise|else(where)?))?\s*$/i.test(rest);
    return [...pieces, ...(ended ? [] : [withoutLabel(rest)])].join(" + ");
  }

  // One entry, as { text, convert } with a text that the parser takes.
  function entry(typed, key, symbols) {
    const text = (key.index ? gated(typed) : withoutLabel(typed.replace(/[,;]?\s*(for\s+|roc:?\s*)?\|z\|\s*>.*$/i, "")))
      .replace(/^(type|rank|order)\b/i, "").trim();
    const polar = /^([^∠]+)∠(.+)$/.exec(text.replace(/(?<=∠.*)\s*deg(rees?)?$/, "°").replace(/(?<=∠.*)\s*rad$/, ""));
    if (polar) {
      return { text: `(${polar[1]})*e^(j*(${polar[2]}))`, convert: (value) => value };
    }
    return measured(COUNTS.includes(text.toLowerCase()) ? `${COUNTS.indexOf(text.toLowerCase())}` : text, key.unit, symbols);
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
    const inner = /^[[{(](.*)[\]})]$/.exec(text.trim())?.[1] ?? "";
    let depth = 0;
    return inner && [...inner].every((c) => (depth += "([{".includes(c) ? 1 : ")]}".includes(c) ? -1 : 0) >= 0) ? inner.trim() : text.trim();
  }

  // A sign with a space on both sides joins two terms; one that touches only the next starts a new entry.
  function cells(row) {
    const separated = cut(row, /,/);
    const tight = row.replace(/\s*([*/^±=∠])\s*|\s*([-+])\s+/g, "$1$2").replace(/(?<=[\d)])\s+(?=[ij]\b)|(?<=[-+±][ij])\s+/g, "");
    return separated.length > 1 ? separated : cut(tight, /\s/);
  }

  const bothSigns = (text) => (text.includes("±") ? [text.replace("±", "+"), text.replace("±", "-")] : [text]);

  // Samples that say which they are may come in any order.
  function byIndex(samples) {
    const indices = samples.map((sample) => Number(/^\p{L}[([_]?(\d+)[)\]]?\s*=/u.exec(sample)?.[1]));
    return indices.some(Number.isNaN) ? samples : samples.map((_, n) => samples[indices.indexOf(n)] ?? refuse());
  }

  // The entries of a list, each as often as it is said to occur. Where a space may be a product, it parts nothing.
  function list(typed, spacesPart) {
    const text = typed.replace(/,?\s+(and|or)\s+/gi, ", ").replace(/[,\s]*…\s*(?=[\]})]?$)/, "");
    const bare = unwrap(text.split("=").length === 2 ? text.split("=")[1] : text);
    const pieces = cut(bare, bare.includes(";") ? /;/ : /,/);
    const spaced = pieces.length === 1 && spacesPart && !bare.includes("=") && !REPEATED.test(bare);
    return (spaced ? cells(bare) : pieces).flatMap((item) => {
      const said = REPEATED.exec(item);
      const names = item.split("=").filter((side) => /^\s*\p{L}_?\p{N}\s*$/u.test(side)).length;
      const times = said ? Number(said[3] ?? (said[1] ? 2 : 3)) : Math.max(1, names);
      return Array(times).fill(bothSigns(item.replace(REPEATED, ""))).flat();
    });
  }

  const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));

  // The entries of a matrix, row by row. In a column of formulas a space is a product.
  function rows(typed, column) {
    if (/^[^[]*=[^[]*[,;][^[]*=[^[]*$/.test(typed)) {
      return [list(typed, false)];
    }
    const text = withoutLabel(typed);
    const diagonal = /^diag\s*[([{](.*)[)\]}]$/i.exec(text);
    const turned = /^(\[.*\])(\.?'|\^\{?T\}?|ᵀ)$/.exec(text);
    const scaled = !/[a-zδ]\[/.test(text) && /^([^[]+?)\s*\*?\s*(\[.*[,;\s].*\])$/.exec(text);
    if (diagonal) {
      return list(diagonal[1], true).map((along, i, all) => all.map((_, j) => (i === j ? along : "0")));
    } else if (turned) {
      return transposed(rows(turned[1], false));
    } else if (scaled) {
      return rows(scaled[2], column).map((row) => row.map((cell) => `(${scaled[1] === "-" ? "-1" : scaled[1]})*(${cell})`));
    }
    const body = unwrap(text);
    const lines = /^\[.*\]$/.test(body) ? cut(body.replace(/\]\s*\[/g, "],["), /[,;]/).map(unwrap) : cut(body, /;/);
    const all = lines.map((line) => (column && (lines.length > 1 || column === "single") ? cut(line, /,/) : cells(line)));
    return all.length > 0 && all.every((row) => row.length === all[0].length) ? all : refuse();
  }

  return { refuse, plain, isNone, tidied, withoutSubject, withoutLabel, entry, cut, bothSigns, byIndex, list, rows, transposed };
})();
