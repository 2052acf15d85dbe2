import { expect, test } from 'vitest';
import { told } from '../../../src/claims/lines/tell.ts';
import { check as verdictsOf } from '../../../src/workbench/worker/check.ts';
import { check, expectVerdicts } from './verdicts.ts';

// The study's values give R₀ = 15·0.03/(0.09·0.89), and S⁰ = 15/0.09.
test('what the report prints can be typed back', () =>
  expectVerdicts(
    'sirt',
    `+ R0 = 5,618
     + R₀ = 5,618 > 1
     x R0 = 5,718
     + R_0 = 5{,}618
     + R0 = 0,5618×10¹
     + R₀ = omega*beta/(mu*(gamma + mu)) = 5,61798
     + E0 = (166,667; 0; 0; 0)
     + E0 = (166,667; 0,0; 0,0; 0,0)
     + E* = (37,42; 13,07; 7,211; 109)
     x E* = (15,2; 13,07; 7,211; 109) >> 15,2
     + I = 13,07; T = 7,211
     + J(E0) = [[-0,09; -5]; [0; 4,11]]
     x J(E0) = [[-0,09; -5]; [0; 4,21]] >> 4,11
     x R0 = 0,5*omega*beta/(mu*(gamma + mu)) >> 0,5`,
  ));

test('a failure is told with commas and semicolons, and its data keep the point', () => {
  const [claim] = check('sirt', 'E0 = (max(0,5; omega); 0; 0; 0)').claims;
  expect(claim.sides[1].formula).toBe('(max(0.5, ω), 0, 0, 0)');
  expect(claim.sides[0].value).toBe('(166.667, 0, 0, 0)');
  const [values, left, right] = told(claim).evidence;
  expect(values).toContain('ω = 15; β = 0,03; k = 0,02');
  expect(left).toContain('(166,667; 0; 0; 0)');
  expect(right).toContain('(max(0,5; ω); 0; 0; 0)');
});

const POPULATION =
  "S' = A - mu*S - beta*S*I\nI' = beta*S*I - 2*I\nA = 150\nmu = 0.1\nbeta = 0.002\nS(0) = 10\nI(0) = 1";

// S⁰ = A/μ = 1500, and R₀ = βS⁰/2 = 1.5.
test.each([
  ['R0 = 1,500', 'holds', undefined],
  ['S^0 = 1,500', 'fails', /Koma pada 1,500 dibaca sebagai tanda desimal.*1500/],
  ['E0 = (1,500; 0)', 'fails', /Koma pada 1,500/],
  ['S^0 = 1.500', 'holds', /1\.500 dibaca sebagai 1500\..*1,500/],
  ['R0 = 1.500', 'holds', /1\.500 dibaca sebagai bilangan desimal 1,500\..*1500/],
  ['R0 = 01.500', 'holds', /01\.500 dibaca sebagai bilangan desimal 1,500/],
  ['R0 = 2.500', 'fails', /2\.500 dibaca sebagai bilangan desimal 2,500/],
  ['R0 = 1,5 jika A = 150.000', 'holds', /150\.000 dibaca sebagai bilangan desimal/],
  ['E0 = (1.500,0; 0)', 'holds', undefined],
  ['S^0 = 1.500,0', 'holds', undefined],
  ['E0 = (1500,0)', 'holds', undefined],
  ['R0 = (1,0 + 2)/(2,0)*exp(0,0)', 'holds', undefined],
  ['R0 < max(0,5,1)', 'holds', /\(0,5,1\) dibaca sebagai \(0; 5; 1\)/],
  ['R0 < max(0,5,R0/2)', 'fails', /dibaca sebagai \(0,5; R0\/2\)/],
])('%s %s, and a numeral with two readings is told', (line, verdict, note) => {
  const [claim] = check(POPULATION, line).claims;
  expect(claim.verdict).toBe(verdict);
  if (note) expect(claim.message).toMatch(note);
  else expect(claim.message ?? '').not.toContain('dibaca sebagai');
});

test('so is one in a definition, which has no verdict', () => {
  expect(verdictsOf(POPULATION, {}, 'c = 15.000').definitions).toContain(
    '15.000 dibaca sebagai bilangan desimal 15,000. Jika maksud Anda 15000',
  );
});
