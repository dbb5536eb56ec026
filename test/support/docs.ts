import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./process.js";

export const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];

export const read = (path) => readFileSync(join(ROOT, path), "utf8");

/** The text of a page's fenced blocks in one language. */
export function blocks(page, language) {
  const all = [...read(page).matchAll(/^```(\S*)\n(.*?)^```$/gms)];
  return all.filter(([, tag]) => tag === language).map(([, , text]) => text);
}
