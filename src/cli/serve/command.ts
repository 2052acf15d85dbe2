import type { AddressInfo } from 'node:net';
import { folderOf } from '../../common/languages.ts';
import { locale } from '../../common/words/locale.ts';
import { serveWords as words } from '../../common/words/serve.ts';
import { readArguments } from '../flags.ts';
import { Refusal } from '../refusal.ts';
import { startServer } from './server.ts';
import { builtSite } from './site.ts';

const DEFAULT_PORT = '4321';

export default { summary: words.summary, run: serveCommand };

/** Returns once the server listens; the open socket then keeps the process alive. */
export async function serveCommand(args: string[]): Promise<string> {
  const { files, flags } = readArguments(args, { port: { form: 'N' } });
  if (flags.help) return words.help(DEFAULT_PORT);
  if (files.length > 0) throw new Refusal(words.takesNoFile(files[0]));
  const port = flags.port?.[0] ?? (process.env.PORT || DEFAULT_PORT);
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Refusal(words.badPort(port));
  const site = builtSite();
  if (!site) throw new Refusal(words.notBuilt);

  // An author who builds again must see the change at once.
  const options = { ...site, port: Number(port), cacheControl: 'no-cache' };
  const server = await startServer(options).catch((error) => {
    if (error.code === 'EADDRINUSE') throw new Refusal(words.portTaken(port));
    throw error.code === 'EACCES' ? new Refusal(words.portBarred(port)) : error;
  });
  const origin = `http://localhost:${(server.address() as AddressInfo).port}`;
  return words.serving(origin + site.base + folderOf(locale.language));
}
