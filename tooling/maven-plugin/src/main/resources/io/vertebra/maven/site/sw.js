// The offline service worker. The site goal defines these for one build: see ServiceWorker.java.
/* global VERSION, FILES, API, DEEP_LINKS, MEDIA */

// How long to wait for a network that neither answers nor fails.
const PATIENCE = 3000;

const { scope } = registration;
// Sites under other paths of this origin share its caches.
const prefix = `vertebra ${scope} `;
const cacheName = prefix + VERSION;
const index = `${scope}index.html`;
const hashes = new Map(FILES.map(([file, hash]) => [new URL(file, scope).href, hash]));
// The build of each page that was loaded since this worker last woke, by the page's client id.
const builds = new Map();

const isNamedByContent = (url) => url.includes(hashes.get(url));
const buildOf = async (page) => /vertebra-build\W+content\W+(\w+)/.exec(await page.clone().text())?.[1];
// Gives nothing if the request fails or takes too long.
const inTime = (network) =>
  new Promise((resolve) => {
    network.then(resolve, () => resolve());
    setTimeout(resolve, PATIENCE);
  });

// A login page, a host's fallback and another release all answer 200 too.
async function isGenuine(url, answer) {
  // Hosts put tokens and scripts into the page, so it is known by its mark.
  if (url === index) {
    return (await buildOf(answer)) === VERSION;
  }
  const digest = await crypto.subtle.digest('SHA-256', await answer.clone().arrayBuffer());
  return new DataView(digest).getUint32(0) === parseInt(hashes.get(url), 16);
}

// Fails unless the page, its scripts and its styles are stored. Any other file can follow later.
async function storeMissing() {
  const cache = await caches.open(cacheName);
  const remaining = hashes.keys();
  async function store() {
    for (const url of remaining) {
      let answer;
      try {
        if (!(await cache.match(url))) {
          answer = await fetch(url, { cache: 'no-cache' });
          if (!(answer.ok && (await isGenuine(url, answer)))) {
            throw Error(`${url} differs from the build`);
          }
          // A navigation refuses a response that was redirected, as index.html often is.
          await cache.put(url, new Response(answer.body, answer));
        }
      } catch (failure) {
        // Offline is no worse than online for lacking what the host lacks, unless that is the app.
        const needed = answer?.status === 404 ? /\/app\.\w+\.js$/ : /\.(m?js|css)$/;
        if (url === index || (isNamedByContent(url) && needed.test(url))) {
          throw failure;
        }
      }
    }
  }
  // A browser fails requests when thousands are out at once.
  await Promise.all([store(), store(), store(), store(), store(), store()]);
}

async function activate() {
  for (const name of await caches.keys()) {
    if (name.startsWith(prefix) && name !== cacheName) {
      await caches.delete(name);
    }
  }
  await clients.claim();
}

// Without this Safari plays no media, and other browsers cannot seek.
async function partOf(copy, range) {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(range) ?? [];
  if (!first && !last) {
    return copy;
  }
  const whole = await copy.blob();
  const start = first ? +first : Math.max(whole.size - last, 0);
  const part = whole.slice(start, first && last ? +last + 1 : whole.size, whole.type);
  const extent = part.size ? `${start}-${start + part.size - 1}` : '*';
  return new Response(part, {
    status: part.size ? 206 : 416,
    headers: { 'Content-Range': `bytes ${extent}/${whole.size}`, 'Content-Length': part.size },
  });
}

async function stored(url, request) {
  const copy = await caches.match(url, { cacheName });
  return MEDIA && copy ? partOf(copy, request.headers.get('Range')) : copy;
}

async function freshOrStored(network, url, request) {
  const answer = await inTime(network);
  return answer?.status < 500 ? answer : ((await stored(url, request)) ?? network);
}

// This may be a route of the app, or an export that takes its time. So the app stands in only when
// the host is down, or does not even answer for this script.
async function answerOrApp(network, request) {
  const lost =
    DEEP_LINKS &&
    !(await inTime(network)) &&
    !(await inTime(Promise.race([network, fetch(location, { cache: 'no-store' })])));
  const answer = lost ? null : await network.catch(() => null);
  return answer?.status < 502 ? answer : ((await stored(index, request)) ?? network);
}

// The network comes first, so that a reload shows a new build at once.
async function page(event, url) {
  const network = fetch(event.request);
  const answer = await (hashes.has(url)
    ? freshOrStored(network, url, event.request)
    : answerOrApp(network, event.request));
  if (/html/.test(answer.headers.get('Content-Type'))) {
    const build = buildOf(answer);
    builds.set(event.resultingClientId, build);
    event.waitUntil(build.then((version) => version === VERSION && storeMissing()));
  }
  return answer;
}

// Under a plain name, the stored copy is right for pages of this build and wrong for any other's.
async function file({ request, clientId }, url) {
  const build = isNamedByContent(url) ? VERSION : clientId && (await builds.get(clientId));
  if (build === VERSION) {
    return (await stored(url, request)) ?? fetch(request);
  }
  // The browser's own cache may be as old. An option would cost a media request its Range.
  const network = fetch(request, MEDIA && request.headers.has('Range') ? {} : { cache: 'no-cache' });
  return build ? network : freshOrStored(network, url, request);
}

addEventListener('install', (event) => event.waitUntil(storeMissing().then(() => skipWaiting())));
addEventListener('activate', (event) => event.waitUntil(activate()));
addEventListener('fetch', (event) => {
  const { request } = event;
  const url = request.url.replace(/[?#].*/, '');
  const isApi = [`${origin}/`, scope].some((root) => `${url}/`.startsWith(root + API));
  if (request.method !== 'GET' || isApi) {
    return;
  }
  if (request.mode === 'navigate') {
    const named = url.replace(/\/$/, '/index.html');
    // With no base element the page can work in its own folder only.
    if (DEEP_LINKS || hashes.has(named) || !/[./]/.test(url.slice(scope.length))) {
      event.respondWith(page(event, named));
    }
  } else if (hashes.has(url)) {
    event.respondWith(file(event, url));
  }
});
