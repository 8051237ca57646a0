import { useRef, type ReactElement } from 'react';
import { useSize } from '../controls/use-size.ts';
import { useProblems } from '../design/problems-store.ts';
import { useDesign } from '../session/design-store.ts';
import { AxesKey, Grid, Ground, ScaleBar } from './drawing/Backdrop.tsx';
import { Bodies, Sites } from './drawing/Bodies.tsx';
import { Dimensions } from './drawing/Dimensions.tsx';
import { Cursor, Handles, Marquee, MeshOverlay, ToolGuides } from './drawing/Overlays.tsx';
import { ProblemMarks } from './drawing/Problems.tsx';
import { handleUnder } from './gestures/selecting.ts';
import { usePointers } from './gestures/use-pointers.ts';
import { pick } from './picking.ts';
import type { Scene } from './scene.ts';
import type { Preview } from './tools/drafting.ts';
import type { Tool } from './tools/tool.ts';
import { useFraming } from './use-framing.ts';

interface CanvasProps {
  scene: Scene;
  tool: Tool | null;
  /** Drawn in place of the design. */
  preview: Preview | null;
}

export function Canvas({ scene, tool, preview }: CanvasProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const size = useSize(host);
  const problems = useProblems();
  const isDragging = useDesign((state) => state.isDragging);
  useFraming(size);
  usePointers(host);

  const { projection, draft, selection, isStale } = scene;
  const layout = preview?.layout ?? scene.layout;
  const pointer = tool || isDragging ? null : draft.pointer;
  const handle = pointer && handleUnder(scene, pointer);
  const hovered = pointer && !handle ? pick(scene, pointer)?.path : undefined;
  const selected = preview?.paths ?? (tool && tool.gesture !== 'form' ? [] : selection);
  const emphasis = { selected, hovered, faulty: problems.flatMap(({ paths }) => paths) };
  const cursor =
    tool && tool.gesture !== 'form'
      ? 'crosshair'
      : handle
        ? 'pointer'
        : hovered || isDragging
          ? 'move'
          : 'default';
  const { azimuth, elevation, target, zoom } = projection.camera;
  return (
    <div
      ref={host}
      className="draw-canvas fills"
      role="application"
      aria-label="Canvas"
      aria-describedby="draw-prompt"
      tabIndex={0}
      style={{ cursor }}
      data-camera={JSON.stringify({ azimuth, elevation, target, zoom })}
    >
      {size && (
        <svg width={size.width} height={size.height} aria-hidden>
          <Grid scene={scene} />
          <Ground scene={scene} />
          <g opacity={isStale ? 0.45 : 1}>
            <Bodies layout={layout} projection={projection} emphasis={emphasis} />
            {!preview && <MeshOverlay scene={scene} />}
            <Dimensions scene={scene} layout={layout} paths={selected} />
            <Sites layout={layout} projection={projection} emphasis={emphasis} />
          </g>
          {tool ? <ToolGuides scene={scene} guides={tool.guides?.(scene)} /> : <Handles scene={scene} />}
          {!preview && <ProblemMarks scene={scene} />}
          <Cursor scene={scene} />
          <Marquee />
          <AxesKey scene={scene} />
          <ScaleBar scene={scene} />
        </svg>
      )}
    </div>
  );
}
