/** The spacing of doubles at a normal number x. */
export function ulp(x: number): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, x);
  return 2 ** (((view.getUint16(0) >> 4) & 0x7ff) - 1023) * Number.EPSILON;
}
