// The offline service worker. The site goal defines SITE, with the version and files of one build.
/* global SITE */

// How long a page waits for a network that neither answers nor fails.
const PATIENCE = 3000;

const scope = self.registration.scope;
// Sites under other paths of this origin share its caches.
const prefix = `vertebra ${scope} `;
const cacheName = prefix + SITE.version;
const urls = SITE.files.map((file) => new URL(file, scope).href);

const stored = (url) => caches.match(url, { cacheName, ignoreVary: true });

async function install() {
  const cache = await caches.open(cacheName);
  await cache.addAll(urls.map((url) => new Request(url, { cache: 'no-cache' })));
  await self.skipWaiting();
}

async function activate() {
  for (const name of await caches.keys()) {
    if (name.startsWith(prefix) && name !== cacheName) {
      await caches.delete(name);
    }
  }
  await self.clients.claim();
}

// The network comes first, so that a reload shows a new build at once.
async function page(request, url) {
  const network = fetch(request);
  const timeout = new Promise((resolve) => setTimeout(resolve, PATIENCE));
  const answer = await Promise.race([network, timeout]).catch(() => null);
  if (answer && answer.status < 500) {
    return answer;
  }
  const copy = await stored(urls.includes(url) ? url : `${scope}index.html`);
  // Some hosts redirect index.html to its folder, and a navigation refuses a redirected response.
  return copy ? new Response(copy.body, copy) : network;
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  const url = origin + pathname;
  const isApi = [origin, scope.slice(0, -1)].some((root) => `${url}/`.startsWith(`${root}${SITE.api}/`));
  if (request.method !== 'GET' || isApi) {
    return;
  }
  if (request.mode === 'navigate') {
    event.respondWith(page(request, url));
  } else if (urls.includes(url)) {
    event.respondWith(stored(url).then((copy) => copy ?? fetch(request)));
  }
});
