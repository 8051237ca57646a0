/** Into the presenter view and out of it. */
import { navigate, useRoute, type Query } from '../shell/route.ts';

export const SEQUENCE_FRAGMENT = '#lecture=';

let cameFrom: Query = {};

/** A browser may refuse, and the presentation then fills the window instead. */
function setFullScreen(isWanted: boolean): void {
  if (isWanted === Boolean(document.fullscreenElement) || !document.fullscreenEnabled) return;
  (isWanted ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(
    () => undefined,
  );
}

export function toggleFullScreen(): void {
  setFullScreen(!document.fullscreenElement);
}

/** `query` has the key `present`. */
export function startPresenting(query: Query): void {
  cameFrom = useRoute.getState().query;
  navigate(query);
  setFullScreen(true);
}

export function leavePresenter(): void {
  setFullScreen(false);
  navigate(cameFrom);
}
