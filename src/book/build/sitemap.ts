import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const CANONICAL = /<link rel="canonical" href="([^"]+)"/;
const ALTERNATE = /<link (rel="alternate" hreflang="[^"]+" href="[^"]+")/g;

/** Lists the pages of every language under their canonical addresses, which need `SITE`. */
export function writeSitemap(root: string): void {
  const entries = new Map<string, string>();
  const exclude = ['**/embed/**', '**/print/**'];
  for (const file of globSync('**/index.html', { cwd: root, exclude })) {
    const [head] = readFileSync(join(root, file), 'utf8').split('</head>', 1);
    const address = CANONICAL.exec(head)?.[1];
    const versions = [...head.matchAll(ALTERNATE)].map(([, link]) => `<xhtml:link ${link}/>`);
    // A page with no translation gives the address of the one that it shows, and no versions.
    if (address && !entries.get(address)) entries.set(address, versions.join(''));
  }
  if (entries.size === 0) return;
  const urls = [...entries].map(([address, links]) => `<url><loc>${address}</loc>${links}</url>\n`);
  writeFileSync(
    join(root, 'sitemap.xml'),
    '<?xml version="1.0" encoding="UTF-8"?>\n' +
      '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" ' +
      `xmlns:xhtml="http://www.w3.org/1999/xhtml">\n${urls.sort().join('')}</urlset>\n`,
  );
}
