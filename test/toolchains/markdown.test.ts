import katex from "katex";
import { parseHTML } from "linkedom";
import { derive, deriveEach, formatTable, parseScheme } from "sg-hdg";
import { expect, test } from "vitest";
import { output, tool } from "../support/process.js";
import { FILES, HOSTILE_NAME, SCHEMES } from "../typeset/support.js";

const derivations = [...deriveEach([0, 1, 2, 3, 4, 5, 30, 100])];

/** The page as GitHub's parser leaves it. Mathematics is looked for only after that. */
function parsed(context, markdown) {
  const extensions = ["table", "strikethrough", "autolink", "tagfilter"].flatMap((name) => ["-e", name]);
  const html = output(tool(context, "cmark-gfm"), ["--unsafe", ...extensions], { input: markdown });
  return parseHTML(`<html><body>${html}</body></html>`).document;
}

const formulas = (text) => text.match(/\$\$[^$]+\$\$|\$[^$\n]+\$/g) ?? [];

/** The formulas that lie whole within one paragraph or cell, with no markup inside them. */
function surviving(document) {
  return [...document.querySelectorAll("p, th, td")].flatMap((block) =>
    formulas(
      [...block.childNodes]
        .map((node) => (node.nodeType === node.TEXT_NODE ? node.textContent : "<>"))
        .join(""),
    ),
  );
}

/** Counts the formulas, each of which must survive the parser and render with all its rows. */
function expectIntact(context, markdown) {
  const after = surviving(parsed(context, markdown));
  expect(after).toEqual(formulas(markdown));
  expect(after.join("").split("$")).toHaveLength(markdown.split("$").length);
  for (const formula of after) {
    const options = { displayMode: formula.startsWith("$$"), strict: "error", output: "mathml" };
    const rendered = katex.renderToString(formula.replaceAll("$", ""), options);
    const rows = formula.includes("aligned") ? formula.split("\n").length - 4 : 0;
    expect(rendered.match(/<mtr>/g) ?? []).toHaveLength(rows);
  }
  return after.length;
}

test.for([
  ["formulas", 8],
  ["table", 8],
  ["polynomials", 8],
  ["polynomials", 5],
])(
  "layout %s of %i degrees is the same after cmark-gfm, and renders in KaTeX",
  ([layout, count], context) => {
    const markdown = formatTable(derivations.slice(0, count), { format: "markdown", layout });
    expect(expectIntact(context, markdown)).toBeGreaterThan(count);
  },
);

test.for([
  ["table", 8, 2],
  ["polynomials", 8, 2],
  ["polynomials", 5, 5],
])(
  "layout %s of %i degrees has a row a degree, a caption and an anchor",
  ([layout, count, cells], context) => {
    const list = derivations.slice(0, count);
    const document = parsed(context, formatTable(list, { format: "markdown", layout }));
    const rows = [...document.querySelectorAll("tbody tr")];
    expect(rows.map((row) => [row.children[0].textContent, row.children.length])).toEqual(
      list.map(({ k }) => [String(k), cells]),
    );
    expect(document.querySelector("p > a[id^='tab:sg-'] + strong").textContent).toBe("Table.");
  },
);

test.for(["$$\n2\\,x\n$$", "$$\na \\\\\nb\n$$", "$$\na\n- b\n$$", "$a*b*c$"])(
  "damage to %j is noticed",
  (markdown, context) => {
    expect(surviving(parsed(context, markdown))).not.toEqual(formulas(markdown));
  },
);

test.for(SCHEMES)(
  "each layout for %s is the same after cmark-gfm, and renders in KaTeX",
  ([, scheme], context) => {
    const list = [...deriveEach([1, 2, 6], { scheme })];
    for (const layout of ["formulas", "table", "polynomials"])
      expect(expectIntact(context, formatTable(list, { format: "markdown", layout }))).toBeGreaterThan(2);
  },
);

test.for([HOSTILE_NAME, "`a``", " a ", "</code><script>"])(
  "the scheme's name %j stays text",
  (name, context) => {
    const list = [derive(2, { scheme: parseScheme(FILES.nipg, name) })];
    const document = parsed(context, formatTable(list, { format: "markdown", layout: "table" }));
    const caption = [...document.querySelector("p").querySelectorAll("*")];
    expect(caption.map((node) => node.localName)).toEqual(["a", "strong", "code"]);
    expect(caption[2].textContent).toBe(name);
  },
);
