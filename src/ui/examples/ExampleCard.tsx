import { useId, useMemo, type ReactElement } from 'react';
import { resolveDesign } from '../../design/resolve.ts';
import type { Example } from '../../examples/index.ts';
import { Subscripted } from '../modes/Subscripted.tsx';
import { withUnitsAttached } from '../shell/wording.ts';
import { drawDesign, DRAWING_SIZE } from './drawing.ts';

function Picture({ example }: { example: Example }): ReactElement {
  const { shapes, marks } = useMemo(() => drawDesign(resolveDesign(example.document)), [example]);
  return (
    <svg className="example-picture" viewBox={`0 0 ${DRAWING_SIZE.join(' ')}`} aria-hidden>
      {shapes.map(({ kind, path }, i) => (
        <path key={i} data-kind={kind} d={path} />
      ))}
      {marks.map(({ kind, at: [x, y] }, i) => (
        <circle key={i} data-kind={kind} cx={x} cy={y} r={2.6} />
      ))}
    </svg>
  );
}

interface CardProps {
  example: Example;
  isOpen: boolean;
  /** Enter in the search box would open this one. */
  isBest: boolean;
  onChoose: (example: Example) => void;
}

export function ExampleCard({ example, isOpen, isBest, onChoose }: CardProps): ReactElement {
  const id = useId();
  const { title, section, summary, omitsSubstrate } = example;
  const facts = [section && `Section ${section}`, omitsSubstrate && 'in air', isOpen && 'open now'];
  return (
    <button
      type="button"
      className="example-card"
      data-best={isBest}
      aria-current={isOpen}
      aria-labelledby={`${id}title`}
      aria-describedby={`${id}facts ${id}summary`}
      onClick={() => onChoose(example)}
    >
      <Picture example={example} />
      <span className="example-heading">
        <strong id={`${id}title`}>{title}</strong>
        <span id={`${id}facts`} className="muted">
          {facts.filter(Boolean).join(' · ')}
        </span>
      </span>
      <span id={`${id}summary`} className="example-summary">
        <Subscripted text={withUnitsAttached(summary)} />
      </span>
    </button>
  );
}
