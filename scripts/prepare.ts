/**
 * npm's `prepare` step: builds what the package holds. It is the only step that npm runs both for
 * `npm pack` and for an install from git.
 */
import { realpathSync } from 'node:fs';

const { npm_command: command = '', npm_config_local_prefix: project } = process.env;
const isGlobal =
  process.env.npm_config_global === 'true' || process.env.npm_config_location === 'global';
// For a git URL, npm first installs in a clone, which counts as a checkout. It then runs this step
// again on behalf of the project that asked.
const onlySetsUpCheckout =
  /^(ci|install)/.test(command) &&
  !isGlobal &&
  project !== undefined &&
  realpathSync(project) === realpathSync('.');
// npm 10 runs this step even for `npm pack --ignore-scripts`.
const isIgnored = process.env.npm_config_ignore_scripts === 'true';

if (!onlySetsUpCheckout && !isIgnored) {
  // npm prints the tarball's name, or JSON, on standard output, and scripts read it there.
  process.stdout.write = process.stderr.write.bind(process.stderr);
  await (await import('../src/book/build/site.ts')).buildSite();
  await import('./bundle.ts');
}
