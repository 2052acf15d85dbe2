/**
 * Uses of the product as its first release documented them. `record.ts` runs them on that release,
 * and the tests on today's code, so every path here is taken from the working folder.
 */
import { execFileSync } from 'node:child_process';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

export const load = (path) => import(/* @vite-ignore */ pathToFileURL(resolve(path)).href);

/** As JSON holds it, with typed arrays as lists. */
export const plain = (value) =>
  JSON.parse(JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? [...part] : part)));

/** As an object, so that a result may gain keys. */
const keysOf = (result) => Object.fromEntries(Object.keys(result).map((key) => [key, true]));

/** The names that each file exports, types included. */
export function exportsOf(files) {
  const options = { noLib: true, types: [], module: ts.ModuleKind.NodeNext };
  const host = ts.createCompilerHost(options);
  // Only `export *` takes its names from another file. The other imports lead to most of src/.
  host.resolveModuleNameLiterals = (literals, file) =>
    literals.map(({ text, parent }) =>
      ts.isExportDeclaration(parent) && !parent.exportClause
        ? { resolvedModule: { resolvedFileName: resolve(dirname(file), text), extension: '.ts' } }
        : { resolvedModule: undefined },
    );
  const program = ts.createProgram(files, options, host);
  const checker = program.getTypeChecker();
  const namesIn = (source) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(source))
      .map(({ name }) => name)
      .sort();
  const sources = files.map((file) => [file, program.getSourceFile(file)]);
  return Object.fromEntries(sources.map(([file, source]) => [file, source ? namesIn(source) : []]));
}

export const runCommand = (line, input = '') =>
  execFileSync(process.execPath, ['src/cli/main.ts', ...line.split(' ')], {
    input,
    encoding: 'utf8',
  });

/** What a model's text means: its names, its values, and where a run has got to. */
export async function meaningOf(text) {
  const { compileModel, setUp, simulate, stateAt, valuesOf } = await load('src/numerics/index.ts');
  const system = compileModel(text);
  const problem = setUp(system);
  const later = stateAt(simulate(problem, { until: 1 }), 1);
  return plain({ compartments: system.compartments, values: valuesOf(problem), later });
}

const SIR = `S -> I : beta*S*I/1000
I -> R : gamma*I
beta = 0.5; gamma = 0.2
S(0) = 990; I(0) = 10; R(0) = 0`;
const CLINIC = `-> S : 1
S -> I : beta*S*I
I -> S : r*I/(1 + I)
S -> : 0.1*S
I -> : 0.1*I
beta = 0.08; r = 1
S(0) = 9; I(0) = 1`;
const CYCLE = `x' = a*x - y - x*(x^2 + y^2)
y' = x + a*y - y*(x^2 + y^2)
infected: none
signed: x, y
a = 0.25; x(0) = 0.1; y(0) = 0`;
const TABLE = 'day,ill\n0,10\n5,43\n10,139\n15,231\n20,215\n30,77\n';

