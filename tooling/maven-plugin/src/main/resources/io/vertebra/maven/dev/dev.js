// Added to the page by the dev goal: reloads it after a build, or shows why the build failed.
(() => {
  'use strict';

  const script = new URL(document.currentScript.src);
  const shownBuild = script.search.slice(1);
  const overlay = document.createElement('pre');
  overlay.id = 'vertebra-error';
  overlay.setAttribute('role', 'alert');
  overlay.style.cssText = `position: fixed; inset: 0; z-index: 2147483647; margin: 0; padding: 2rem;
    overflow: auto; white-space: pre-wrap; font: 15px/1.5 ui-monospace, monospace;
    color: #ffe3e0; background: #2b1416; border-top: 6px solid #e5484d`;

  function show({ id, error }) {
    overlay.remove();
    if (error) {
      overlay.textContent = error;
      document.documentElement.append(overlay);
    } else if (id !== shownBuild) {
      location.reload();
    }
  }

  // A browser opens only six connections to a server, so a hidden tab gives its own up.
  let builds = null;
  function listenIfVisible() {
    builds?.close();
    if (!document.hidden) {
      builds = new EventSource(new URL('builds', script));
      builds.onmessage = (event) => show(JSON.parse(event.data));
    }
  }
  document.addEventListener('visibilitychange', listenIfVisible);
  listenIfVisible();

  // A built site that was served at this address may have left its worker, with stale files.
  navigator.serviceWorker?.getRegistration().then((registration) => {
    if (registration?.active?.scriptURL === new URL('../sw.js', script).href) {
      registration.unregister();
    }
  });
})();
