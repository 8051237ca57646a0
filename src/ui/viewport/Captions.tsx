import { memo, type ReactElement } from 'react';
import { hertz } from '../../math/format.ts';
import type { ModeField } from '../../solver/results.ts';
import type { ListedMode } from '../modes/identities.ts';
import { formatAngle, formatEigenvalue } from '../modes/mode-format.ts';
import { clearTicks } from '../modes/mode-store.ts';
import { ModeName } from '../modes/ModeName.tsx';
import { formatShare, NOT_EXCITED } from '../modes/power-share.ts';
import { usePowerShare, useTotalShares } from '../modes/use-shares.ts';
import { useRun } from '../run/run-store.ts';

/** As many as fit the narrowest view. */
const MODES_NAMED = 3;
const LEAST_SHARE_NAMED = 0.005;

interface ModeCaptionProps {
  mode: ListedMode;
  field: ModeField | undefined;
  frequencyHz: number;
}

export function ModeCaption({ mode, field, frequencyHz }: ModeCaptionProps): ReactElement {
  const share = usePowerShare(mode, useRun);
  const power = share === null ? '' : `, ${formatShare(share)} of the power`;
  return (
    <div className="view-caption dims">
      <h2>
        <ModeName mode={mode} /> <span>at {hertz(frequencyHz)}</span>
      </h2>
      <p className="muted wraps">
        {field
          ? `λ = ${formatEigenvalue(field.eigenvalue)}, α = ${formatAngle(field.eigenvalue)}${power}`
          : 'It radiates too little here to be resolved. Move the cursor up in frequency.'}
      </p>
    </div>
  );
}

function TotalSummary(): ReactElement {
  const { isSubset, parts, share } = useTotalShares();
  const excitedBy = useRun((run) => run.solution?.result.driven?.excitedBy);
  if (excitedBy === 'nothing') return <>No port is driven. Give one a voltage, or select a mode.</>;
  const verb = excitedBy === 'plane wave' ? 'scattered' : 'radiated';
  if (isSubset) {
    return (
      <>
        {share !== null && share < NOT_EXCITED
          ? 'Not excited, so there is no current'
          : `${formatShare(share)} of the ${verb} power`}
        <button type="button" className="link" onClick={clearTicks}>
          Clear the ticks
        </button>
      </>
    );
  }
  const leading = parts
    .filter((part) => part.share >= LEAST_SHARE_NAMED)
    .toSorted((a, b) => Math.round(1e3 * b.share) - Math.round(1e3 * a.share))
    .slice(0, MODES_NAMED);
  return (
    <>
      {leading.length > 0 && `Power ${verb}:`}
      {leading.map((part) => (
        <span key={part.mode.id}>
          <ModeName mode={part.mode} /> {formatShare(part.share)}
        </span>
      ))}
    </>
  );
}

export const TotalCaption = memo(function TotalCaption({
  frequencyHz,
}: {
  frequencyHz: number;
}): ReactElement {
  const { isSubset, parts } = useTotalShares();
  const names = parts.map(({ mode }) => mode.name);
  const sum =
    names.length > 4
      ? `Sum of ${names.length} modes`
      : names.length > 1
        ? names.join(' + ')
        : `${names[0]} alone`;
  return (
    <div className="view-caption dims">
      <h2>
        <strong className="truncated">{isSubset ? sum : 'Total'}</strong> <span>at {hertz(frequencyHz)}</span>
      </h2>
      <p className="muted">
        <TotalSummary />
      </p>
    </div>
  );
});
