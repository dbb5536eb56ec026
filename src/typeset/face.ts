import { abs } from "../algebra/integer.js";
import type { FaceFactor, FaceTau } from "../hdg/face.js";
import { type Notation, type Pieces, PLAIN } from "./expression.js";

const LATEX_FACTORS: Record<Exclude<FaceFactor, "tau_k">, string> = {
  ...{ delta: "\\delta", alpha: "\\alpha", h: "h", beta: "\\beta", n: "n", "beta*n": "\\beta n" },
  ...{ "abs(beta)": "|\\beta|", "sign(beta)": "\\mathop{\\mathrm{sign}}\\beta" },
  ...{ "min(beta*n, 0)": "\\min(\\beta n, 0)", "max(beta*n, 0)": "\\max(\\beta n, 0)" },
};

/** A scheme's own τ, as tau_2 + 12*alpha/h + min(beta*n, 0). */
export function faceTauPieces(k: number, tau: FaceTau, notation: Notation): Pieces {
  const plain = notation.variables === PLAIN.variables;
  const spell = (factor: FaceFactor, power: number): string => {
    const name =
      factor === "tau_k" ? (plain ? `tau_${k}` : `\\tau_{${k}}`) : plain ? factor : LATEX_FACTORS[factor];
    return power === 1 ? name : (factor === "beta*n" ? `(${name})` : name) + notation.power(power);
  };
  return tau.map(({ coefficient: { numerator, denominator }, powers }, i) => {
    const product = (number: bigint, sign: number): string => {
      const factors = Object.entries(powers).flatMap(([factor, power]) =>
        sign * power > 0 ? spell(factor as FaceFactor, sign * power) : [],
      );
      return [...(number === 1n && factors.length > 0 ? [] : [number]), ...factors].join(notation.times);
    };
    const [top, bottom] = [product(abs(numerator), 1), product(denominator, -1)];
    const quotient = !plain
      ? `\\frac{${top}}{${bottom}}`
      : `${top}/${bottom.includes("*") ? `(${bottom})` : bottom}`;
    const sign = numerator < 0n ? "-" : "+";
    return (i > 0 ? `${sign} ` : sign.replace("+", "")) + (bottom === "1" ? top : quotient);
  });
}
