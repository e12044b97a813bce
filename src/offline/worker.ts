/**
 * The service worker. Workbox keeps each file under its hash, so a new release fetches only what changed,
 * and the old release stays whole until the new one takes over.
 */
import { PrecacheController } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { savedIn, type OfflineFile, type PageMessage, type Progress } from './messages.ts';

declare const self: ServiceWorkerGlobalScope & { offlineFiles: OfflineFile[] };
/** Set by the build: a hash of the whole site. */
declare const RELEASE: string;

const PARALLEL_FETCHES = 8;
const WEAK_SIGNAL_MS = 3000;

const root = new URL('./', self.location.href);
const saved = savedIn(self.location.href);
self.offlineFiles = [];
importScripts(...['core', ...saved].map((list) => `offline/${list}.js?${RELEASE}`));

const store = new PrecacheController({ fallbackToNetwork: true });
// A file that does not match its hash fails the install, so a half-deployed site is never saved.
store.addToCacheList(
  [...new Map(self.offlineFiles)].map(([path, hash]) => ({
    url: new URL(path, root).href,
    revision: hash,
    integrity: `sha256-${hash}`,
  })),
);

async function report(progress: Progress): Promise<void> {
  for (const client of await self.clients.matchAll({ includeUncontrolled: true })) client.postMessage(progress);
}

/** As Workbox's own install, but several files at a time, and with progress. */
async function install(event: ExtendableEvent): Promise<void> {
  const queue = [...store.getURLsToCacheKeys()];
  const total = queue.length;
  let done = 0;
  const fetchOn = async (): Promise<void> => {
    for (let next = queue.pop(); next; next = queue.pop()) {
      const [url, cacheKey] = next;
      const request = new Request(url, { integrity: store.getIntegrityForCacheKey(cacheKey), cache: 'no-cache' });
      await Promise.all(store.strategy.handleAll({ params: { cacheKey }, request, event }));
      if (++done % 10 === 0) void report({ done, total });
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_FETCHES }, fetchOn));
  // With no language saved, pages come from the network whenever there is one, so there is nothing to offer.
  if (saved.length === 0 && savedIn(self.registration.active?.scriptURL).length === 0) await self.skipWaiting();
}

/** Parameters never choose a file: they hold a calculator's inputs, or bust Pagefind's cache. */
function stored(url: URL): Promise<Response | undefined> {
  const path = url.pathname.replace(/index\.html$/, '');
  return store.matchPrecache(url.origin + path);
}

function languageOf(request: Request): string {
  const page = request.mode === 'navigate' ? request.url : request.referrer;
  const [first = ''] = page.slice(root.href.length).split('/');
  return first === 'zh' || first === 'en' ? first : (saved[0] ?? '');
}

/** A saved language is served from its release alone. Any other page is live, and falls back on what is stored. */
async function respond(request: Request, url: URL): Promise<Response> {
  const copy = await stored(url);
  const isSaved = saved.includes(languageOf(request));
  if (copy && (isSaved || url.pathname.includes('/_astro/'))) return copy;
  // The other language's search results could be from a newer release than the page.
  if (isSaved && url.href.startsWith(`${root.href}search/`)) return new Response(null, { status: 404 });
  const live = fetch(request);
  if (!copy)
    return request.mode === 'navigate'
      ? live.catch(async () => (await stored(new URL('404.html', root))) ?? Response.error())
      : live;
  const patience = new Promise<Response>((resolve) => setTimeout(() => resolve(copy), WEAK_SIGNAL_MS));
  return Promise.race([
    live.then(
      (response) => (response.ok ? response : copy),
      () => copy,
    ),
    patience,
  ]);
}

registerRoute(
  ({ url }) => url.href.startsWith(root.href),
  ({ request, url }) => respond(request, url),
);
self.addEventListener('install', (event) => event.waitUntil(install(event)));
self.addEventListener('activate', (event) => event.waitUntil(store.activate(event).then(() => self.clients.claim())));
self.addEventListener('message', (event) => {
  const message: PageMessage = event.data;
  if (message === 'activate') void self.skipWaiting();
  else event.ports[0]?.postMessage(RELEASE);
});
