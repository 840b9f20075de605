/** Safari has no `requestIdleCallback`, and a busy page may never be idle. */
const AT_THE_LATEST = 2000;

/** Calls back once the page has loaded and has nothing else to do. Returns a way to cancel. */
export function whenIdle(callback: () => void): () => void {
  let cancel = (): void => removeEventListener('load', wait);

  function wait(): void {
    if (typeof requestIdleCallback === 'function') {
      const id = requestIdleCallback(callback, { timeout: AT_THE_LATEST });
      cancel = () => cancelIdleCallback(id);
    } else {
      const id = setTimeout(callback, AT_THE_LATEST);
      cancel = () => clearTimeout(id);
    }
  }

  if (document.readyState === 'complete') wait();
  else addEventListener('load', wait, { once: true });
  return () => cancel();
}
