import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

const prose = (path) => readFileSync(path, "utf8").replace(/^```.*?^```$/gms, "");

/** The anchors that GitHub gives a page's headings. */
function anchors(path) {
  const seen = new Map();
  return (prose(path).match(/(?<=^#+ ).*/gm) ?? []).map((heading) => {
    const text = heading.replace(/\]\([^)]*\)/g, "").toLowerCase();
    const slug = text.replace(/[^\p{L}\p{M}\p{Nd}_ -]/gu, "").replaceAll(" ", "-");
    seen.set(slug, (seen.get(slug) ?? -1) + 1);
    return seen.get(slug) ? `${slug}-${seen.get(slug)}` : slug;
  });
}

/** The relative links in the Markdown files under `root` that lead out of it, or to no file or heading. */
export function deadLinks(root) {
  const pages = readdirSync(root, { recursive: true }).filter((name) =>
    /^(?!node_modules).*\.md$/.test(name),
  );
  return pages.flatMap((page) => {
    const text = prose(join(root, page)).replace(/`[^`]*`|\$\$.*?\$\$/gs, "");
    const links = text.match(/(?<=\]\()[^)\s]+|(?<=^\[[^\]]+\]: )\S+|(?<=(?:src|href)=")[^"]+/gm) ?? [];
    const isDead = (link) => {
      const [file, anchor] = link.split("#").map(decodeURIComponent);
      const path = file ? join(root, dirname(page), file) : join(root, page);
      if (relative(root, path).startsWith("..") || !existsSync(path)) return true;
      return anchor !== undefined && path.endsWith(".md") && !anchors(path).includes(anchor);
    };
    return links.filter((link) => !/^[a-z]+:/.test(link) && isDead(link)).map((link) => `${page}: ${link}`);
  });
}
