import type { ReactElement } from 'react';
import { evaluateParameters } from '../../design/parameters.ts';
import { formatFrequency } from '../../design/units.ts';
import type { DesignDocument } from '../../design/document.ts';
import { THESIS_CITATION } from '../../examples/index.ts';
import { Notice } from '../controls/Notice.tsx';
import { useDesign } from '../design/design-store.ts';
import { signedPercent } from '../format.ts';
import { FrequencyLink } from '../modes/FrequencyLink.tsx';
import type { ListedMode } from '../modes/identities.ts';
import { useModes } from '../modes/mode-store.ts';
import { ModeName } from '../modes/ModeName.tsx';
import { AwaitingResult } from '../run/AwaitingResult.tsx';
import { pairInOrder, type Pair } from './pairing.ts';

interface Computed {
  readonly mode: ListedMode;
  readonly frequencyHz: number;
  /** The mode only creeps toward resonance from here on. */
  readonly isNear: boolean;
}

/** A degenerate set counts once. */
function computedValues(modes: readonly ListedMode[]): Computed[] {
  return modes
    .filter((mode) => mode.degenerateWith.every((id) => id > mode.id))
    .flatMap((mode): Computed[] =>
      mode.resonances.length === 0 && mode.nearResonanceFromHz !== null
        ? [{ mode, frequencyHz: mode.nearResonanceFromHz, isNear: true }]
        : mode.resonances.map(({ frequencyHz }) => ({ mode, frequencyHz, isNear: false })),
    );
}

function dimensionsOf(document: DesignDocument): string {
  return evaluateParameters(document)
    .map(({ value }) => value)
    .join();
}

function Row({ publishedHz, computed }: Pair<Computed>): ReactElement {
  const isComparable = publishedHz !== null && computed !== null && !computed.isNear;
  return (
    <tr>
      <td>{computed ? <ModeName mode={computed.mode} /> : '–'}</td>
      <td className="number">{publishedHz === null ? '–' : formatFrequency(publishedHz)}</td>
      <td className="number">
        {computed?.isNear && <span className="muted">near resonance from </span>}
        {computed ? <FrequencyLink mode={computed.mode} frequencyHz={computed.frequencyHz} /> : '–'}
      </td>
      <td className="number">{isComparable ? signedPercent(computed.frequencyHz / publishedHz - 1) : '–'}</td>
    </tr>
  );
}

export function PublishedTable(): ReactElement {
  const { published, document: original } = useDesign((state) => state.example) ?? {};
  const document = useDesign((state) => state.document);
  const modes = useModes((state) => state.modes);
  if (!published || !original) {
    return (
      <Notice title="No published resonances for this example">The Modes tab lists the computed ones.</Notice>
    );
  }
  if (modes.length === 0) return <AwaitingResult subject="The published and computed resonances" />;
  return (
    <>
      {dimensionsOf(document) !== dimensionsOf(original) && (
        <p className="table-note caution">
          The published values are for the example’s own dimensions, not these.
        </p>
      )}
      <table className="table dims" aria-label="Published and computed resonances">
        <thead>
          <tr>
            <th scope="col">Mode</th>
            {['Published', 'Computed', 'Difference'].map((heading) => (
              <th key={heading} scope="col" className="number">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {pairInOrder(published.resonancesHz, computedValues(modes))
            .filter((pair) => pair.publishedHz !== null || !pair.computed?.isNear)
            .map((pair, index) => (
              <Row key={index} {...pair} />
            ))}
        </tbody>
      </table>
      <p className="table-note muted">
        {published.note} Rows are paired by frequency. Source: {published.source} of {THESIS_CITATION}.
      </p>
    </>
  );
}
