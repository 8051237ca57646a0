/** Frozen results and measurements outlast a reload. */
import { useOverlays } from '../plots/overlay-store.ts';
import { tell } from '../shell/messages.ts';
import { withDatabase } from './database.ts';

export async function startSavingOverlays(): Promise<void> {
  let isLoading = false;
  useOverlays.subscribe(({ overlays }, { overlays: before }) => {
    if (isLoading || overlays === before) return;
    const written = withDatabase((database) =>
      Promise.all([
        ...overlays.filter((one) => !before.includes(one)).map((one) => database.put('overlays', one)),
        ...before
          .filter(({ id }) => !overlays.some((one) => one.id === id))
          .map(({ id }) => database.delete('overlays', id)),
      ]),
    );
    written.catch(() =>
      tell({
        tone: 'note',
        text: 'The browser cannot store this comparison, so it lasts until the tab is closed.',
      }),
    );
  });
  const stored = await withDatabase((database) => database.getAll('overlays')).catch(() => []);
  isLoading = true;
  useOverlays.setState(({ overlays }) => ({
    overlays: [...stored.filter(({ id }) => !overlays.some((one) => one.id === id)), ...overlays].toSorted(
      (a, b) => a.addedAt - b.addedAt,
    ),
  }));
  isLoading = false;
}