/** Each documented function, called at its documented path with its documented arguments. */
export async function callFunctions() {
  const n = await load('src/numerics/index.ts');
  const from = (path) => load(`src/numerics/${path}.ts`);
  const { sample, stepTimes, stepValues } = await from('ode/path');
  const { crossings, localPeaks, troughOf } = await from('ode/events');
  const { stepStages } = await from('ode/stages');
  const { inflow } = await from('ode/inflow');
  const { continuationSteps } = await from('analysis/continuation/steps');
  const { closedDiagram } = await from('analysis/continuation/range-ends');
  const report = await load('src/report/analysis.ts');
  const { findings } = await load('src/report/findings.ts');
  const { jsonReport } = await load('src/report/json.ts');
  const { textReport } = await load('src/report/text.ts');

  const model = n.parseModel(SIR);
  const sir = n.setUp(n.systemOf(model), { beta: 0.6 });
  const [clinic, cycle] = [CLINIC, CYCLE].map((text) => n.setUp(n.compileModel(text)));
  const span = { until: 60 };
  const run = n.simulate(sir, span);
  const ensemble = n.sampleOutbreaks(n.withWholeCounts(sir, [20.2, 1, 0]), {
    until: 500,
    runs: 5,
    seed: 1,
  });
  const formula = n.parseFormula('a*x^2', ['a', 'x']);
  const endemic = n.findEquilibria(clinic).equilibria.at(-1);
  const sweep = { parameter: 'beta', low: 0.01, high: 0.2 };
  const diagram = n.bifurcationDiagram(clinic, sweep);
  const axes = { x: sweep, y: { parameter: 'r', low: 0.01, high: 2 } };
  const hopf = { parameter: 'a', low: -0.5, high: 0.5 };
  const side = (compartment) => ({ compartment, low: -1, high: 1 });
  const plane = n.planeOf(cycle, { x: side('x'), y: side('y') });
  const table = n.readTable(new TextEncoder().encode(TABLE));
  const { data } = n.matchColumns(table, [{ of: 'I', column: 'ill' }]);
  const fitted = n.fit(sir, data, { names: ['beta', 'gamma'], onProgress() {} });
  const { value, F, V, K } = n.reproductionNumber(sir);
  const overview = report.overviewOf(model, sir);
  const bifurcationsIn = ({ bifurcations }) => bifurcations.map(({ type, value }) => [type, value]);

  return plain({
    withValues: n.valuesOf(n.withValues(sir, { 'S(0)': 5 })),
    decodeText: n.decodeText(Buffer.from('\ufeffβ', 'utf16le')),
    printModel: await meaningOf(n.printModel(model)),
    rewriteValues: n.rewriteValues(SIR, { gamma: 0.25 }),
    systemModule: typeof n.systemModule(model),
    totalEquation: keysOf(n.totalEquation(model)),
    closedForms: keysOf(n.closedForms(model, sir)),
    symbolicJacobian: n
      .symbolicJacobian(model)
      .flat()
      .map((entry) => n.evaluate(entry, () => 2)),
    differentiate: n.evaluate(n.simplify(n.differentiate(formula, 'x')), () => 3),
    substitute: n.evaluate(n.substitute(formula, { a: formula }), () => 2),
    writers: [n.toText, n.toTex, n.toLabel].map((write) => write(formula)),

    stateAt: n.stateAt(run, 10),
    sample: sample(run, Float64Array.of(10, 20)),
    steps: [stepTimes(run).at(-1), stepValues(run, 1).at(-1)],
    extremes: [n.peakOf(run, 1), troughOf(run, 0), localPeaks(run, 1)],
    crossings: [n.levelCrossings(run, 1, 100), crossings(run, (_, x) => x[0] - x[1])],
    stepStages: stepStages(sir, 'euler', 0.5),
    inflow: keysOf(inflow(sir, run, 1)),
    simulateSensitivities: n.simulateSensitivities(sir, ['beta'], span).names,
    peakIndices: n.peakIndices(sir, 1, span),
    trajectoryIndices: keysOf(n.trajectoryIndices(sir, 1, span)),
    sampleOutbreaks: [ensemble.runs.length, n.shareExtinct(ensemble, [0, 500])],
    obstaclesToCounting: n.obstaclesToCounting(sir),
    scaledChain: n.scaledChain(sir, 10).x0,
    extinctionProbability: n.extinctionProbability(sir),

    reproductionNumber: { value, F, V, K },
    reproductionIndices: n.reproductionIndices(sir),
    findEquilibria: { state: endemic.state, stability: endemic.stability },
    equilibriumIndices: n.equilibriumIndices(clinic, endemic.state, 1),
    characteristicPolynomial: n.characteristicPolynomial(endemic.eigenvalues),
    routhHurwitz: n.routhHurwitz([1, 6, 11, 6]),
    invariantRegions: n.invariantRegions(clinic),
    globalSensitivity: n.globalSensitivity(sir, {
      ranges: { beta: [0.3, 0.7], gamma: [0.1, 0.3] },
      output: (problem) => n.reproductionNumber(problem).value,
    }).correlations,
    bifurcationDiagram: [diagram, closedDiagram(clinic, sweep)].map(bifurcationsIn),
    centreManifold: n.centreManifold(clinic, 'beta', { value: 0.11, state: [10, 0] }),
    continuationSteps: continuationSteps(clinic, {
      ...sweep,
      compartment: 'I',
      height: 10,
      from: { value: 0.08, state: endemic.state },
      length: 0.05,
      count: 2,
    }).map(({ predicted }) => predicted),
    cycleFamilies: n.cycleFamilies(cycle, n.bifurcationDiagram(cycle, hopf)).length,
    cycles: [n.cyclesAt(cycle, hopf), n.limitCycles(plane)].map(([{ period }]) => period),
    parameterPlane: keysOf(n.parameterPlane(clinic, axes)),
    directionPlane: keysOf(
      n.directionPlane(clinic, {
        x: axes.y,
        y: { parameter: 'I(0)', low: 1, high: 2 },
        tuned: 'beta',
      }),
    ),
    portrait: [n.nullclines(plane), n.directionField(plane, 2, 2)[0], n.basins(plane)].map(keysOf),
    manifolds: n.manifolds(plane),

    fit: Object.values(fitted.estimates).map(({ value, interval }) => ({ value, interval })),
    bandOf: n.bandOf(sir, fitted, 'I', [10]),

    analyse: jsonReport(report.analyse(model, sir, { at: [10], sweep })).trajectory,
    parts: [
      overview,
      report.thresholdOf(model, sir),
      report.steadyStatesOf(sir),
      report.trajectoryOf(sir, [10]),
    ].map(keysOf),
    partsMissing: [
      Array.isArray(findings({ overview })),
      typeof textReport({ overview }),
      jsonReport({ overview }).compartments,
    ],
  });
}

const SCHOOL = 'test/fixtures/released/school.model';

/** Between them, these use every flag. Each is a command line and its standard input. */
export const COMMANDS = [
  ['analyse - --set β=0,09 --set S(0)=8 --at 5,1 --sweep beta=0.01:0.2 --json', CLINIC],
  ['analyse - --sweep a=-0.5:0.5 --json', CYCLE],
  [`fit ${SCHOOL} - --fit beta,gamma --observe I=ill --json`, TABLE],
  [
    `fit ${SCHOOL} - --fit beta --observe new:I=cases --time date --origin 2020-02-01 --loss poisson --set gamma=0.3 --decimal comma --dates dmy --starts 3 --seed 2 --json`,
    'cases;date\n20;02/02/2020\n61;03/02/2020\n150;04/02/2020\n230;05/02/2020\n',
  ],
];
