import {
  useEffect,
  useRef,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { clamp } from '../../../math/scalars.ts';
import type { Vec2 } from '../../../math/vec3.ts';
import { useSize } from '../../controls/use-size.ts';
import type { Picture } from '../definition.ts';
import { eyeFrame, paintScene } from './paint.ts';
import type { ColourKey, Scene } from './scene.ts';

export interface Turning {
  /** Azimuth and elevation, in degrees. */
  readonly eye: Vec2;
  readonly onTurn: (eye: Vec2, isDragging: boolean) => void;
}

const DEGREES_A_PIXEL = 0.5;
const KEY_TURNS: Readonly<Record<string, Vec2>> = {
  ArrowLeft: [10, 0],
  ArrowRight: [-10, 0],
  ArrowUp: [0, -10],
  ArrowDown: [0, 10],
};
/** More pixels than a plain screen shows smooth the edges. More than the limit would make turning slow. */
const LEAST_DENSITY = 1.6;
const MOST_PIXELS_ACROSS = 900;

function turned([azimuth, elevation]: Vec2, [around, up]: Vec2): Vec2 {
  const next = azimuth + around;
  return [Math.round(next - 360 * Math.round(next / 360)), Math.round(clamp(elevation + up, -90, 90))];
}

function Axes({ eye }: { eye: Vec2 }): ReactElement {
  const { right, up } = eyeFrame(eye);
  return (
    <svg className="scene-axes" viewBox="-24 -24 48 48" aria-hidden>
      {['x', 'y', 'z'].map((name, axis) =>
        Math.hypot(right[axis], up[axis]) < 0.25 ? null : (
          <g key={name}>
            <line x2={13 * right[axis]} y2={-13 * up[axis]} />
            <text x={19 * right[axis]} y={-19 * up[axis]} dy="0.3em">
              {name}
            </text>
          </g>
        ),
      )}
    </svg>
  );
}

function Key({ title, colours, ends }: ColourKey): ReactElement {
  return (
    <p className="scene-key">
      <span>{title}</span>
      {ends[0]}
      <i style={{ background: `linear-gradient(to right, ${colours.stops.join()})` }} />
      {ends[1]}
    </p>
  );
}

function Canvas({ scene, title, eye, onTurn }: Turning & { scene: Scene; title: string }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const grip = useRef<{ x: number; y: number; eye: Vec2 }>(null);
  const size = useSize(box);
  const side = size ? Math.min(size.width, size.height) : 0;
  const [azimuth, elevation] = eye;

  useEffect(() => {
    const request = requestAnimationFrame(() => {
      const context = canvas.current?.getContext('2d', { willReadFrequently: true });
      if (!context || side === 0) return;
      const pixels = Math.min(
        MOST_PIXELS_ACROSS,
        Math.round(side * Math.max(LEAST_DENSITY, devicePixelRatio)),
      );
      const lineScale = Number(getComputedStyle(context.canvas).getPropertyValue('--line-scale')) || 1;
      Object.assign(context.canvas, { width: pixels, height: pixels });
      paintScene(context, scene, eyeFrame([azimuth, elevation]), (lineScale * pixels) / side);
    });
    return () => cancelAnimationFrame(request);
  }, [scene, azimuth, elevation, side]);

  const drag = (event: PointerEvent, isDragging: boolean): void => {
    if (!grip.current) return;
    const { x, y, eye: start } = grip.current;
    if (!isDragging) grip.current = null;
    onTurn(
      turned(start, [DEGREES_A_PIXEL * (x - event.clientX), DEGREES_A_PIXEL * (event.clientY - y)]),
      isDragging,
    );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!Object.hasOwn(KEY_TURNS, event.key)) return;
    event.preventDefault();
    onTurn(turned(eye, KEY_TURNS[event.key]), false);
  };
  return (
    <div
      ref={box}
      className="fills turntable"
      role="img"
      aria-label={`${title}. Drag it or press the arrow keys to turn it.`}
      title="Drag to turn"
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerDown={({ button, currentTarget, pointerId, clientX, clientY }) => {
        if (button !== 0) return;
        currentTarget.setPointerCapture(pointerId);
        grip.current = { x: clientX, y: clientY, eye };
      }}
      onPointerMove={(event) => drag(event, true)}
      onPointerUp={(event) => drag(event, false)}
      onPointerCancel={() => {
        grip.current = null;
        onTurn(eye, false);
      }}
    >
      <canvas ref={canvas} style={{ width: side, height: side }} />
      <Axes eye={eye} />
    </div>
  );
}

interface ScenePanelProps extends Turning {
  picture: Picture;
  /** Stands in for a scene that the solver has not yet given. */
  placeholder: ReactNode;
}

export function ScenePanel({
  picture: { title, scene },
  placeholder,
  ...turning
}: ScenePanelProps): ReactElement {
  return (
    <figure className="explorer-panel scene-panel">
      <figcaption>
        <strong>{title}</strong>
      </figcaption>
      <div className="panel-body">
        {scene ? <Canvas scene={scene} title={title} {...turning} /> : placeholder}
      </div>
      {scene && <Key {...scene.key} />}
    </figure>
  );
}
