import type { ReactElement } from 'react';
import type { DesignDocument } from '../../../design/document.ts';
import { InputError } from '../../../design/errors.ts';
import { readValue } from '../../../editing/parameters/units.ts';
import { unitSymbol } from '../../../math/format.ts';
import { variedParameter } from '../../../synthesis/study/varied-parameters.ts';
import { CheckedField } from '../../controls/CheckedField.tsx';
import { changeDesign, useDesign } from '../../session/design-store.ts';
import { Group } from '../choices.tsx';
import { readCount } from './parameters.ts';
import { Entry, ParameterMenu, RunButton } from './parts.tsx';
import { startStudy, stopStudy, sweepsFor, useStudy, usualSweep, type Sweep } from './study-store.ts';

const MOST_SWEEPS = 2;
const MOST_VALUES = 101;
/** The page keeps every point's curves. */
const MOST_POINTS = 1000;

const setSweeps = (sweeps: readonly Sweep[]): void => useStudy.setState({ sweeps });

export default function StudyPanel(): ReactElement {
  const document = useDesign((state) => state.document);
  const problem = useDesign((state) => state.problem);
  const sweeps = sweepsFor(
    document,
    useStudy((study) => study.sweeps),
  );
  const isRunning = useStudy(({ run }) => run?.isRunning ?? false);
  if (document.parts.length === 0) return <p>Draw some metal first.</p>;

  const add = (name: string, promoted?: DesignDocument): void => {
    if (promoted) changeDesign('Make a parameter', () => promoted);
    setSweeps([...sweeps, usualSweep(variedParameter(promoted ?? document, name), sweeps.length)]);
  };
  const total = sweeps.reduce((product, { count }) => product * count, 1);
  const hindrance = problem
    ? `Mend the design first: ${problem.message}`
    : total > MOST_POINTS &&
      `${total} points are over the ${MOST_POINTS} that fit here. The study command takes more.`;
  return (
    <>
      <Group title="Vary">
        {sweeps.map((sweep, index) => {
          const { parameter } = sweep;
          const end = (key: 'from' | 'to', label: string): ReactElement => (
            <CheckedField
              label={label}
              text={String(sweep[key])}
              suffix={unitSymbol(parameter.unit)}
              onCommit={(text) => {
                const moved = { ...sweep, [key]: readValue(document, parameter, text) };
                if (moved.from === moved.to) throw new InputError('The two ends must differ');
                setSweeps(sweeps.with(index, moved));
              }}
            />
          );
          return (
            <Entry
              key={parameter.name}
              title={parameter.label}
              onRemove={() => setSweeps(sweeps.toSpliced(index, 1))}
            >
              {end('from', 'From')}
              {end('to', 'To')}
              <CheckedField
                label="Values"
                text={String(sweep.count)}
                onCommit={(text) =>
                  setSweeps(sweeps.with(index, { ...sweep, count: readCount(text, 2, MOST_VALUES) }))
                }
              />
            </Entry>
          );
        })}
        {sweeps.length < MOST_SWEEPS && (
          <ParameterMenu
            label={sweeps.length > 0 ? 'Add a second parameter' : 'Choose a parameter'}
            taken={sweeps.map(({ name }) => name)}
            onPick={add}
          />
        )}
      </Group>
      <RunButton
        label="Run the study"
        isRunning={isRunning}
        canStart={sweeps.length > 0 && !hindrance}
        onStart={startStudy}
        onStop={stopStudy}
      >
        {hindrance || (sweeps.length > 0 && `${total} solves`)}
      </RunButton>
    </>
  );
}
