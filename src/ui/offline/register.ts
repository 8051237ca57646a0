/** Starts the service worker once the first run has ended, so that its downloads do not compete with that. */
import { useRun } from '../run/run-store.ts';

/** The 3D view loads just after the first result, and the page is idle for a moment before its first design opens. */
const REST_MS = 1000;
/** A long first run must not cost the visitor the use of the studio offline. */
const LATEST_MS = 20_000;

function registerWhenIdle(): void {
  let rest: ReturnType<typeof setTimeout> | undefined;
  const register = (): void => {
    unsubscribe();
    for (const timer of [rest, deadline]) clearTimeout(timer);
    // Where storage is blocked the studio still works, though only online.
    navigator.serviceWorker.register('./sw.js').catch(() => {});
  };
  const check = (): void => {
    clearTimeout(rest);
    if (useRun.getState().status.kind !== 'solving') rest = setTimeout(register, REST_MS);
  };
  const unsubscribe = useRun.subscribe((now, before) => now.status.kind !== before.status.kind && check());
  const deadline = setTimeout(register, LATEST_MS);
  check();
}

// Browsers offer service workers only over HTTPS and on loopback.
if (import.meta.env.PROD && 'serviceWorker' in navigator) registerWhenIdle();
