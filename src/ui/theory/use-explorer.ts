/** An explorer's view at given settings, with the solver's part added when it arrives. */
import { useEffect, useMemo, useRef, useState } from 'react';
import type { Progress } from '../../solver/results.ts';
import type { ExplorerDefinition, ExplorerView, Settings } from './definition.ts';
import { completeSettings, type GivenSettings } from './settings.ts';

export interface ExplorerState {
  readonly view: ExplorerView;
  /** The solver's readings are null until it has answered for these very settings. */
  readonly status:
    | { readonly kind: 'ready' }
    | { readonly kind: 'solving'; readonly progress: Progress | null }
    | { readonly kind: 'failed'; readonly message: string; readonly retry: () => void };
  /** The panels to draw: while the solver works, its last ones rather than none. */
  readonly panels: ExplorerView['panels'];
}

interface Answer {
  readonly explorer: ExplorerDefinition;
  readonly settings: Settings;
  readonly view?: ExplorerView;
  readonly message?: string;
}

export function useExplorer(explorer: ExplorerDefinition, given?: GivenSettings): ExplorerState {
  const complete = completeSettings(explorer, given);
  // By value, and without the eye, so that turning a picture computes nothing.
  const key = JSON.stringify(
    Object.fromEntries(explorer.controls.map((control) => [control.key, complete[control.key]])),
  );
  const settings = useMemo(() => JSON.parse(key) as Settings, [key]);
  const closed = useMemo(() => explorer.view(settings), [explorer, settings]);
  const [answer, setAnswer] = useState<Answer | null>(null);
  const [progress, setProgress] = useState<Progress | null>(null);
  const [attempt, setAttempt] = useState(0);
  const queue = useRef(Promise.resolve());

  useEffect(() => {
    const { solve } = explorer;
    if (!solve) return undefined;
    // One request at a time. Those that a moving slider has outdated by their turn are skipped.
    let isWanted = true;
    queue.current = queue.current.then(async () => {
      if (!isWanted) return;
      try {
        setAnswer({ explorer, settings, view: await solve(settings, setProgress) });
      } catch (error) {
        setAnswer({ explorer, settings, message: error instanceof Error ? error.message : String(error) });
      }
      setProgress(null);
    });
    return () => void (isWanted = false);
  }, [explorer, settings, attempt]);

  if (!explorer.solve) return { view: closed, panels: closed.panels, status: { kind: 'ready' } };
  const last = answer?.explorer === explorer ? answer : null;
  if (last?.settings !== settings) {
    // A new mesh takes long enough to show its progress; a new frequency does not.
    const { panels } = (progress ? null : last?.view) ?? closed;
    return { view: closed, panels, status: { kind: 'solving', progress } };
  }
  if (last.view) return { view: last.view, panels: last.view.panels, status: { kind: 'ready' } };
  const retry = (): void => {
    setAnswer(null);
    setAttempt(attempt + 1);
  };
  return {
    view: closed,
    panels: closed.panels,
    status: { kind: 'failed', message: last.message ?? '', retry },
  };
}
