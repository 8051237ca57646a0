import { RadioGroup } from 'radix-ui';
import { useEffect, useRef, useState, type ReactElement, type WheelEvent } from 'react';
import { modalSignificance } from '../../solver/modal-quantities.ts';
import { Notice } from '../controls/Notice.tsx';
import { revealInScroller } from '../controls/reveal.ts';
import { formatAngle } from '../format.ts';
import { AwaitingResult } from '../run/AwaitingResult.tsx';
import { useModeField, useRun } from '../run/run-store.ts';
import { useView } from '../viewport/view-store.ts';
import type { ListedMode } from './identities.ts';
import { selectedMode, selectMode, useModes } from './mode-store.ts';
import { modeColour } from './mode-style.ts';
import { ModeName } from './ModeName.tsx';
import { drawThumbnail, THUMBNAIL_HEIGHT, THUMBNAIL_WIDTH } from './thumbnail.ts';

function Picture({ mode }: { mode: ListedMode }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const field = useModeField(mode);
  const mesh = useRun((run) => run.fields?.mesh);
  const quantity = useView((view) => view.quantity);
  const [isInView, setInView] = useState(false);

  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setInView(entries[entries.length - 1].isIntersecting),
    );
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    // A canvas kept in main memory takes pixels without a trip to the GPU.
    const context = canvas.current?.getContext('2d', { willReadFrequently: true });
    if (!context || !isInView) return;
    if (mesh && field) drawThumbnail(context, mesh, field, quantity);
    else context.clearRect(0, 0, THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
  }, [mesh, field, quantity, isInView]);

  const significance = field ? modalSignificance(field.eigenvalue) : 0;
  return (
    <>
      <canvas ref={canvas} width={THUMBNAIL_WIDTH} height={THUMBNAIL_HEIGHT} />
      <span className="thumbnail-caption">
        <ModeName mode={mode} />
        <span className="muted">{field ? formatAngle(field.eigenvalue) : '–'}</span>
      </span>
      <span className="significance-bar" title="Significance at the cursor">
        <span style={{ background: modeColour(mode.id), scale: `${significance} 1` }} />
      </span>
    </>
  );
}

function Thumbnail({ mode, isSelected }: { mode: ListedMode; isSelected: boolean }): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (isSelected) revealInScroller(button.current);
  }, [isSelected]);
  return (
    <RadioGroup.Item ref={button} className="thumbnail" value={String(mode.id)} aria-label={mode.name}>
      <Picture mode={mode} />
    </RadioGroup.Item>
  );
}

function scrollSideways({ currentTarget, deltaY }: WheelEvent): void {
  currentTarget.scrollBy({ left: deltaY });
}

export function ModeStrip(): ReactElement {
  const modes = useModes((state) => state.modes);
  const selectedId = useModes((state) => selectedMode(state)?.id);
  const shown = modes.filter((mode) => !mode.isHidden);
  return (
    <section className="mode-strip" aria-label="Mode thumbnails">
      {modes.length === 0 && <AwaitingResult subject="A picture of each mode" />}
      {modes.length > 0 && shown.length === 0 && (
        <Notice title="Every mode is hidden">Show one with its eye in the table of modes.</Notice>
      )}
      {shown.length > 0 && (
        <RadioGroup.Root
          className="thumbnails scrolls dims"
          aria-label="Selected mode"
          orientation="horizontal"
          value={String(selectedId)}
          onValueChange={(id) => selectMode(Number(id))}
          onWheel={scrollSideways}
        >
          {shown.map((mode) => (
            <Thumbnail key={mode.id} mode={mode} isSelected={mode.id === selectedId} />
          ))}
        </RadioGroup.Root>
      )}
    </section>
  );
}
