// Follows the bundle, so that the page needs no inline script. In a sandboxed frame, even reading
// navigator.serviceWorker throws.
(async () => {
  let url = new URL('sw.js', document.currentScript?.src || document.baseURI);
  try {
    url = trustedTypes.createPolicy('vertebra-worker', { createScriptURL: String }).createScriptURL(url);
  } catch {
    // There are no Trusted Types, or the page allows only policies of its own, which may have a default.
  }
  await navigator.serviceWorker?.register(url);
})().catch(console.warn);
