import { expect, test } from 'vitest';
import { toText } from '../../../src/numerics/expression/index.ts';
import { parseModel, totalEquation } from '../../../src/numerics/model/index.ts';
import { cases } from '../analysis/cases.ts';
import { modelOf } from './texts.ts';

const codes = (model) => model.warnings.map(({ code }) => code);
function flowsOf(model) {
  const end = (i) => model.compartments[i]?.name ?? '';
  return model.flows.map(
    (f) => `${end(f.from)}>${end(f.to)}${f.newInfection ? '!' : ''} ${toText(f.rate)}`,
  );
}

test('flows are inferred in the words of their author, with shares and a force of infection', () => {
  const model = modelOf(`N = S + I + A + R | λ = β(I + ηA)/N | S' = μN - (λ + μ)S
    I' = pλS - (μ + γ + δ)I | A' = (1 - p)λS - (μ + γ)A | R' = γ(I + A) - μR`);
  expect(flowsOf(model)).toEqual([
    '>S mu*N',
    'S>I! p*lambda*S',
    'S>A! (1 - p)*lambda*S',
    'I>R gamma*I',
    'A>R gamma*A',
    'S> mu*S',
    'I> (mu + delta)*I',
    'A> mu*A',
    'R> mu*R',
  ]);
  expect(model.warnings).toEqual([]);
});

test.each([
  [
    'host and vector',
    "Sh' = L - aShIv - mSh | Ih' = aShIv - mIh | Sv' = M - bSvIh - nSv | Ev' = bSvIh - sEv | Iv' = sEv - nIv",
    'Ih Ev Iv',
    2,
  ],
  [
    'larvae',
    "A' = f(1 - A/K)(Sv + Iv) - sA | Sv' = sA - bSvIh - mSv | Iv' = bSvIh - mIv | Sh' = L - aShIv - nSh | Ih' = aShIv - nIh",
    'Iv Ih',
    2,
  ],
  [
    'superinfection',
    "S' = L - aSI - bSJ - mS | I' = aSI + dIJ - mI | J' = bSJ - dIJ - mJ",
    'I J',
    2,
  ],
  [
    'water',
    "S' = L - bSW/(K + W) - mS | I' = bSW/(K + W) - mI | W' = xI + rW(1 - W/C) - dW",
    'I W',
    1,
  ],
  [
    'reinfection',
    "S' = L - bSI - mS | E' = bSI - pbEI - kE + sbTI | I' = pbEI + kE - rI | T' = rI - sbTI - mT",
    'E I',
    2,
  ],
  [
    'quarantine',
    "S' = -bS(I + H) | I' = bS(I + H) - (q + h)I | Q' = qI - gQ | H' = hI - gH | R' = gQ + gH | C' = bS(I + H)",
    'I H',
    1,
  ],
  [
    'information',
    "S' = L - bSI - uZS + wR - mS | I' = bSI - gI | R' = gI + uZS - wR | Z' = aI - cZ",
    'I',
    1,
  ],
  ['proportions', "x' = ay(1 - x) - rx | y' = cx(1 - y) - my", 'x y', 2],
  ['two groups in proportions', "x' = (ax + by)(1 - x) - x | y' = (cx + dy)(1 - y) - y", 'x y', 2],
  ['one equation', "I' = bI(N - I)/N - gI", 'I', 1],
  ['logistic hosts', "S' = rS(1 - (S + I)/K) - bSI | I' = bSI - dI", 'I', 1],
  ['saturation', "S' = L - S(1 - exp(-bI)) - mS | I' = S(1 - exp(-bI)) - mI", 'I', 1],
  [
    'shares by value',
    "S' = L - bSI - mS | E' = pbSI - sE | I' = qbSI + sE - gI | p = 0.3 | q = 0.7",
    'E I',
    2,
  ],
  ['a share that is lost', "S' = L - bSI - mS | I' = (1 - p)bSI - gI", 'I', 1],
  ['both forms', "S -> : b*S*I | I' = b*S*I - g*I", 'I', 1],
])(
  'the infected set is inferred, with no false alarm, for %s',
  (_, text, infected, newInfections) => {
    const model = modelOf(text);
    expect(model.infected.map((i) => model.compartments[i].name).join(' ')).toBe(infected);
    expect(model.flows.filter((flow) => flow.newInfection)).toHaveLength(newInfections);
    expect(codes(model)).not.toContain('unbalanced');
  },
);

test('no model that only moves people is called unbalanced, as flows or as equations', () => {
  // Predators and immune cells multiply on contact, and that is just what the warning reports.
  const multiplying = ['predator-prey', 'within-host'];
  for (const { name, model: text } of cases) {
    const model = parseModel(text);
    const dynamics = model.compartments.map((c) => `${c.name}' = ${toText(c.derivative)}`);
    const rest = text.split('\n').filter((line) => !/->|\/dt|'/.test(line));
    const asEquations = parseModel([...dynamics, ...rest].join('\n'));
    const warned = [...codes(model), ...codes(asEquations)].includes('unbalanced');
    expect(warned, name).toBe(multiplying.includes(name));
  }
});

test.each([
  ["S' = -bSI | I' = abSI - gI", 'unbalanced'],
  ["S' = bSI | I' = bSI - gI", 'unbalanced'],
  ["S' = -(1 - u)bSI | I' = bSI - gI", 'unbalanced'],
  ["S' = -bSI/N | I' = bSI - gI", 'unbalanced'],
  ["S' = -bSI | E' = pbSI - gE | I' = qbSI - gI | p = 0.3 | q = 0.8", 'unbalanced'],
  ["S' = -bSI - mI | I' = bSI", 'can-go-negative'],
  ["S' = -b(1 - Z)SI | I' = b(1 - Z)SI - I + E | E' = b(1 - Z)SI | Z' = aI", 'can-go-negative'],
  ['S -> I : b*S*I | c = 1', 'unused'],
  ['S -> I : b*S*I | b = 1.000', 'decimal-point'],
  ['S -> I : b*S*I | S(0) = 165.460', 'decimal-point'],
  ['S -> I : b*S*I | S(0) = 15.253 | b = 0,5', 'decimal-point'],
  ['S -> I : \\phi \\varphi S', 'two-shapes'],
  ['S -> I : S | S(0) = -1', 'negative-start'],
])('%s gives the warning %s', (text, code) => expect(codes(modelOf(text))).toContain(code));

test.each(['b = 1.253 | S(0) = 1,000,000', 'b = 1.250e3 | S(0) = 0,5', 'b = max(1,2)*1.253'])(
  'the point of %s is not doubted',
  (values) => expect(codes(modelOf(`S -> I : b*S*I | ${values}`))).not.toContain('decimal-point'),
);

test('a missing start is reported, with the value that may have been meant for it', () => {
  expect(parseModel("S' = S_0 - S\nS_0 = 5").warnings[0]).toMatchObject({
    code: 'missing-start',
    message: expect.stringContaining('S(0) = S0'),
  });
});

test('the equation for the total shows a lost term, and leaves out what is no population', () => {
  const total = totalEquation(
    modelOf("S' = L - bSI | I' = bSI - gI | T' = gI - ηT | Z' = aI - cZ"),
  );
  expect([total.members, toText(total.derivative)]).toEqual([[0, 1, 2], 'L - eta*T']);
  const closed = totalEquation(modelOf("S' = m(S + I) - bSI - mS | I' = bSI - mI"));
  expect([closed.terms.length, toText(closed.derivative)]).toEqual([3, '0']);
});
