// Stands at sw.js in a site that is not offline, and removes the worker of an earlier release.
// Browsers keep a worker for ever if its script is merely gone.

async function retire() {
  for (const name of await caches.keys()) {
    if (name.startsWith(`vertebra ${registration.scope} `)) {
      await caches.delete(name);
    }
  }
  await registration.unregister();
}

addEventListener('install', () => skipWaiting());
addEventListener('activate', (event) => event.waitUntil(retire()));
