/**
 * Keeps the book for reading offline. Workbox's usual installation stores everything or nothing;
 * here a first visit stores what the reader has seen, and then the rest for as long as the line
 * lasts. Every file is checked against its hash, so two versions never mix in one entry.
 */
import { PrecacheController, PrecacheRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { allLanguages, folderOf } from '../../common/languages.ts';

declare const self: ServiceWorkerGlobalScope;
declare const FILES: { url: string; revision: string; integrity: string }[];
declare const navigator: { connection?: { saveData: boolean } };

/** How long a page may take to arrive before its stored copy is shown, in milliseconds. */
const PATIENCE = 2500;

const { scope } = self.registration;
const cacheName = `threshold:${new URL(scope).pathname}:files:1`;
const precache = new PrecacheController({ cacheName });
precache.addToCacheList(FILES);

/** The original's scope covers the translations, each of which has a worker and a cache of its own. */
const translations = allLanguages.map(folderOf).filter(Boolean);
const isOurs = ({ href }: URL): boolean =>
  href.startsWith(scope) && !translations.some((folder) => href.startsWith(scope + folder));

/** A reader who has asked the browser to save data gets only what they open. */
const savesData = (): boolean => navigator.connection?.saveData ?? false;

/** An address as FILES has it: with no query, fragment or index.html. */
const bare = (address: string): string => address.replace(/(index\.html)?([?#].*)?$/, '');

/** Stores those of the addresses that belong to this version, a few at a time. */
async function store(event: ExtendableEvent, addresses: string[]): Promise<void> {
  const queue = [...addresses];
  const lane = async (): Promise<void> => {
    for (let address; (address = queue.shift());) {
      const cacheKey = precache.getCacheKeyForURL(bare(address));
      if (!cacheKey) continue;
      const request = new Request(bare(address), { cache: 'no-cache', priority: 'low' });
      const params = { cacheKey, integrity: precache.getIntegrityForCacheKey(cacheKey) };
      await Promise.all(precache.strategy.handleAll({ event, request, params }));
    }
  };
  await Promise.all([lane(), lane(), lane()]);
}

let storing: Promise<void> | undefined;

const storeAll = (event: ExtendableEvent): Promise<void> =>
  (storing ??= store(event, precache.getCachedURLs()).catch((error) => {
    storing = undefined;
    throw error;
  }));

// A new version takes over only when it is complete.
self.addEventListener('install', (event) => {
  const ready = self.registration.active && !savesData() ? storeAll(event) : Promise.resolve();
  event.waitUntil(ready.then(() => self.skipWaiting()));
});

self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

// Each page sends the addresses that it has loaded, and hears back when the whole book is stored.
self.addEventListener('message', (event) => {
  if (!Array.isArray(event.data?.seen)) return;
  const stored = store(event, event.data.seen).then(async () => {
    if (savesData()) return;
    await storeAll(event);
    event.source?.postMessage('stored');
  });
  // If the line is lost, the next page that opens takes the work up again.
  event.waitUntil(stored.catch(() => {}));
});

/** An open page of an older version may still ask for its files, so they go when it has gone. */
async function dropOlderVersions(event: FetchEvent): Promise<void> {
  const { installing, waiting } = self.registration;
  const windows = await self.clients.matchAll({ type: 'window' });
  const others = windows.filter(({ id }) => id !== event.resultingClientId);
  if (!installing && !waiting && others.length === 0) await precache.activate(event);
}

/** This version's copy, or else the one that was stored last. */
async function storedCopy(address: string): Promise<Response | undefined> {
  const cache = await caches.open(cacheName);
  const key = precache.getCacheKeyForURL(bare(address));
  const own = key && (await cache.match(key, { ignoreVary: true }));
  const anyVersion = { ignoreSearch: true, ignoreVary: true };
  return own || (await cache.matchAll(bare(address), anyVersion)).at(-1);
}

/** Does the server's part for a page's address that lacks its last slash. */
async function storedPage(address: string): Promise<Response | undefined> {
  const folder = new URL(address);
  folder.pathname += '/';
  return (await storedCopy(folder.href)) ? Response.redirect(folder) : storedCopy(address);
}

// A page comes from the network if that answers soon, so a correction is seen at once.
registerRoute(
  ({ request, url }) => request.mode === 'navigate' && isOurs(url),
  async ({ request, event }) => {
    // GitHub Pages lets a browser reuse a page for ten minutes without asking.
    const fresh = fetch(request, { cache: 'no-cache' });
    const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE));
    const prompt = await Promise.race([fresh.catch(() => undefined), late]);
    const response = prompt && prompt.status < 500 ? prompt : await storedPage(request.url);
    // With Save-Data, an older version may have the only copy of a page.
    if (!savesData()) event.waitUntil(late.then(() => dropOlderVersions(event as FetchEvent)));
    return response ?? fresh;
  },
);

registerRoute(new PrecacheRoute(precache, { ignoreURLParametersMatching: [/./] }));

registerRoute(
  ({ url }) => isOurs(url),
  async ({ request }) => (await storedCopy(request.url)) ?? fetch(request),
);
