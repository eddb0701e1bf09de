"use strict";

// Decides whether typed formulas are a rounding of right ones: whether their numbers can be moved, each by half a unit in
// its third digit and all at once, so that they take the wanted values. The engine's Fit does the same.
const Rounding = (() => {
  const LEFT_OVER = 0.02;
  const OUT_OF_REACH = 3;
  const ROUNDS = 4;
  const SWEEPS = 4000;
  const NUDGE = 1e-3;

  const size = (a) => Math.hypot(a[0], a[1]);
  const slope = (a, b, step) => [(a[0] - b[0]) / step, (a[1] - b[1]) / step];
  const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
  const reach = (slopes) => slopes.reduce((sum, each) => sum + size(each), 0);
  const nodes = (tree) => (tree ? [tree, ...tree.operands.flatMap(nodes)] : []);
  const isGate = (tree) => tree.sign === "u" || tree.sign === "delta";
  const holdsDecimal = (tree) => nodes(tree).some((each) => /\.|e-/i.test(each.digits ?? ""));

  // How far each number may be below and above the one it stands for. Among decimals, 2 may be a rounded 2.00.
  function spans(tree, whole) {
    if (!tree || isGate(tree) || tree.sign === "signal") {
      return [];
    }
    const [first, second] = tree.operands;
    if (tree.digits) {
      const [digits, exponent] = Number(tree.digits).toExponential().split("e");
      const half = 0.005 * 10 ** Number(exponent);
      const rounded = digits !== "0" && (holdsDecimal(tree) || (whole && digits.length <= 4));
      return rounded ? [{ tree, below: digits === "1" ? half / 10 : half, above: half }] : [];
    } else if (tree.sign === "^") {
      const alternates = (first.sign === "negative" ? first.operands[0] : first).digits === "1";
      return [...spans(first, whole && !alternates), ...spans(second, false)];
    }
    const exact = /^(?!negative)[a-z]/.test(tree.sign) || (tree.sign === "/" && !nodes(tree).some((each) => each.name));
    return tree.operands.flatMap((operand) => spans(operand, tree.sign === "°" || (whole && !exact)));
  }

  // A gap and its slopes for each value, in units of that value's tolerance.
  function linearised(loose, moves, values, wanted, doubts) {
    const at = (nudged) =>
      values(new Map(loose.map((span, j) => [span.tree, (moves[j] + (j === nudged ? NUDGE : 0)) * span.above])));
    const found = at(-1);
    const moved = loose.map((_, j) => at(j));
    let neighbours = Math.max(0, ...wanted.map(size).filter((each) => each > 1e-10 && each < Infinity).slice(0, 3));
    return wanted.flatMap((value, i) => {
      if (!Number.isFinite(size(value))) {
        return [];
      }
      neighbours = Math.max(neighbours, size(value));
      const slopes = moved.map((each) => slope(each[i], found[i], NUDGE));
      const tolerance = 1e-14 + 1e-7 * size(value) + 1e-9 * neighbours + LEFT_OVER * reach(slopes) + (doubts[i] ?? 0);
      const gap = Number.isFinite(tolerance) ? slope(value, found[i], tolerance) : [NaN, NaN];
      return [{ gap, slopes: slopes.map((each) => slope(each, [0, 0], tolerance)) }];
    });
  }

  // Least squares within the roundings, one number at a time.
  function improve(rows, loose, moves) {
    const total = (term) => rows.reduce((sum, row) => sum + term(row), 0);
    const pull = loose.map((_, j) => total((row) => dot(row.slopes[j], row.gap)));
    const gram = loose.map((_, j) => loose.map((__, k) => total((row) => dot(row.slopes[j], row.slopes[k]))));
    for (let sweep = 0, largest = 1; sweep < SWEEPS && largest > 1e-7; sweep++) {
      largest = 0;
      loose.forEach((span, j) => {
        const best = gram[j][j] === 0 ? moves[j] : moves[j] + pull[j] / gram[j][j];
        const step = Math.max(-span.below / span.above, Math.min(1, best)) - moves[j];
        moves[j] += step;
        largest = Math.max(largest, Math.abs(step));
        gram.forEach((row, k) => (pull[k] -= row[j] * step));
      });
    }
  }

  // values(moved) are those of the typed formula with its numbers moved. A parser that gives no tree gives doubts instead.
  function fits(tree, whole, values, wanted, doubts = []) {
    const loose = spans(tree, whole).slice(0, 120);
    const moves = loose.map(() => 0);
    for (let round = 0; round < ROUNDS; round++) {
      const rows = linearised(loose, moves, values, wanted, doubts);
      if (rows.length === 0) {
        throw new Formula.Unreadable("unsure");
      } else if (rows.every((row) => size(row.gap) <= 1)) {
        return true;
      } else if (!rows.every((row) => size(row.gap) <= 1 + OUT_OF_REACH * reach(row.slopes))) {
        return false;
      }
      improve(rows, loose, moves);
    }
    return false;
  }

  return { fits, nodes, isGate, holdsDecimal };
})();
