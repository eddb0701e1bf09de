"use strict";

// Reads a formula as it is typed on paper, and evaluates it over the complex numbers, which are [real, imaginary].
const Formula = (() => {
  const add = (a, b) => [a[0] + b[0], a[1] + b[1]];
  const minus = (a) => [-a[0], -a[1]];
  const times = (a, b) => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
  const size = (a) => Math.hypot(a[0], a[1]);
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
    sqrt: (a) => power(a, [0.5, 0]),
    abs: (a) => [size(a), 0],
    atan: real(Math.atan),
    acos: real(Math.acos),
    u: real((x) => (x > -1e-9 ? 1 : 0)),
    delta: real((x) => (Math.abs(x) < 1e-9 ? 1 : 0)),
  };
  const CONSTANTS = { pi: [Math.PI, 0], e: [Math.E, 0], j: [0, 1], i: [0, 1] };
  const PASTED = {
    "−": "-", "–": "-", "·": "*", "⋅": "*", "×": "*", "÷": "/", "**": "^", "[": "(", "]": ")", "{": "(", "}": ")",
    "π": "pi", "δ": "delta", "ω": "w", "√": "sqrt",
  };
  const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿᵏ";

  // A fault of the typed text; its key names the words that explain it.
  class Unreadable extends Error {
    constructor(key, detail = "") {
      super(key);
      this.key = key;
      this.detail = detail;
    }
  }

  function tokens(typed, letters) {
    const text = typed
      .replace(/\*\*|[−–·⋅×÷[\]{}πδω√]/g, (sign) => PASTED[sign])
      .replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿᵏ]+/g, (run) => `^(${[...run].map((c) => "0123456789-nk"[RAISED.indexOf(c)]).join("")})`)
      .replace(/(\d),(\d)/g, "$1.$2");
    const names = [...letters, ...Object.keys(FUNCTIONS), ...Object.keys(CONSTANTS)].sort((a, b) => b.length - a.length);
    const found = [];
    for (let rest = text.trim(); rest; ) {
      const spaced = /^\s/.test(rest);
      rest = rest.trimStart();
      const number = /^(\d+\.?\d*|\.\d+)([eE][-+]?\d+(?![\d.]*[a-zA-Z(]))?/.exec(rest)?.[0];
      const name = names.find((known) => rest.startsWith(known))
        ?? names.find((known) => rest.toLowerCase().startsWith(known.toLowerCase()));
      const token = number ?? name ?? /^[-+*/^()]/.exec(rest)?.[0];
      if (!token) {
        throw new Unreadable("unknown", [...rest][0]);
      }
      found.push({ text: token, number: Boolean(number), name: !number && Boolean(name), spaced });
      rest = rest.slice(token.length);
    }
    return found;
  }

  // Half a unit in the last place of a decimal, but never more than rounding to three digits allows.
  function slack(text, alone) {
    const [digits, exponent = "0"] = text.toLowerCase().split("e");
    const value = Number(text);
    if (value === 0 || !(digits.includes(".") || (alone && value >= 100))) {
      return 0;
    }
    const last = Number(exponent) - (digits.split(".")[1] ?? "").length;
    return 0.5 * 10 ** Math.min(last, Math.floor(Math.log10(value)) - 2);
  }

  // Each rule gives a function of { symbol(name), signal(name, at), nudged }, where nudged is a number's position.
  class Reader {
    constructor(text, letters, signals) {
      this.tokens = tokens(text, [...letters, ...signals]);
      this.letters = letters;
      this.signals = signals;
      this.at = 0;
      this.rounded = [];
    }

    take(sign) {
      const next = this.tokens[this.at];
      return next?.text === sign && ++this.at > 0;
    }

    startsFactor() {
      const next = this.tokens[this.at];
      return next && (next.number || next.name || next.text === "(");
    }

    sum() {
      let total = this.product();
      for (let negative; (negative = this.take("-")) || this.take("+"); ) {
        const [left, right, subtract] = [total, this.product(), negative];
        total = (env) => add(left(env), subtract ? minus(right(env)) : right(env));
      }
      return total;
    }

    product() {
      let total = this.signed();
      for (;;) {
        const left = total;
        if (this.take("/")) {
          const [above, start] = [this.tokens[this.at - 2], this.at];
          const right = this.signed();
          const fraction = above.number && this.at === start + 1 && this.tokens[start].number;
          const next = this.tokens[this.at];
          if (this.startsFactor() && !(fraction && (next.spaced || next.text === "(")) && !this.isSwitch(next)) {
            throw new Unreadable("ambiguous");
          }
          total = (env) => over(left(env), right(env));
        } else if (this.take("*") || this.startsFactor()) {
          const before = this.tokens[this.at - 1];
          if (before.number && this.tokens[this.at].number) {
            throw new Unreadable("unreadable");
          }
          const right = this.signed();
          // A step that is off hides whatever it multiplies, even a negative power of zero.
          total = (env) => {
            const [a, b] = [left(env), right(env)];
            return size(a) === 0 || size(b) === 0 ? [0, 0] : times(a, b);
          };
        } else {
          return total;
        }
      }
    }

    isSwitch(token) {
      return token.text === "u" || token.text === "delta";
    }

    signed() {
      if (this.take("-")) {
        const operand = this.signed();
        return (env) => minus(operand(env));
      }
      this.take("+");
      const first = this.tokens[this.at];
      const base = this.atom();
      if (!this.take("^")) {
        return base;
      }
      const exponent = this.signed();
      const [last, next] = [this.tokens[this.at - 1], this.tokens[this.at]];
      const runsOn = last.text !== ")" && next?.name && !next.spaced && this.letters.includes(next.text);
      if (runsOn && !(last.number && this.letters.includes(first.text))) {
        throw new Unreadable("ambiguous");
      }
      return (env) => power(base(env), exponent(env));
    }

    bracket() {
      const inner = this.take("(") && this.sum();
      if (!inner || !this.take(")")) {
        throw new Unreadable("unreadable");
      }
      return inner;
    }

    atom() {
      const token = this.tokens[this.at];
      if (!token?.number && !token?.name) {
        return this.bracket();
      }
      const position = this.at++;
      const name = token.text;
      if (token.number) {
        const give = slack(name, this.tokens.every((other) => other === token || other.text === "-"));
        if (give > 0) {
          this.rounded.push(position);
        }
        return (env) => [Number(name) + (env.nudged === position ? give : 0), 0];
      } else if (this.signals.includes(name)) {
        const at = this.bracket();
        return (env) => env.signal(name, at(env)[0]);
      } else if (name in FUNCTIONS) {
        const argument = name === "sqrt" ? this.atom() : this.bracket();
        return (env) => FUNCTIONS[name](argument(env));
      }
      return this.letters.includes(name) ? (env) => env.symbol(name) : () => CONSTANTS[name];
    }
  }

  // Gives value(env), and doubt(env): how far the rounding of its decimals can have moved that value.
  function read(text, letters, signals = []) {
    const reader = new Reader(text, letters, signals);
    const value = reader.sum();
    if (reader.at < reader.tokens.length) {
      throw new Unreadable("unreadable");
    }
    const doubt = (env) =>
      reader.rounded.reduce((sum, nudged) => sum + distance(value({ ...env, nudged }), value(env)), 0);
    return { value, doubt };
  }

  const distance = (a, b) => size(add(a, minus(b)));

  return { read, distance, size, over, Unreadable };
})();
