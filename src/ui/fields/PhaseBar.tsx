import { Pause, Play } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { Hint } from '../controls/Hint.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { Slider } from '../controls/Slider.tsx';
import { atPeak, runPhase, usePhase } from './phase-store.ts';

/** The phase runs only while this bar is on screen. */
export function PhaseBar(): ReactElement {
  const { phaseDeg, isPlaying } = usePhase();
  useEffect(
    () => (isPlaying ? runPhase(matchMedia('(prefers-reduced-motion: reduce)').matches) : undefined),
    [isPlaying],
  );
  const text = phaseDeg === null ? 'over a period' : `ωt = ${Math.round(phaseDeg)}°`;
  return (
    <div className="view-options" data-at-peak={phaseDeg === null}>
      <IconButton
        label={isPlaying ? 'Pause' : 'Play'}
        icon={isPlaying ? Pause : Play}
        onClick={() => usePhase.setState({ isPlaying: !isPlaying, phaseDeg: Math.round(phaseDeg ?? 0) })}
      />
      <Slider
        label="Instant in the period"
        min={0}
        max={360}
        step={5}
        value={phaseDeg ?? 0}
        valueText={text}
        onChange={(chosen) => usePhase.setState({ phaseDeg: chosen, isPlaying: false })}
      />
      <Hint text="Show the greatest value in a period, not one instant">
        <button
          type="button"
          className="toggle"
          aria-pressed={phaseDeg === null}
          onClick={() => usePhase.setState(phaseDeg === null ? { phaseDeg: 0 } : atPeak)}
        >
          Peak
        </button>
      </Hint>
      <span className="option-value">{text}</span>
    </div>
  );
}
