/** What the polar and the Smith chart share: plotly's figure in a square, with a mark over it that follows the pointer. */
import { useCallback, type PointerEvent, type ReactElement, type ReactNode } from 'react';
import type { Disc } from './disc.ts';
import type { Figure } from './drawing.ts';
import { bareLayout, type Look } from './look.ts';
import { Plotted } from './Plotted.tsx';

interface RoundChartProps<Model> {
  model: Model;
  /** Drawn again whenever this or the model is another object, so memoise both. */
  disc: Disc;
  /** Its layout needs to hold only the subplot. */
  figureOf: (model: Model, disc: Disc, look: Look) => Figure;
  onPoint: (event: PointerEvent) => void;
  onLeave?: () => void;
  /** SVG elements, in pixels. */
  children: ReactNode;
}

export function RoundChart<Model extends { readonly name: string }>(
  props: RoundChartProps<Model>,
): ReactElement {
  const { model, disc, figureOf, onPoint, onLeave, children } = props;
  const { side } = disc;
  const figure = useCallback(
    (look: Look): Figure => {
      const { data, layout } = figureOf(model, disc, look);
      const room = disc.side / 2 - disc.radius;
      const margin = { l: room, r: room, t: room, b: room };
      return { data, layout: { ...bareLayout(disc.side, disc.side, disc.rem, look), margin, ...layout } };
    },
    [figureOf, model, disc],
  );
  return (
    <div
      className="chart-round"
      role="img"
      aria-label={model.name}
      style={{ width: side, height: side }}
      onPointerDown={onPoint}
      onPointerMove={onPoint}
      onPointerLeave={onLeave}
    >
      <Plotted kind="round" figure={figure} />
      <svg className="chart-names" width={side} height={side}>
        {children}
      </svg>
    </div>
  );
}
