import { useId, type ReactElement } from 'react';
import { formatMetres } from '../../formats/common/document.ts';
import type { Preview } from '../../formats/import/preview.ts';
import { counted } from '../../math/format.ts';

const MARGIN = 25;

export function ShapePreview({ preview }: { preview: Preview }): ReactElement {
  const id = useId();
  const { width, height, patches, triangles } = preview;
  const frame = { x: -MARGIN, y: -MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
  return (
    <figure className="import-preview">
      <svg
        role="img"
        aria-label="The metal in the file"
        viewBox={Object.values(frame).join(' ')}
        data-meshed={triangles > 0}
      >
        {patches.map(({ metal, holes }, index) => (
          <g key={index} mask={`url(#${id}-${index})`}>
            <mask id={`${id}-${index}`} maskUnits="userSpaceOnUse" {...frame}>
              <rect {...frame} fill="white" />
              <path d={holes} fill="black" />
            </mask>
            <path className="import-metal" d={metal} />
            <clipPath id={`${id}-${index}-within`}>
              <path d={holes && metal} />
            </clipPath>
            <path className="import-hole" d={holes} clipPath={`url(#${id}-${index}-within)`} />
          </g>
        ))}
      </svg>
      <figcaption aria-live="polite">
        <strong>{formatMetres(preview.sizeMetres)}</strong>
        {triangles > 0 && <span className="muted"> · {counted(triangles, 'triangle')}</span>}
      </figcaption>
    </figure>
  );
}
