import { startSession } from '../run/session.ts';
import { startAutosave } from './autosave.ts';
import { startOpening } from './opening.ts';
import { startKeepingOverlays } from './stored-overlays.ts';
import { startKeepingViews } from './stored-views.ts';

/** The order matters: a view is saved before the session resets it for the next design. */
export function startStudio(): void {
  startKeepingViews();
  startSession();
  startAutosave();
  void startOpening().then(startKeepingOverlays);
}
