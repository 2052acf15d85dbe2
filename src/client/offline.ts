import { withBase } from '../common/base.ts';

/** On a translation's first page, `serviceWorker.ready` may give the original's worker. */
async function activeWorker(registration: ServiceWorkerRegistration): Promise<ServiceWorker> {
  while (!registration.active) {
    const worker = (registration.installing ?? registration.waiting)!;
    await new Promise((changed) => worker.addEventListener('statechange', changed, { once: true }));
  }
  return registration.active;
}

/** Starts the service worker once the page has loaded, and shows `note` when the book is stored. */
export function keepOffline(note: HTMLElement): void {
  addEventListener('load', async () => {
    try {
      const { serviceWorker } = navigator;
      serviceWorker.onmessage = ({ data }) => data === 'stored' && (note.hidden = false);
      const active = await activeWorker(await serviceWorker.register(withBase('sw.js')));
      // Observed, as a figure's script may still be on its way.
      new PerformanceObserver((entries) => {
        const loaded = entries.getEntries().map(({ name }) => name);
        active.postMessage({ seen: [location.href, ...loaded] });
      }).observe({ type: 'resource', buffered: true });
    } catch {
      // Where service workers are missing or barred, the book is simply read online.
    }
  });
}
