"use strict";

// Compares typed formulas, lists, matrices and equations with those of the key, in the letters of one answer.
class Values {
  static #POINTS = 24;
  static #RADII = [1.6, 0.55, 2.7, 1.25, 0.3, 6];

  // Each part of 5.00 - 4.99 may be well rounded, and the difference still have no digit right.
  static #FURTHEST_NUMBER = 0.015;

  constructor({ symbols, signals = [], period, decimals }) {
    const free = (usual) => !symbols.some((own) => own === usual || (usual !== "t" && usual !== "T" && own.toLowerCase() === usual));
    this.symbols = symbols;
    this.letters = [...symbols, ...["z", "s", "n", "k", "t", "T"].filter(free)];
    this.signals = signals;
    this.period = symbols.includes("T") ? undefined : period;
    this.decimals = Boolean(decimals);
  }

  static infinity(text) {
    const found = /^([-+]?)\s*(inf|infinity|infinite|unbounded|oo|∞)( ?(dB|°))?$/i.exec(text.trim());
    return found ? Number(`${found[1]}Infinity`) : 0;
  }

  // The values of the letters at one of the trial points, or at one value of a sequence's index.
  point(number, index, moved) {
    const variable = ["z", "s", "t", "w"].find((name) => this.symbols.includes(name)) ?? "z";
    const seed = (name) => [...name].reduce((sum, c) => (sum * 31 + c.charCodeAt(0)) % 9973, 0);
    const symbol = (name) => {
      if (index ? name === index || (/^[nk]$/.test(name) && !this.symbols.includes(name)) : /^[nk]$/.test(name)) {
        return [index ? number : number % 12, 0];
      } else if (name === "T" && this.period) {
        return Formula.read(this.period.replace(/\s*s$/, ""), []).value({});
      } else if (name === "t") {
        return [index ? number * symbol("T")[0] : 0.05 + 0.13 * number, 0];
      } else if (name === variable && !index) {
        return [Math.cos, Math.sin].map((part) => Values.#RADII[number % 6] * part(0.45 + 0.11 * number));
      }
      // A gain ranges widely, or a small coefficient of it would hide in the rounding of a constant.
      return [(name === "K" ? 5 ** (number % 4) : 1) * (0.6 + 0.3 * Math.sin(seed(name) * (12.9898 + number * 7.233))), 0];
    };
    // A general signal or transform stands for any function at all.
    const signal = (name, _, [x, y]) => [2 + Math.sin(seed(name.toLowerCase()) + 1.3 * x + y), Math.cos(x + seed(name.toLowerCase()) * y)];
    return { symbol, signal, moved };
  }

  read(text) {
    return Formula.read(text, this.letters, this.signals);
  }

  // A real value by which the ends of intervals are put in order.
  real(text) {
    return Values.infinity(text) || this.read(text).value(this.point(0))[0];
  }

  formula(typed, key) {
    const { text, convert } = Typed.entry(typed, key, this.symbols);
    if (Values.infinity(text) || Values.infinity(key.text)) {
      return this.real(text) === Values.infinity(key.text);
    }
    const [own, wanted] = [this.read(text), this.read(key.text)];
    const nodes = [own, wanted].flatMap((each) => Rounding.nodes(each.tree));
    const switches = nodes.filter(Rounding.isGate).map((gate) => Formula.evaluate(gate.operands[0], this.point(0, key.index))[0]);
    const constant = own.tree && !key.index && !nodes.some((node) => node.name);
    const count = constant ? 1 : Values.#POINTS + Math.min(400, Math.max(0, ...switches.map(Math.abs).filter(Number.isFinite)));
    const over = (value, moved) => Array.from({ length: count }, (_, number) => value(this.point(number, key.index, moved)));
    const values = (moved) => over(own.value, moved).map(convert);
    const right = over(wanted.value);
    if (constant && !(Formula.distance(values()[0], right[0]) <= Values.#FURTHEST_NUMBER * Formula.size(right[0]) + 1e-14)) {
      return false;
    }
    const whole = constant && Math.abs(right[0][1]) <= 1e-12 * Math.abs(right[0][0])
      ? Math.abs(right[0][0] - Math.round(right[0][0])) > 1e-12 * Math.abs(right[0][0]) || (Math.abs(right[0][0]) >= 1000 && this.decimals)
      : this.decimals || nodes.some(Rounding.holdsDecimal);
    return Rounding.fits(own.tree, whole, values, right, own.doubt && over(own.doubt));
  }

  // Whether the typed formula is a constant multiple of the key's.
  multiple(typed, key) {
    const [own, wanted] = [this.read(Typed.withoutLabel(typed)), this.read(key.text)];
    const scaled = (formula, moved) => {
      const all = Array.from({ length: Values.#POINTS }, (_, number) => formula.value(this.point(number, undefined, moved)));
      return all.map((value) => Formula.over(value, all[5]));
    };
    return Rounding.fits(own.tree, false, (moved) => scaled(own, moved), scaled(wanted));
  }

  // Every entry is read before any is compared, so that a text which cannot be read is never called wrong.
  inOrder(typed, keys) {
    const fitting = typed.map((item, i) => this.formula(item, keys[i] ?? keys[0] ?? { text: "0" }));
    return typed.length === keys.length && fitting.every(Boolean);
  }

  inAnyOrder(typed, keys) {
    const fitting = typed.map((item) => (keys.length > 0 ? keys : [{ text: "0" }]).map((key) => this.formula(item, key)));
    const partners = [];
    const pair = (item, tried) => fitting[item].some((fits, k) =>
      fits && !tried.has(k) && tried.add(k) && (partners[k] === undefined || pair(partners[k], tried)) && ((partners[k] = item), true));
    return typed.length === keys.length && typed.every((_, item) => pair(item, new Set()));
  }

  // The entries of a typed matrix, with a vector lying or standing as the key's does.
  rows(text, key) {
    const [height, width] = [key.items.length, key.items[0].items.length];
    const rows = Typed.rows(text, width === 1 && (height === 1 ? "single" : this.symbols.length > 0));
    return (width === 1 && rows.length === 1) || (height === 1 && rows[0].length === 1) ? Typed.transposed(rows) : rows;
  }

  matrix(text, key) {
    const rows = this.rows(text, key);
    return this.inOrder(rows.flat(), key.items.flatMap((row) => row.items)) && rows.length === key.items.length;
  }

  // Difference equations are compared by their transfer functions, which a shift or a scaling leaves alone.
  equation(text, key) {
    const signalsOf = (equation) => [...new Set(equation.match(/(?<![a-zA-Z])[a-zA-Z]\d*(?=[([]\s*\(?[nk])/g))];
    const [names, usual] = [signalsOf(text), signalsOf(key.text)];
    if (text.split("=").length !== 2 || names.length === 0 || names.length > 2) {
      Typed.refuse();
    }
    // A controller's equation may be typed like any system's, with y for its output and u for its input.
    const output = names.includes("y") && usual.join() === "u,e" && !names.includes("e") ? "y"
      : names.includes(usual[0]) ? usual[0] : names.find((name) => !usual.includes(name));
    const difference = (equation, signals) => Formula.read(`(${equation.replace("=", ") - (")})`, this.letters, signals);
    const transfer = (formula, out, moved) => Array.from({ length: Values.#POINTS }, (_, number) => {
      const [radius, angle] = [Values.#RADII[number % 6], 0.45 + 0.11 * number];
      const symbol = (name) => (/^[nk]$/.test(name) ? [0, 0] : this.point(number).symbol(name));
      const wave = (size, at) => [Math.cos, Math.sin].map((part) => size * radius ** at * part(angle * at));
      // The sizes of the two signals cancel only if the equation is linear and has no constant term.
      const [free, driven] = [0, 0.7].map((input) =>
        formula.value({ symbol, moved, signal: (name, at) => wave(name === out ? 0.4 : input, at) }));
      return Formula.over(driven, free);
    }).map(([x, y]) => [x - 1, y]);
    const own = difference(text, names);
    return Rounding.fits(own.tree, false, (moved) => transfer(own, output, moved), transfer(difference(key.text, usual), usual[0]));
  }
}
