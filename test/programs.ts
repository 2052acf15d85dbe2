/** The programs from outside npm that tests run. `.ci/run` installs those that are missing. */
import { spawnSync } from 'node:child_process';
import { findChromium } from '../src/book/build/chromium.ts';
import { cached } from '../src/common/cached.ts';

const works = (command, ...args) => spawnSync(command, args).status === 0;
const onPath = (command) => works('sh', '-c', `command -v ${command}`);

/** Each `find` gives the command to run, or nothing. `debian` names the packages that have it. */
export const PROGRAMS = {
  chromium: {
    title: 'Chromium, Chrome or Edge',
    debian: 'chromium',
    find: () => findChromium(),
  },
  python: {
    title: 'Python 3 with SciPy',
    debian: 'python3-scipy',
    // A version manager's Python may hide the system's, which is the one that Debian's SciPy is for.
    find: () =>
      (process.env.PYTHON ? [process.env.PYTHON] : ['python3', '/usr/bin/python3', 'python']).find(
        (python) => works(python, '-c', 'import scipy'),
      ),
  },
  octave: {
    title: 'GNU Octave',
    debian: 'octave',
    find: () => works('octave-cli', '--version') && 'octave-cli',
  },
  r: {
    title: 'R with deSolve',
    debian: 'r-cran-desolve',
    find: () => works('Rscript', '-e', 'library(deSolve)') && 'Rscript',
  },
  pdflatex: {
    title: 'pdflatex with the recommended LaTeX packages',
    debian: 'texlive-latex-recommended',
    find: () => works('kpsewhich', 'geometry.sty') && works('pdflatex', '--version') && 'pdflatex',
  },
  hunspell: {
    title: 'Hunspell with its Indonesian dictionary',
    debian: 'hunspell hunspell-id',
    find: () => works('hunspell', '-d', 'id_ID', '-l') && 'hunspell',
  },
  webkit: {
    title: 'WebKitWebDriver and xvfb-run',
    debian: 'webkit2gtk-driver xvfb xauth',
    platform: 'linux',
    find: () => ['WebKitWebDriver', 'xvfb-run', 'xauth'].every(onPath) && 'WebKitWebDriver',
  },
};

const isForThisPlatform = ({ platform = process.platform }) => platform === process.platform;

export const missingPrograms = () =>
  Object.values(PROGRAMS).filter((program) => isForThisPlatform(program) && !program.find());

const commands = new Map();

/** Each search starts the program, which for R or SciPy takes half a second. */
const commandOf = (program) => cached(commands, program, () => program.find());

/** Whether to skip a test for want of this program. Under CI it runs, and fails in `need`. */
export function mayLack(name) {
  const program = PROGRAMS[name];
  return !isForThisPlatform(program) || (!process.env.CI && !commandOf(program));
}

/** The command that runs this program. */
export function need(name) {
  const { title, debian } = PROGRAMS[name];
  const command = commandOf(PROGRAMS[name]);
  if (!command) throw new Error(`This test needs ${title}. On Debian, install ${debian}.`);
  return command;
}
