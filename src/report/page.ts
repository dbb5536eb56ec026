import type { Progress } from "../algebra/bordered.js";
import { LANGUAGE_NAMES, LANGUAGES, prepareExport } from "../export/export.js";
import { deriveEach } from "../hdg/derive.js";
import { formatDegrees } from "../input/degrees.js";
import { PAPER } from "../typeset/credit.js";
import { degreeRanges } from "../typeset/tables.js";
import { byOutcome, verdict } from "../typeset/verification.js";
import { type Verification, verify } from "../verify/verify.js";
import { katexStyle, type ReadFile, SCRIPT, STYLE } from "./assets.js";
import { figures } from "./figures.js";
import { escapeHtml } from "./html.js";
import { deltaHtml, prose, stepsHtml } from "./math.js";
import { stages, tracked } from "./stages.js";
import { drawChart } from "./svg.js";

export interface Report {
  readonly html: string;
  /** Whether every statement in its verification table holds. */
  readonly holds: boolean;
}

export async function page(degrees: readonly number[], read: ReadFile, progress?: Progress): Promise<Report> {
  // About the seconds that each takes. The figures are the same for any degrees.
  const size = degrees.reduce((sum, k) => sum + k + 10, 0) / 300;
  const share = stages(progress, { verify: size, code: size, figures: 3, steps: size, charts: 0.3 });
  const verification = await verify(degrees, { progress: share.verify });
  const derivations = [...deriveEach(degrees)];
  const print = prepareExport(degrees, share.code);
  const charts = figures(share.figures);
  const sections = Object.entries({
    Result: [paragraph(DEFINITIONS), ...derivations.map(deltaHtml), paragraph(CANCELLATION)],
    Derivation: [
      paragraph(METHOD),
      ...tracked(derivations, share.steps, (d) => details(`Degree ${d.k}`, stepsHtml(d))),
    ],
    Verification: [verificationTable(verification), ...verdict(verification).map(paragraph)],
    Figures: [
      paragraph("The problem is $(beta u - u')' = 0$ on $(0, 1)$, with $u(0) = 0$ and $u(1) = 1$."),
      ...tracked(
        charts,
        share.charts,
        (f) => `<figure>${drawChart(f)}<figcaption>${escapeHtml(f.caption)}</figcaption></figure>`,
      ),
    ],
    Code: [
      paragraph(FLUX),
      ...LANGUAGE_NAMES.map((name) =>
        details(
          LANGUAGES[name].title,
          `<button type="button">Copy</button><pre tabindex="0"><code>${escapeHtml(print(name))}</code></pre>`,
        ),
      ),
    ],
  });
  const title = `The Scharfetter-Gummel stabilization for HDG, k = ${formatDegrees(degrees)}`;
  const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${await katexStyle(read)}${STYLE}</style>
</head>
<body>
<h1>${title.replaceAll(",", ",<wbr>")}</h1>
<p>Derived by sg-hdg, after ${PAPER.authors}, <cite>${PAPER.title}</cite>.</p>
<nav>${sections.map(([name]) => `<a href="#${name.toLowerCase()}">${name}</a>`).join(" ")}</nav>
${sections.map(([name, parts]) => `<section id="${name.toLowerCase()}">\n<h2>${name}</h2>\n${parts.join("\n")}\n</section>`).join("\n")}
<script>${SCRIPT}</script>
</body>
</html>
`;
  return { html, holds: verification.holds };
}

const DEFINITIONS =
  "For $(beta u - alpha u')' = f$ on cells of width $h$, let $Pe = beta h/alpha$. With the stabilization $tau_k = (alpha/h) delta_k$, HDG of degree $k$ is exact at the nodes.";
const CANCELLATION =
  "These formulas are exact, but in floating point they cancel for small $Pe$ and overflow for large. Compute with the code below.";
const METHOD =
  "On one cell, with $delta = tau h/alpha$ and the hierarchical basis, the unknowns are the coefficients of $J$ and then of $u$. Eliminating them leaves an equation between three neighbouring traces, with the weights $c1$, $c2$, $c3$ and the right-hand side $r$.";
const FLUX =
  "Each file stands alone. If your numerical flux convects the trace and not the interior value, use $tau_k + beta n$, signed, on each face.";

function paragraph(text: string): string {
  return `<p>${prose(text)}</p>`;
}

function details(summary: string, body: string): string {
  return `<details open><summary>${summary}</summary>\n${body}\n</details>`;
}

function verificationTable({ statements }: Verification): string {
  const rows = statements.map(({ source, label, outcomes }) => {
    const marks = byOutcome(outcomes).map(
      ({ holds, degrees }) =>
        `<span class="${holds ? "holds" : "fails"}">${holds ? "✓" : "✗"}&nbsp;${degreeRanges(degrees, "–")}</span>`,
    );
    return `<tr><td>${source}</td><td>${prose(label)}</td><td>${marks.join(" ")}</td></tr>`;
  });
  return `<table>\n<tr><th>Source</th><th>Statement</th><th>Degrees</th></tr>\n${rows.join("\n")}\n</table>`;
}
