/**
 * Keeps the whole site for use offline. Each build has a cache of its own. A new worker never skips its wait, so it
 * takes over, and drops the older caches, only when every tab that might need their files has closed.
 */

/** The build fills these in. */
declare const SITE_FILES: readonly string[];
declare const SITE_VERSION: string;

interface LifeEvent {
  waitUntil(work: Promise<unknown>): void;
}

/** TypeScript cannot load a worker's globals beside the page's. */
declare const self: {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void> };
  addEventListener(type: 'install' | 'activate', listener: (event: LifeEvent) => void): void;
  addEventListener(
    type: 'fetch',
    listener: (event: { request: Request; respondWith(answer: Promise<Response>): void }) => void,
  ): void;
};

const { scope } = self.registration;
/** Several copies of the studio may share an origin. */
const PREFIX = `cma-studio ${scope} `;
const CACHE = PREFIX + SITE_VERSION;
const PAGE = `${scope}index.html`;
/** How long a slow network may hold up the page before the kept one is shown. */
const PATIENCE_MS = 3000;

/** Its name holds a hash of its content, so a copy in any cache is as good as a new one. */
const isAsset = (url: string): boolean => url.startsWith(`${scope}assets/`);

function kept(url: string): Promise<Response | undefined> {
  return caches.match(url, { ignoreVary: true, ...(!isAsset(url) && { cacheName: CACHE }) });
}

async function keep(cache: Cache, url: string): Promise<void> {
  const response = isAsset(url)
    ? ((await kept(url)) ?? (await fetch(url)))
    : await fetch(url, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`${url} gave ${response.status}.`);
  // Some hosts redirect index.html to its folder, and a browser refuses a redirected answer to a navigation.
  await cache.put(url, response.redirected ? new Response(response.body, response) : response);
}

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  await Promise.all(SITE_FILES.map((file) => keep(cache, scope + file)));
}

/** Caches are listed oldest first. A later one belongs to a build that is being installed now. */
async function activate(): Promise<void> {
  const own = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  await Promise.all(own.slice(0, Math.max(0, own.indexOf(CACHE))).map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** From the network if it answers, so that a reload brings an update. */
async function page(request: Request): Promise<Response> {
  const fresh = fetch(request);
  const late = new Promise<null>((resolve) => setTimeout(resolve, PATIENCE_MS, null));
  const answer = await Promise.race([fresh.catch(() => null), late]);
  return answer && answer.status < 400 ? answer : ((await kept(PAGE)) ?? fresh);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const [url] = request.url.split(/[?#]/);
  if (request.method !== 'GET') return;
  if (url === scope || url === PAGE) event.respondWith(page(request));
  else if (isAsset(url) || SITE_FILES.some((file) => scope + file === url))
    event.respondWith(kept(url).then((response) => response ?? fetch(request)));
});

export {};
