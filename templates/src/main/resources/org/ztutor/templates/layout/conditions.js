"use strict";

// Compares typed inequalities with a range of one letter, or with a region of two. Each gives a verdict.
const Conditions = (() => {
  const SIGN = /[<>≤≥]/g;
  const EVERYTHING = { low: "-inf", high: "inf" };

  // Numbers of both signs from 10^-decades to 10^decades, in rising order.
  function grid(decades, steps) {
    const positive = Array.from({ length: 2 * decades * steps }, (_, i) => 1.0123 * 10 ** (i / steps - decades));
    return [...positive.map((x) => -x).reverse(), ...positive];
  }

  // Where a condition begins or ceases to hold.
  const changes = (holds, points) => points.slice(1).flatMap((end, i) => {
    let [low, high] = [points[i], end];
    const before = holds(low);
    if (before === holds(high)) {
      return [];
    }
    for (let halving = 0; halving < 50; halving++) {
      const middle = (low + high) / 2;
      [low, high] = holds(middle) === before ? [middle, high] : [low, middle];
    }
    return [Math.abs(low) < 1e-12 ? 0 : low];
  });

  // Each link of some chains of inequalities, as { less, more }.
  const links = (text) => text.split(/\band\b|&&?|[;∧]|,(?!\d)|(?<!\d),/i).filter((part) => part.trim()).flatMap((chain) => {
    const sides = chain.split(SIGN).map((side) => side.trim());
    if (sides.length < 2 || chain.includes("=")) {
      Typed.refuse();
    }
    return chain.match(SIGN).map((sign, i) =>
      ("<≤".includes(sign) ? { less: sides[i], more: sides[i + 1] } : { less: sides[i + 1], more: sides[i] }));
  });

  // Whether all links hold at some values of the letters.
  function holding(all, letters, values) {
    const margins = all.map(({ less, more }) => values.read(`(${more}) - (${less})`));
    return (...at) => {
      const symbol = (name) => (letters.includes(name) ? [at[letters.indexOf(name)], 0] : Typed.refuse("unsure"));
      return margins.every((margin) => margin.value({ symbol })[0] > 0);
    };
  }

  // The intervals of conditions in which the letter stands in a formula, as in 1.3 + 2K > 0.
  function solved(all, key, values) {
    const holds = holding(all, [key.text], values);
    const middles = key.items.map(({ items }) => (values.real(items[0].text) + values.real(items[1].text)) / 2);
    const points = [...grid(7, 200), ...middles.filter(Number.isFinite)].sort((a, b) => a - b);
    const ends = [...(holds(points[0]) ? ["-inf"] : []), ...changes(holds, points).map((end) => end.toPrecision(9)), "inf"];
    return ends.flatMap((low, i) => (i % 2 === 0 && i + 1 < ends.length ? [{ low, high: ends[i + 1], solved: true }] : []));
  }

  // Conditions side by side all hold, unless they cannot: then they list separate intervals.
  function inequalities(text, key, values) {
    const isLetter = (side) => side.toLowerCase().replace("_", "") === key.text.toLowerCase().replace("_", "");
    const bars = /^\|(.+)\|\s*([<>≤≥])([^<>≤≥,]+)$/.exec(text);
    if (bars && isLetter(bars[1].trim())) {
      const [below, above] = [`-(${bars[3]})`, bars[3]];
      return "<≤".includes(bars[2]) ? [{ low: below, high: above }] : [{ low: "-inf", high: below }, { low: above, high: "inf" }];
    }
    const isEnd = (side) => Values.infinity(side) || !Rounding.nodes(values.read(side).tree).some((node) => node.name === key.text);
    if (!links(text).every(({ less, more }) => (isLetter(less) ? isEnd(more) : isLetter(more) && isEnd(less)))) {
      return solved(links(text), key, values);
    }
    const common = (all) => ({
      low: ["-inf", ...all.filter(({ more }) => isLetter(more)).map(({ less }) => less)].sort((a, b) => values.real(b) - values.real(a))[0],
      high: ["inf", ...all.filter(({ less }) => isLetter(less)).map(({ more }) => more)].sort((a, b) => values.real(a) - values.real(b))[0],
    });
    const { low, high } = common(links(text));
    return values.real(low) < values.real(high) ? [{ low, high }] : text.split(/\band\b|[;,]/i).map((part) => common(links(part)));
  }

  function between(pair) {
    const ends = Typed.cut(pair.replace(/^[([\]]|[)\][]$/g, ""), pair.includes(";") ? /;/ : /,/);
    return ends.length === 2 ? { low: ends[0], high: ends[1] } : Typed.refuse();
  }

  function intervals(typed, key, values) {
    const text = typed.replace(/^(?:between|from)?\s*([-\d./]+) (?:to|and) ([-\d./]+)$/i, "($1; $2)")
      .replace(/^((asymptotically )?stable )?(only )?(for|iff?|when)\b/i, "")
      .replace(/^\s*\w+\s*(∈|in\b|=|:)/, "").trim().replace(/^\[\s*(\[.*\])\s*\]$/, "$1");
    if (/^((all|any|every)( real)?( \w+)?|always( stable)?|r)$/.test(Typed.plain(text))) {
      return [EVERYTHING];
    }
    return text.split(/,?\s*\bor\b|∪|(?<=[)\]])\s*[U,]\s*(?=[([])/i)
      .flatMap((piece) => (piece.match(SIGN) ? inequalities(piece.trim(), key, values) : [between(piece.trim())]));
  }

  function range(text, key, values) {
    const typed = intervals(text, key, values).sort((a, b) => values.real(a.low) - values.real(b.low));
    const ends = typed.flatMap(({ low, high }) => [low, high]);
    const wanted = key.items.flatMap(({ items }) => items);
    if (ends.some((end, i) => i > 0 && values.real(ends[i - 1]) > values.real(end))) {
      Typed.refuse();
    } else if (values.inOrder(ends, wanted)) {
      return /[≤≥](?!\s*-?\s*(inf|∞))/.test(text.replace(/(inf|∞)\s*[≤≥]/g, "")) ? "ends" : "right";
    }
    // The rounding of a condition's coefficients may move its ends by more than their own third digit.
    const isNear = (end, i) => !(Math.abs(values.real(end) / values.real(wanted[i].text) - 1) > 0.02);
    return typed.some((each) => each.solved) && ends.length === wanted.length && ends.every(isNear) ? "unsure" : "wrong";
  }

  // The two regions are compared on a grid, and at points on both sides of where its lines cross the key's edge.
  function region(text, key, values) {
    const letters = values.symbols;
    if (letters.length !== 2 || /\bor\b/i.test(text)) {
      Typed.refuse("unsure");
    }
    const [own, right] = [text.replace(/^[[{](.*)[\]}]$/, "$1"), key.text].map((each) => holding(links(each), letters, values));
    const lines = grid(4, 6);
    const beside = (holds) => changes(holds, lines).flatMap((edge) => [-0.05, -0.008, 0.008, 0.05].map((share) => edge * (1 + share)));
    const points = lines.flatMap((a) => [
      ...[...lines, ...beside((b) => right(a, b))].map((b) => [a, b]),
      ...beside((b) => right(b, a)).map((b) => [b, a]),
    ]);
    const apart = points.filter(([x, y]) => own(x, y) !== right(x, y));
    const differs = (share) => apart.some(([x, y]) =>
      [-share, share].every((a) => [-share, share].every((b) => right(x * (1 + a), y * (1 + b)) === right(x, y))));
    if (differs(0.015)) {
      return "wrong";
    }
    return differs(0.005) || !points.some(([x, y]) => right(x, y)) ? "unsure" : /[≤≥]/.test(text) ? "ends" : "right";
  }

  return { range, region };
})();
