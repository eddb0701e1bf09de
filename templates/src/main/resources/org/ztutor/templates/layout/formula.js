"use strict";

// Reads a formula as it is typed on paper, and evaluates it over the complex numbers, which are [real, imaginary].
const Formula = (() => {
  const add = (a, b) => [a[0] + b[0], a[1] + b[1]];
  const minus = (a) => [-a[0], -a[1]];
  const times = (a, b) => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
  const size = (a) => Math.hypot(a[0], a[1]);
  const distance = (a, b) => size(add(a, minus(b)));
  const over = (a, b) => times(a, [b[0] / size(b) / size(b), -b[1] / size(b) / size(b)]);
  const exp = (a) => [Math.exp(a[0]) * Math.cos(a[1]), Math.exp(a[0]) * Math.sin(a[1])];
  const ln = (a) => [Math.log(size(a)), Math.atan2(a[1] + 0, a[0])];
  const sin = (a) => [Math.sin(a[0]) * Math.cosh(a[1]), Math.cos(a[0]) * Math.sinh(a[1])];
  const cos = (a) => [Math.cos(a[0]) * Math.cosh(a[1]), -Math.sin(a[0]) * Math.sinh(a[1])];
  const power = (a, b) => {
    if (a[1] === 0 && b[1] === 0 && (a[0] >= 0 || Number.isInteger(b[0]))) {
      return [a[0] ** b[0], 0];
    }
    return exp(times(b, ln(a)));
  };
  const real = (f) => (a) => [f(a[0]), 0];

  const FUNCTIONS = {
    exp, ln, sin, cos,
    tan: (a) => over(sin(a), cos(a)),
    sinh: (a) => times([0, -1], sin(times([0, 1], a))),
    cosh: (a) => cos(times([0, 1], a)),
    sqrt: (a) => power(a, [0.5, 0]),
    abs: (a) => [size(a), 0],
    atan: real(Math.atan),
    acos: real(Math.acos),
    u: real((x) => (x > -1e-9 ? 1 : 0)),
    delta: real((x) => (Math.abs(x) < 1e-9 ? 1 : 0)),
  };
  const OPERATIONS = {
    ...FUNCTIONS,
    "+": add,
    "-": (a, b) => add(a, minus(b)),
    // A step that is off hides whatever it multiplies, even a negative power of zero.
    "*": (a, b) => (size(a) === 0 || size(b) === 0 ? [0, 0] : times(a, b)),
    "/": over,
    "^": power,
    "°": (a) => times(a, [Math.PI / 180, 0]),
    negative: minus,
  };
  const CONSTANTS = { pi: [Math.PI, 0], e: [Math.E, 0], j: [0, 1], i: [0, 1] };
  const GREEK = ("αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau φphi "
    + "χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΦPhi ΨPsi ΩOmega").split(" ").map((pair) => [pair[0], pair.slice(1)]);
  const PASTED = {
    ...Object.fromEntries(GREEK),
    "·": "*", "⋅": "*", "×": "*", "÷": "/", "[": "(", "]": ")", "{": "(", "}": ")", "√": "sqrt", "′": "'",
  };
  const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿᵏ";

  // A fault of the typed text; its key names the words that explain it.
  class Unreadable extends Error {
    constructor(key, detail = "") {
      super(key);
      this.key = key;
      this.detail = detail;
    }
  }

  const onKeyboard = (typed) => typed
    .replace(/[−–]/g, "-")
    .replace(/\*\*/g, "^")
    .replace(/_\{(\w+)\}/g, "_$1")
    .replace(/./g, (sign) => PASTED[sign] ?? sign)
    .replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿᵏ]+/g, (run) => `^(${[...run].map((c) => "0123456789-+nk"[RAISED.indexOf(c)]).join("")})`)
    .replace(/[₀-ₜ]+/g, (run) => `_${run.normalize("NFKC")}`)
    .replace(/(?<![\d.])[¼-¾⅐-⅞]/g, (part) => `(${part.normalize("NFKC").replace("⁄", "/")})`)
    .replace(/step(?=\()|u_?s(?=\([nk])|(?<![\w.^/])1(?=\([nk]\s*(-\s*\d+\s*)?\))/g, "u")
    .replace(/arc(?=tan|cos)/g, "a")
    .replace(/(\d),(\d)/g, "$1.$2");

  // Each way of typing a name with the name, longest first. A name's own spelling comes before another's.
  function spellings(names) {
    const others = (name) => [name.replace("omega", "w"), name.replace(/^w/, "omega")]
      .flatMap((each) => [each, each.replace("_", ""), each.replace(/^([a-zA-Z]+)(\d)/, "$1_$2")]);
    return [...names.map((name) => [name, name]), ...names.flatMap((name) => others(name).map((other) => [other, name]))]
      .sort((a, b) => b[0].length - a[0].length);
  }

  function tokens(typed, letters) {
    const names = spellings([...letters, ...Object.keys(FUNCTIONS), ...Object.keys(CONSTANTS)]);
    const found = [];
    for (let rest = onKeyboard(typed).trim(); rest; ) {
      const spaced = /^\s/.test(rest);
      rest = rest.trimStart();
      const number = /^(\d+\.?\d*|\.\d+)([eE][-+]?\d+(?![\d.]))?/.exec(rest)?.[0];
      const [spelt, name] = names.find(([known]) => rest.startsWith(known))
        ?? names.find(([known]) => rest.toLowerCase().startsWith(known.toLowerCase())) ?? [];
      const token = number ?? spelt ?? /^[-+*/^()|°]/.exec(rest)?.[0];
      if (!token) {
        throw new Unreadable("unknown", [...rest][0]);
      }
      found.push({ text: number ?? name ?? token, number: Boolean(number), name: !number && Boolean(name), spaced });
      rest = rest.slice(token.length);
    }
    return found;
  }

  const node = (sign, ...operands) => ({ sign, operands });

  // Each rule gives a tree of { sign, operands }, whose leaves also have digits, a letter or a constant.
  class Reader {
    constructor(text, letters, signals) {
      this.tokens = tokens(text, [...letters, ...signals]);
      this.letters = letters;
      this.signals = signals;
      this.at = 0;
      this.bars = 0;
    }

    take(sign) {
      const next = this.tokens[this.at];
      return next?.text === sign && ++this.at > 0;
    }

    startsFactor() {
      const next = this.tokens[this.at];
      return next && (next.number || next.name || next.text === "(" || (next.text === "|" && this.bars === 0));
    }

    sum() {
      let total = this.product();
      for (let negative; (negative = this.take("-")) || this.take("+"); ) {
        total = node(negative ? "-" : "+", total, this.product());
      }
      return total;
    }

    product() {
      let total = this.signed();
      for (;;) {
        if (this.take("/")) {
          const right = this.signed();
          const next = this.tokens[this.at];
          if (this.startsFactor() && !(right.digits && next.spaced) && next.text !== "u" && next.text !== "delta") {
            throw new Unreadable("ambiguous");
          }
          total = node("/", total, right);
        } else if (this.take("*") || this.startsFactor()) {
          const [before, next] = [this.tokens[this.at - 1], this.tokens[this.at]];
          // 2 3 is no product, and neither z2 nor x1 is meant as one.
          if (next?.number && (before.number || (!next.spaced && this.letters.includes(before.text)))) {
            throw new Unreadable("unreadable");
          }
          total = node("*", total, this.signed());
        } else {
          return total;
        }
      }
    }

    signed() {
      if (this.take("-")) {
        return node("negative", this.signed());
      }
      this.take("+");
      const first = this.tokens[this.at];
      const base = this.atom();
      if (!this.take("^")) {
        return this.take("°") ? node("°", base) : base;
      }
      const exponent = this.signed();
      const [last, next] = [this.tokens[this.at - 1], this.tokens[this.at]];
      const runsOn = last.text !== ")" && next?.name && !next.spaced && this.letters.includes(next.text);
      if (runsOn && !(last.number && this.letters.includes(first.text))) {
        throw new Unreadable("ambiguous");
      }
      return node("^", base, exponent);
    }

    bracket(open = "(", close = ")") {
      const inner = this.take(open) && this.sum();
      if (!inner || !this.take(close)) {
        throw new Unreadable("unreadable");
      }
      return inner;
    }

    // In sin 2n, the argument ends at the next space, sign or function.
    argument() {
      if (this.tokens[this.at]?.text === "(") {
        return this.bracket();
      }
      let total = this.signed();
      for (let next; (next = this.tokens[this.at])?.name && !next.spaced && !(next.text in FUNCTIONS); ) {
        total = node("*", total, this.signed());
      }
      const next = this.tokens[this.at];
      if (next?.text === "/" || (this.startsFactor() && !(next.text in FUNCTIONS))) {
        throw new Unreadable("ambiguous");
      }
      return total;
    }

    atom() {
      const token = this.tokens[this.at];
      if (token?.text === "|") {
        this.bars++;
        const inner = this.bracket("|", "|");
        this.bars--;
        return node("abs", inner);
      } else if (!token?.number && !token?.name) {
        return this.bracket();
      }
      this.at++;
      const name = token.text;
      if (token.number) {
        return { ...node("number"), digits: name };
      } else if (this.signals.includes(name)) {
        return { ...node("signal", this.bracket()), name };
      } else if (name in FUNCTIONS && !(this.letters.includes(name) && this.tokens[this.at]?.text !== "(")) {
        return node(name, name === "sqrt" ? this.atom() : this.argument());
      }
      return this.letters.includes(name) ? { ...node("letter"), name } : { ...node("constant"), value: CONSTANTS[name] };
    }
  }

  // The surroundings give symbol(name), signal(name, real part, argument), and how far each number has been moved.
  function evaluate(tree, env) {
    const operands = tree.operands.map((operand) => evaluate(operand, env));
    switch (tree.sign) {
      case "number":
        return [Number(tree.digits) + (env.moved?.get(tree) ?? 0), 0];
      case "letter":
        return env.symbol(tree.name);
      case "signal":
        return env.signal(tree.name, operands[0][0], operands[0]);
      default:
        return tree.value ?? OPERATIONS[tree.sign](...operands);
    }
  }

  function read(text, letters, signals = []) {
    const reader = new Reader(text, letters, signals);
    const tree = reader.sum();
    if (reader.at < reader.tokens.length) {
      throw new Unreadable("unreadable");
    }
    return { tree, value: (env) => evaluate(tree, env) };
  }

  return { read, evaluate, add, times, distance, size, over, Unreadable };
})();
