// Keeps the page and its dictionary in the browser's cache, so that they open with no network.

/** The build fills these in: a digest of the files, and their addresses. */
declare const VERSION: string;
declare const PATHS: string[];

const PREFIX = 'offline-dictionary-';
const CACHE = PREFIX + VERSION;

/** What this worker uses of its events. The DOM's types, which the page needs, do not declare them. */
type WorkerEvent = Event & {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
};
const on = (type: string, listener: (event: WorkerEvent) => void): void =>
  addEventListener(type, listener as EventListener);

async function dropOldVersions(): Promise<void> {
  for (const name of await caches.keys()) if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
}

on('install', (event) => event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(PATHS))));
on('activate', (event) => event.waitUntil(dropOldVersions()));
on('fetch', (event) => {
  const cached = caches.match(event.request, { cacheName: CACHE, ignoreSearch: true });
  event.respondWith(cached.then((response) => response ?? fetch(event.request)));
});
