import type { ReactElement } from 'react';
import { formatFrequency } from '../../design/units.ts';
import { hertz } from '../../math/format.ts';
import { CheckedField } from '../controls/CheckedField.tsx';
import { Slider } from '../controls/Slider.tsx';
import { useModes } from '../modes/mode-store.ts';
import { modeColour } from '../modes/mode-style.ts';
import { bandOf, moveCursor, useCursor } from '../run/cursor-store.ts';
import { useRun } from '../run/run-store.ts';
import { readCursorText } from './typed-frequency.ts';
import './cursor.css';

type Band = readonly [fromHz: number, toHz: number];

/** About one a pixel. Shift with an arrow key, or a page key, moves ten. */
const SLIDER_STEPS = 1000;

function ResonanceTicks({ band: [fromHz, toHz] }: { band: Band }): ReactElement {
  const modes = useModes((state) => state.modes);
  const ticks = modes
    .filter((mode) => !mode.isHidden)
    .toReversed()
    .flatMap(({ id, resonances }) => resonances.map(({ frequencyHz }) => ({ id, frequencyHz })));
  return (
    <span className="resonance-ticks dims">
      {ticks.map(({ id, frequencyHz }) => (
        <span
          key={`${id} ${frequencyHz}`}
          style={{ left: `${(100 * (frequencyHz - fromHz)) / (toHz - fromHz)}%`, background: modeColour(id) }}
        />
      ))}
    </span>
  );
}

export function CursorBar(): ReactElement {
  const frequencyHz = useCursor((cursor) => cursor.frequencyHz);
  const result = useRun((run) => run.solution?.result);
  const band = result && bandOf(result);
  const [fromHz, toHz] = band ?? [0, 1];
  const stepHz = (toHz - fromHz) / SLIDER_STEPS;
  return (
    <section className="cursor-bar" aria-label="Frequency cursor">
      <CheckedField
        label="Frequency"
        text={band ? hertz(frequencyHz) : ''}
        disabled={!band}
        onCommit={(text) => band && moveCursor(readCursorText(text, frequencyHz, band))}
      />
      <span className="muted band-edge">{band && formatFrequency(fromHz)}</span>
      <Slider
        label="Frequency slider"
        min={0}
        max={SLIDER_STEPS}
        step={1}
        value={(frequencyHz - fromHz) / stepHz}
        valueText={hertz(frequencyHz)}
        disabled={!band}
        onChange={(steps) => moveCursor(fromHz + steps * stepHz)}
      >
        {band && <ResonanceTicks band={band} />}
      </Slider>
      <span className="muted band-edge">{band && formatFrequency(toHz)}</span>
    </section>
  );
}
