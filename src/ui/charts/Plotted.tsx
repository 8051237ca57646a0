import {
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { Notice } from '../controls/Notice.tsx';
import { draw, erase, type Figure, type FigureKind } from './drawing.ts';
import { lookOf, type Look } from './look.ts';
import './charts.css';

function watchTheme(onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => observer.disconnect();
}

interface PlottedProps {
  kind: FigureKind;
  /** Drawn again whenever this is another function, so memoise it. */
  figure: (look: Look) => Figure;
}

/** The element that plotly draws in. A failure goes to the nearest error boundary. */
export function Plotted({ kind, figure }: PlottedProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const theme = useSyncExternalStore(watchTheme, () => document.documentElement.dataset.theme);
  const [failure, setFailure] = useState<{ cause: unknown } | null>(null);
  useLayoutEffect(() => {
    const element = host.current!;
    let isLatest = true;
    draw(element, kind, () => (isLatest ? figure(lookOf(element)) : null)).catch((cause: unknown) =>
      setFailure({ cause }),
    );
    return () => void (isLatest = false);
  }, [kind, figure, theme]);
  useLayoutEffect(() => {
    const element = host.current!;
    return () => erase(element, kind);
  }, [kind]);
  if (failure) throw new Error('A chart could not be drawn.', failure);
  return <div ref={host} className="chart-plotted" />;
}

/** Keeps a chart that cannot be drawn, as when plotly fails to load, from taking the page with it. */
export function Charted({ children }: { children: ReactNode }): ReactElement {
  const notice = <Notice title="The plots could not be drawn">Reload the page.</Notice>;
  return <ErrorBoundary fallback={notice}>{children}</ErrorBoundary>;
}
