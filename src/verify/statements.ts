export interface Statement {
  readonly id: string;
  readonly source: string;
  /** For the table, with its mathematics between dollar signs. */
  readonly label: string;
  /** In the language of claims, over the names in facts.ts. It holds for a degree if all of these do. */
  readonly identities: (k: number) => readonly string[];
  /** It applies only to a scheme whose δ is δ_k plus a polynomial in Pe. */
  readonly needsShift?: boolean;
}

const BEYOND = "Beyond the paper";
const COEFFICIENTS = ["c1", "c2", "c3"];

/** Two values of δ, the second named tau, give the same c1 only if they are equal or s1·q0 = s0·q1. */
const INJECTIVE = "c1 - c1(tau, Pe) = (delta - tau)*(s1*q0 - s0*q1) / (2*(q1*delta + q0)*(q1*tau + q0))";

/** A rational function whose second difference in δ vanishes is a polynomial of degree at most 1 in it. */
function linearOverDelta(name: string): string {
  const at = (shift: number): string => `${name}(delta + ${shift}, Pe)/(delta + ${shift})`;
  return `${at(2)} - 2*${at(1)} + ${name}/delta = 0`;
}

function single(id: string, source: string, identity: string, label = `$${identity}$`): Statement {
  return { id, source, label, identities: () => [identity] };
}

export const STATEMENTS: readonly Statement[] = [
  {
    id: "scaling",
    source: "Lemma 3.2",
    label: "only $delta$ and $Pe$ matter",
    identities: () => [
      ...COEFFICIENTS.map((c) => `${c}_physical(tau, beta) = alpha/h * ${c}(tau*h/alpha, beta*h/alpha)`),
      "r_physical(tau, beta) = h * r(tau*h/alpha, beta*h/alpha)",
    ],
  },
  single("right-hand-side", "Lemma 3.3", "r = -1"),
  single("sum", "Lemma 3.4", "c1 + c2 + c3 = 0"),
  single("reflection", "Lemma 3.4", "c1(delta, -Pe) = c3(delta, Pe)"),
  single("difference", "Lemma 3.4", "c3 - c1 = -Pe"),
  {
    id: "determinant",
    source: "Lemma 3.5",
    label: "det $A = delta d$, $d$ linear in $delta$",
    identities: () => ["det(0, Pe) = 0", linearOverDelta("det")],
  },
  {
    id: "numerators",
    source: "Lemma 3.5",
    label: "the numerators likewise",
    identities: () => COEFFICIENTS.map((c) => linearOverDelta(`det_${c}`)),
  },
  {
    id: "even",
    source: "Theorem 3.1",
    label: "even $s0$, $s1$, $q0$, $q1$ give $c1$",
    identities: () => [
      ...["s0", "s1", "q0", "q1"].map((p) => `${p}(-Pe) = ${p}`),
      "c1 = ((s1 + q1*Pe)*delta + s0 + q0*Pe) / (2*(q1*delta + q0))",
    ],
  },
  single("c1-bernoulli", "Theorem 3.1", "c1(delta_k, Pe) = -Pe/(1/E - 1)", "$delta_k$ gives $c1 = B(-Pe)$"),
  single("c3-bernoulli", "Theorem 3.1", "c3(delta_k, Pe) = Pe/(E - 1)", "$delta_k$ gives $c3 = B(Pe)$"),
  single(
    "c2-bernoulli",
    "Theorem 3.1",
    "c2(delta_k, Pe) = Pe/(1/E - 1) - Pe/(E - 1)",
    "$delta_k$ gives $c2 = -(c1 + c3)$",
  ),
  {
    id: "uniqueness",
    source: "Proposition 3.6",
    label: "unique: $s1 q0 - s0 q1 = (-Pe^2)^k$",
    identities: () => [INJECTIVE, "s1*q0 - s0*q1 = (-Pe^2)^k"],
  },
  {
    id: "pade",
    source: BEYOND,
    label: "the Padé closed form",
    identities: () => ["s1 + q1*Pe = p_k", "s0 + q0*Pe = p_next"],
  },
  single("continued-fraction", BEYOND, "delta_k = Pe^2/(4*k + 6 + delta_next)", "the continued fraction"),
  {
    id: "load",
    source: BEYOND,
    label: "exact load for degree $< k$",
    identities: (k) =>
      Array.from({ length: k }, (_, j) => [
        `right_${j}(delta_k, Pe) = exact_${j}`,
        `left_${j} + right_${j} = 1/${j + 1}`,
      ]).flat(),
  },
  {
    id: "trace-flux",
    source: BEYOND,
    label: "trace flux with $tau$",
    identities: () => COEFFICIENTS.map((c) => `${c}_trace = ${c}`),
  },
  {
    id: "shifted-trace-flux",
    source: BEYOND,
    label: "trace flux with $tau + beta n$",
    identities: () => COEFFICIENTS.map((c) => `${c}_shifted = ${c}`),
  },
];

function taken(id: string, changes: Partial<Statement> = {}): Statement {
  const statement = STATEMENTS.find((known) => known.id === id) as Statement;
  return { ...statement, ...changes };
}

/** What is asked of any other scheme. Its δ takes the place of δ_k. */
export const SCHEME_STATEMENTS: readonly Statement[] = [
  ...["scaling", "right-hand-side", "sum", "reflection", "difference"].map((id) => taken(id)),
  ...["c1", "c3", "c2"].map((c) => {
    const statement = taken(`${c}-bernoulli`);
    return { ...statement, label: statement.label.replace("$delta_k$", "its $delta$") };
  }),
  taken("uniqueness", { label: "no other $delta$ does", identities: () => [INJECTIVE] }),
  {
    ...single("shift", BEYOND, "delta_k = delta_paper + shift", "its $delta$ is $delta_k$, shifted"),
    needsShift: true,
  },
  taken("load", { needsShift: true }),
];
