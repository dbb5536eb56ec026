/** What Windows-1252 has where Latin-1 has control characters, as far as formulas use it. */
const WINDOWS: Readonly<Record<number, string>> = {
  145: "‘",
  146: "’",
  149: "•",
  150: "–",
  151: "—",
  139: "‹",
  155: "›",
};

/** A text file's content: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252. */
export function decode(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // A text is mostly ASCII, whose wide forms have zeros in the high bytes.
  const zeros = (place: number, width: number): boolean =>
    bytes.length % width === 0 &&
    2 * width * bytes.filter((b, i) => b === 0 && i % width === place).length > bytes.length;
  if (zeros(1, 4) && zeros(2, 4)) {
    const points = Array.from({ length: bytes.length / 4 }, (_, i) => view.getUint32(4 * i, zeros(3, 4)));
    return points.map((point) => String.fromCodePoint(point > 0x10ffff ? 0xfffd : point)).join("");
  }
  if (zeros(0, 2) || zeros(1, 2)) return new TextDecoder(zeros(1, 2) ? "utf-16le" : "utf-16be").decode(bytes);
  // Each byte that is no part of a UTF-8 sequence is read on its own, so one in a comment spoils nothing else.
  return Array.from(bytes, (byte) => String.fromCharCode(byte))
    .join("")
    .replace(
      /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g,
      (run) =>
        run.length > 1
          ? new TextDecoder().decode(Uint8Array.from(run, (byte) => byte.charCodeAt(0)))
          : (WINDOWS[run.charCodeAt(0)] ?? "\ufffd"),
    );
}
