import { useId, type ReactElement } from 'react';
import { formatSize } from '../../formats/import-document.ts';
import type { Preview } from '../../formats/preview.ts';
import { counted } from '../../formats/wording.ts';
import { scale } from '../../geometry/shapes/vec3.ts';

const MARGIN = 25;

function sizeText({ sizeMetres }: Preview): string {
  const longest = Math.max(...sizeMetres);
  const [perMetre, unit] = longest >= 1 ? [1, 'm'] : longest >= 1e-3 ? [1e3, 'mm'] : [1e6, 'µm'];
  return `${formatSize(scale(sizeMetres, perMetre))} ${unit}`;
}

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
        <strong>{sizeText(preview)}</strong>
        {triangles > 0 && <span className="muted"> · {counted(triangles, 'triangle')}</span>}
      </figcaption>
    </figure>
  );
}
