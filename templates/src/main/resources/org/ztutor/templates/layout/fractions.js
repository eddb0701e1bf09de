"use strict";

// Judges the form of a rational function whose value is right. A polynomial is its coefficients, the constant first.
const Fractions = (() => {
  const ONE = [[1, 0]];
  const ZERO = [0, 0];

  const largest = (p) => Math.max(0, ...p.map(Formula.size));
  const degree = (p) => p.findLastIndex((c) => Formula.size(c) > 1e-11 * largest(p));
  const lowest = (p) => p.findIndex((c) => Formula.size(c) > 1e-11 * largest(p));
  const scaled = (p, factor) => p.map((c) => Formula.times(c, factor));
  const plus = (p, q) => (p.length < q.length ? q : p).map((_, i) => Formula.add(p[i] ?? ZERO, q[i] ?? ZERO));
  const times = (p, q) => p.reduce((sum, c, i) => plus(sum, [...Array(i).fill(ZERO), ...scaled(q, c)]), []);
  const power = (p, exponent) => Array(exponent).fill(p).reduce(times, ONE);
  const monic = (p) => scaled(p.slice(0, degree(p) + 1), Formula.over([1, 0], p[degree(p)]));
  const alike = (p, q) => largest(plus(p, scaled(q, [-1, 0]))) <= 1e-9 * largest(p);
  const mentions = (tree, variable) => Rounding.nodes(tree).some((node) => node.name === variable);

  // A formula as [top, bottom], with nothing cancelled but powers of the variable.
  function ratio(tree, variable, env) {
    if (!tree) {
      Typed.refuse("unsure");
    } else if (!mentions(tree, variable)) {
      return [[Formula.evaluate(tree, env)], ONE];
    } else if (tree.sign === "letter") {
      return [[ZERO, [1, 0]], ONE];
    }
    const [[a, b], [c, d] = []] = tree.operands.map((operand) => ratio(operand, variable, env));
    const exponent = c?.length === 1 && d.length === 1 ? c[0][0] : NaN;
    const [top, bottom] = {
      negative: () => [scaled(a, [-1, 0]), b],
      "+": () => [plus(times(a, d), times(c, b)), times(b, d)],
      "-": () => [plus(times(a, d), scaled(times(c, b), [-1, 0])), times(b, d)],
      "*": () => [times(a, c), times(b, d)],
      "/": () => [times(a, d), times(b, c)],
      "^": () => Number.isInteger(exponent) && Math.abs(exponent) <= 60 && (exponent < 0 ? [b, a] : [a, b]).map((p) => power(p, Math.abs(exponent))),
    }[tree.sign]?.() || Typed.refuse("unsure");
    const shared = Math.max(0, Math.min(lowest(top), lowest(bottom)));
    return [top.slice(shared), bottom.slice(shared)];
  }

  // The terms of a sum without their signs, with any polynomial factor multiplied in.
  function terms(tree, variable, env) {
    const [left, right] = tree.operands;
    const inner = (operand) => terms(operand, variable, env);
    const isPolynomial = (operand) => degree(ratio(operand, variable, env)[1]) === 0;
    if (isPolynomial(tree)) {
      return [tree];
    } else if (["+", "-", "negative"].includes(tree.sign)) {
      return tree.operands.flatMap(inner);
    } else if (tree.sign === "*" && isPolynomial(left)) {
      return inner(right).map((term) => ({ ...tree, operands: [left, term] }));
    } else if ((tree.sign === "*" && isPolynomial(right)) || (tree.sign === "/" && !mentions(right, variable))) {
      return inner(left).map((term) => ({ ...tree, operands: [term, right] }));
    }
    return [tree];
  }

  // The first-degree factor, or the quadratic with complex roots, of which a denominator is a power.
  function base(bottom) {
    const p = monic(bottom);
    const n = p.length - 1;
    const linear = [Formula.over(p[n - 1], [n, 0]), [1, 0]];
    if (alike(p, power(linear, n))) {
      return linear;
    }
    const m = n / 2;
    const b = p[n - 1][0] / m;
    const c = (p[n - 2][0] - ((m * (m - 1)) / 2) * b * b) / m;
    const quadratic = [[c, 0], [b, 0], [1, 0]];
    return Number.isInteger(m) && b * b < 4 * c && alike(p, power(quadratic, m)) ? quadratic : undefined;
  }

  // Three styles are expansions: constants over powers of a factor, the same times z, and the same in powers of 1/z.
  function isExpanded(own, key, variable, env) {
    const fractions = (tree) => terms(tree, variable, env).map((term) => ratio(term, variable, env)).filter(([top]) => degree(top) >= 0);
    const isAlone = (all) => all.every(([, bottom]) => alike(monic(bottom), monic(all[0][1])));
    const typed = fractions(own ?? Typed.refuse("unsure"));
    if (isAlone(typed) && !isAlone(fractions(key))) {
      return false;
    }
    return (variable === "z" ? [0, 1, 2] : [0]).some((style) => typed.every(([top, bottom]) => {
      if (degree(bottom) === 0 || (lowest(bottom) === degree(bottom) && lowest(top) === degree(top))) {
        return true;
      }
      const order = degree(base(bottom) ?? []);
      const shift = [0, 1, degree(bottom) - order + 1][style];
      return order > 0 && lowest(top) >= shift && degree(top) - shift < order;
    }));
  }

  // A sum of fractions may be over more than its least common denominator here, so only a single one is found wanting.
  function isLowest(own, key, env) {
    const reduced = degree(ratio(own, "z", env)[1]) <= degree(ratio(key, "z", env)[1]);
    return reduced || (["+", "-"].includes(own.sign) && Typed.refuse("unsure"));
  }

  // The samples that a quotient such as 10z^-1 + 17z^-2 stands for.
  function series(tree, env) {
    const [top, bottom] = ratio(tree, "z", env);
    const last = degree(bottom);
    if (lowest(bottom) !== last || degree(top) > last) {
      Typed.refuse();
    }
    return Array.from({ length: last + 1 }, (_, n) => `${Number(Formula.over(top[last - n] ?? ZERO, bottom[last])[0].toPrecision(12))}`);
  }

  return { isExpanded, isLowest, series };
})();
