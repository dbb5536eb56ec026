import type { Progress } from "../algebra/bordered.js";
import { checkType } from "../input/errors.js";
import { delta, tau } from "../numeric/double.js";
import type { Errors } from "../solver/errors.js";
import { type Axis, COLORS, type Panel, type Point, type Series } from "./chart.js";
import { error, errorAxis, type Figure, logSpace, SERIES_COLORS, sweep, table } from "./experiment.js";
import { stages, tracked } from "./stages.js";

/** The seven figures of the paper, in its order. All solve (βu - u')' = 0 with u(0) = 0 and u(1) = 1. */
export function figures(progress?: Progress): Figure[] {
  checkType("progress", progress, "function", "undefined");
  // Each cost is about the figure's share of the time, in per cent.
  const share = stages(progress, { sweep: 35, k0: 18, midpoint: 18, k1: 26, k2: 3 });
  return [
    deltaCurves(),
    errorAgainstTau(share.sweep),
    traceErrorByDegree(),
    convergence(0, 13, share.k0),
    midpointError(share.midpoint),
    convergence(1, 13, share.k1),
    convergence(2, 9, share.k2),
  ];
}

function deltaCurves(): Figure {
  const x: Axis = { label: "Pe", decades: [-2, 3] };
  const peclets = logSpace([-2, 3], 16, 3);
  const { data, column } = table("Pe", peclets);
  const series = SERIES_COLORS.map((color, k) => ({
    label: `k = ${k}`,
    color,
    points: column(
      `delta_${k}`,
      peclets.map((pe) => delta(k, pe)),
    ),
  }));
  return {
    name: "delta",
    title: "δₖ against the mesh Péclet number",
    caption: "δₖ is about Pe²/(4k + 6) near zero and |Pe| − 2(k + 1) far out, and it falls as k rises.",
    ...{ data, columns: 1, panels: [{ x, y: { label: "δₖ", decades: [-6, 3] }, series }] },
  };
}

function errorAgainstTau(progress: Progress): Figure {
  const decades = [-5, 3] as const;
  const cases = [64, 256, 1024].flatMap((cells) => [1, 10, 100].map((beta) => ({ k: 0, cells, beta })));
  const taus = sweep(
    decades,
    cases.map(({ cells, beta }) => tau(0, 1, beta, 1 / cells)),
  );
  const { data, column } = table("tau", taus);
  const panels = tracked(cases, progress, (model): Panel => {
    const errors = taus.map((value) => error({ ...model, tau: value }));
    const points = (norm: keyof Errors): Point[] =>
      column(
        `${norm}_beta${model.beta}_cells${model.cells}`,
        errors.map((e) => e(norm)),
      );
    return {
      title: `β = ${model.beta}, h = 1/${model.cells}`,
      ...{ x: { label: "τ", decades }, y: { label: "error", decades: [-13, 2] } },
      series: [
        { label: "L² error of u", color: COLORS.blue, points: points("l2") },
        { label: "trace error", color: COLORS.red, points: points("trace") },
      ],
    };
  });
  return {
    name: "error-vs-tau",
    title: "Error against τ, for k = 0",
    caption: "The trace error drops to rounding at one value, τ₀, which grows with β and with h.",
    ...{ data, columns: 3, panels },
  };
}

function traceErrorByDegree(): Figure {
  const [decades, degrees, cells, beta] = [[-1, 3] as const, [0, 1, 2], 256, 100];
  const taus = sweep(
    decades,
    degrees.map((k) => tau(k, 1, beta, 1 / cells)),
  );
  const { data, column } = table("tau", taus);
  const series = degrees.map((k) => ({
    label: `k = ${k}, τₖ = ${tau(k, 1, beta, 1 / cells).toFixed(2)}`,
    color: SERIES_COLORS[k] ?? COLORS.black,
    points: column(
      `trace_k${k}`,
      taus.map((value) => error({ k, cells, beta, tau: value })("trace")),
    ),
  }));
  return {
    name: "trace-error-by-degree",
    title: "Trace error against τ, for β = 100 and h = 1/256",
    caption: "Each degree has one τ, namely τₖ, at which the trace is exact.",
    ...{
      data,
      columns: 1,
      panels: [{ x: { label: "τ", decades }, y: { label: "trace error", decades: [-13, 0] }, series }],
    },
  };
}

/** Errors on meshes of 2 to 2^levels cells with β = 100: for 21 fixed values of τ, and for τ_k. */
function refinement(
  k: number,
  levels: number,
  norms: Partial<Record<keyof Errors, string>>,
  progress: Progress,
) {
  const meshes = Array.from({ length: levels }, (_, i) => 2 ** (i + 1));
  const { data, column } = table(
    "h",
    meshes.map((cells) => 1 / cells),
  );
  const runs = tracked([...logSpace([-2, 3], 4, 2), "sg" as const], progress, (value) => ({
    value,
    errors: meshes.map((cells) => error({ k, cells, beta: 100, tau: value })),
  }));
  const panels = Object.entries(norms).map(([norm, label]): Panel => {
    const series = runs.map(({ value, errors }): Series => {
      const points = column(
        `${norm}_${value === "sg" ? value : `tau${value}`}`,
        errors.map((e) => e(norm as keyof Errors)),
      );
      return value === "sg"
        ? { label: "τ = τₖ", color: COLORS.red, style: "marked", points }
        : { label: "fixed τ, 0.01 to 1000", color: COLORS.grey, style: "thin", points };
    });
    const y = errorAxis(label, series);
    return { x: { label: "h", decades: [Math.floor(-levels * Math.log10(2)), 0] }, y, series };
  });
  return { data, columns: panels.length, panels };
}

function convergence(k: number, levels: number, progress: Progress): Figure {
  return {
    name: `convergence-k${k}`,
    title: `Convergence for k = ${k} and β = 100`,
    caption: `Once the mesh resolves the layer, the order is ${k + 1}, with τₖ as with a fixed τ.`,
    ...refinement(k, levels, { l2: "L² error of u", linf: "maximum error of u" }, progress),
  };
}

function midpointError(progress: Progress): Figure {
  return {
    name: "midpoint-k0",
    title: "Mid-point error for k = 0 and β = 100",
    caption: "At the cells' mid-points the order is 2 with τ₀, against 1 with a fixed τ.",
    ...refinement(0, 13, { midpoint: "mid-point error" }, progress),
  };
}
