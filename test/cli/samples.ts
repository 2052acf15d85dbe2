/** A few uses of each command, on models that hold no word of any language. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SIS = `S -> I : beta*S*I
I -> S : gamma*I
beta = 0.5; gamma = 0.2
S(0) = 0.9; I(0) = 0.1`;

const FILES = {
  'sis.model': `time: days\n${SIS}`,
  'control.model': `${SIS.replace('gamma*I', '(gamma + u)*I')}
u = 0
control: u in 0..0.5
minimise: I + u^2
horizon: 2.5`,
  'season.model': SIS.replace('beta*S', 'beta*(1 + 0.5*cos(2*pi*t))*S'),
  'delay.model': SIS.replace('beta*S*I', 'beta*S*I(t - 1.5)'),
  'page.tex': String.raw`Diperoleh sistem berikut.
\frac{dS}{dt} = A - \beta S I - \mu S \\
\frac{dI}{dt} = \beta S I - 2 \mu I
dengan $A = 8$ dan $\beta = 0,002$.`,
  'lines.txt': 'R0 = 2,5\nR0 = 0,5*beta/gamma\nE* = (0,4; 0,7)\nI* = z',
  'data.csv': 't;y\n0;0,1\n2;0,16\n4;0,24\n4,5;\n6;0,33\n8;0,41',
};

const LINES = [
  'analyse sis.model --working --at 1.5 --sweep beta=0.1:1',
  'analyse season.model',
  'analyse delay.model',
  'control control.model',
  'check sis.model lines.txt',
  'fit sis.model data.csv --fit beta --observe I=y --starts 1',
  'import page.tex',
];

/** What each use prints, by its command line. */
export async function printed(folder, ...flags) {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  const outputs = {};
  for (const line of LINES) {
    const [name, ...args] = line.split(' ');
    const { default: command } = await import(`../../src/cli/${name}.ts`);
    const output = await command.run([...args, ...flags], folder);
    outputs[line] = output.text ?? output;
  }
  return outputs;
}
