import { CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { fixed, grouped, hertz, percent, signedPercent } from '../../math/format.ts';
import type { MeshCheck } from '../../solver/results.ts';
import { Row, Table } from '../controls/Table.tsx';
import { trackAt } from '../modes/identities.ts';
import { useModes } from '../modes/mode-store.ts';
import { ModeName } from '../modes/ModeName.tsx';
import { judgeMesh, SETTLED_ANGLE_DEG, SETTLED_RESONANCE_SHIFT } from './mesh-verdict.ts';

function Verdict({ check }: { check: MeshCheck }): ReactElement {
  const { isSettled, largestAngleShiftDeg, largestResonanceShift, unmatched } = judgeMesh(check);
  const [coarse, fine] = check.unknowns;
  return (
    <div className="verdict">
      {isSettled ? (
        <CircleCheck className="good" aria-hidden />
      ) : (
        <TriangleAlert className="caution" aria-hidden />
      )}
      <div>
        <strong>{isSettled ? 'The results have settled' : 'Some results still depend on the mesh'}</strong>
        <p>
          From {grouped(coarse)} to {grouped(fine)} unknowns, angles moved by up to{' '}
          {fixed(largestAngleShiftDeg, 2)}°
          {largestResonanceShift !== null && ` and resonances by up to ${percent(largestResonanceShift, 2)}`}.
          {unmatched > 0 && ` Modes or resonances found on one mesh only: ${unmatched}.`}
        </p>
        <p className="muted">
          Settled means within {SETTLED_ANGLE_DEG}° and {100 * SETTLED_RESONANCE_SHIFT} %. A steep curve turns
          a small shift in frequency into a large one in angle; a flat one does the reverse.
        </p>
      </div>
    </div>
  );
}

function ResonanceShift({
  coarseHz,
  fineHz,
}: MeshCheck['modes'][number]['resonances'][number]): ReactElement {
  return (
    <div>
      {coarseHz === null ? 'none' : hertz(coarseHz)} → {fineHz === null ? 'none' : hertz(fineHz)}
      {coarseHz !== null && fineHz !== null && (
        <span className="shift">{signedPercent(fineHz / coarseHz - 1)}</span>
      )}
    </div>
  );
}

export function MeshCheckReport({ check }: { check: MeshCheck }): ReactElement {
  const modes = useModes((state) => state.modes);
  const rows = modes.flatMap((mode) =>
    check.modes.filter(({ id }) => id === trackAt(mode, 0)).map((moved) => ({ mode, moved })),
  );
  return (
    <>
      <Verdict check={check} />
      <Table columns={['Mode', 'Angle moved', 'Resonance, this mesh → finer']}>
        {rows.map(({ mode, moved: { angleShiftDeg, resonances } }) => (
          <Row
            key={mode.id}
            heading={<ModeName mode={mode} />}
            numbers={[
              angleShiftDeg === null ? 'not found' : `${fixed(angleShiftDeg, 2)}°`,
              resonances.map((pair) => <ResonanceShift key={pair.coarseHz ?? pair.fineHz} {...pair} />),
            ]}
          />
        ))}
      </Table>
    </>
  );
}
