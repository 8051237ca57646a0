/** Starts the service worker once the first run has ended, so that its downloads do not compete with that. */
import { useRun } from '../run/run-store.ts';

/** The 3D view loads just after the first result. */
const AFTER_RESULT_MS = 500;
/** A long first run must not cost the visitor the use of the studio offline. */
const LATEST_MS = 20_000;

function registerWhenIdle(): void {
  const register = (): void => {
    unsubscribe();
    clearTimeout(deadline);
    // Where storage is blocked the studio still works, though only online.
    setTimeout(() => void navigator.serviceWorker.register('./sw.js').catch(() => {}), AFTER_RESULT_MS);
  };
  const check = (): void => {
    if (useRun.getState().status.kind !== 'solving') register();
  };
  const unsubscribe = useRun.subscribe(check);
  const deadline = setTimeout(register, LATEST_MS);
  check();
}

// Browsers offer service workers only over HTTPS and on loopback.
if (import.meta.env.PROD && 'serviceWorker' in navigator) registerWhenIdle();
