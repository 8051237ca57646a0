import type { ReactElement } from 'react';
import type { DesignDocument } from '../../design/document.ts';
import { evaluateParameter, readParameters, withParameter } from '../../design/parameters.ts';
import { IN_AIR, THESIS_CITATION, type Example, type PrintedFigure } from '../../examples/index.ts';
import type { ModalResult } from '../../solver/results.ts';
import { Notice } from '../controls/Notice.tsx';
import { Row, Table } from '../controls/Table.tsx';
import { FrequencyLink } from '../modes/FrequencyLink.tsx';
import { Subscripted } from '../modes/Subscripted.tsx';
import { AwaitingResult } from '../run/AwaitingResult.tsx';
import { useRun } from '../run/run-store.ts';
import { changeDesign, useDesign } from '../session/design-store.ts';
import { withUnitsAttached } from '../shell/wording.ts';
import { compare, describeSettings, settingsFor, type Verdict } from './comparison.ts';
import { readFigure } from './read-figure.ts';
import './examples.css';

const COLUMNS = ['Figure', 'Printed', 'Computed', 'Difference', { heading: 'Verdict' }];
const TONES: Readonly<Record<Verdict, string>> = {
  agrees: 'good',
  close: 'caution',
  differs: 'bad',
  'not comparable': 'muted',
};

/** Those that can be evaluated, in their own units. */
function valuesOf(document: DesignDocument): Map<string, number> {
  const { scope, faults } = readParameters(document);
  const sound = document.parameters.filter(({ name }) => !faults.has(name));
  return new Map(sound.map((one) => [one.name, evaluateParameter(one, scope, document.lengthUnit).value]));
}

/** The antenna itself, less the parameters that the figures set for themselves. */
function antennaOf(document: DesignDocument, varied: readonly string[]): string {
  const { parts, ports, loads, ground, network, planeWave, conductivity } = document;
  const values = [...valuesOf(document)].filter(([name]) => !varied.includes(name));
  return JSON.stringify([values, parts, ports, loads, ground, network, planeWave, conductivity]);
}

interface RowProps {
  example: Example;
  figure: PrintedFigure;
  result: ModalResult;
  values: ReadonlyMap<string, number>;
}

function FigureRow({ example, figure, result, values }: RowProps): ReactElement {
  const { measure } = figure;
  const reading = readFigure(measure, result);
  const { printed, computed, difference, verdict } = compare(figure, reading);
  const unmet = Object.entries(settingsFor(example, figure)).filter(
    ([name, value]) => values.has(name) && values.get(name) !== value,
  );
  const setting = `Set ${describeSettings(example.document, Object.fromEntries(unmet))}`;
  const apply = (): void =>
    changeDesign(setting, (document) =>
      unmet.reduce((next, [name, value]) => withParameter(next, name, value), document),
    );
  const mode = result.modes.find(({ label }) => 'mode' in measure && label === measure.mode);
  const text = withUnitsAttached(computed);
  const atHz = reading?.atHz;
  return (
    <Row heading={<Subscripted text={withUnitsAttached(figure.label)} />} numbers={[printed]}>
      {unmet.length > 0 ? (
        <td className="number wraps" colSpan={3}>
          <button type="button" className="link" onClick={apply}>
            {setting.replaceAll(/(?<!,) /g, '\u00a0')}
          </button>
        </td>
      ) : (
        <>
          <td className="number wraps">
            {atHz === undefined ? text : <FrequencyLink mode={mode} frequencyHz={atHz} text={text} />}
          </td>
          <td className="number">{difference}</td>
          <td className={`wraps ${TONES[verdict]}`}>{verdict}</td>
        </>
      )}
    </Row>
  );
}

export function PublishedTable(): ReactElement {
  const example = useDesign((state) => state.example);
  const document = useDesign((state) => state.document);
  const result = useRun((run) => run.solution?.result);
  if (!example?.published) {
    return (
      <Notice title="No printed figures for this example">
        {example?.section ? 'The thesis gives its results in plots only. ' : 'It is not in the thesis. '}
        The other tabs list the computed ones.
      </Notice>
    );
  }
  if (!result) return <AwaitingResult subject="The printed and computed figures" />;
  const { figures, note, source } = example.published;
  const varied = Object.keys(settingsFor(example, figures[0]));
  const values = valuesOf(document);
  return (
    <>
      {antennaOf(document, varied) !== antennaOf(example.document, varied) && (
        <p className="table-note caution">
          The printed values are for the example as it opens, not for this edit of it.
        </p>
      )}
      <Table className="published-table dims" aria-label="Printed and computed figures" columns={COLUMNS}>
        {figures.map((figure) => (
          <FigureRow key={figure.label} example={example} figure={figure} result={result} values={values} />
        ))}
      </Table>
      <p className="table-note muted">
        <Subscripted
          text={withUnitsAttached([note, example.omitsSubstrate && IN_AIR].filter(Boolean).join(' '))}
        />{' '}
        Source: {source} of {THESIS_CITATION}.
      </p>
    </>
  );
}
