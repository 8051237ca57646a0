import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { hertz, percent } from '../../../math/format.ts';
import { Button } from '../../controls/Button.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import { Select } from '../../controls/Select.tsx';
import { useAdvice } from '../advice-store.ts';
import { resonanceOf, useAims } from '../aims.ts';
import { FrequencyField, Group, WithoutModes } from '../choices.tsx';
import { choose, useTools } from '../tool-store.ts';

/** Those chosen, or else those that the tool took for itself. */
function chosenKeys(): readonly string[] {
  return useTools.getState().loads.placeKeys ?? useAdvice.getState().advice.loads?.answer?.chosenKeys ?? [];
}

export function togglePlace(key: string): void {
  const keys = chosenKeys();
  choose('loads', {
    solution: 0,
    placeKeys: keys.includes(key) ? keys.filter((other) => other !== key) : [...keys, key],
  });
}

function Places(): ReactElement | null {
  const plan = useAdvice(({ advice }) => advice.loads?.answer);
  if (!plan) return null;
  const keys = chosenKeys();
  const free = plan.places.filter(({ key }) => !keys.includes(key));
  const captions = free.map(({ key, description, share }): [string, string] => [
    key,
    `${description} (current ${percent(share, 0)})`,
  ]);
  return (
    <Group title="Places for the loads">
      <ul className="tool-places" aria-label="Chosen places">
        {plan.places
          .filter(({ key }) => keys.includes(key))
          .map(({ key, description }) => (
            <li key={key}>
              <span>{description}</span>
              <IconButton label={`Remove ${description}`} icon={X} onClick={() => togglePlace(key)} />
            </li>
          ))}
      </ul>
      <Select
        label="Add a place"
        options={{ '': 'Add a place…', ...Object.fromEntries(captions) }}
        value=""
        onChange={togglePlace}
      />
      <p className="muted tool-note">Or click the body to add or remove one.</p>
      <Button onClick={() => choose('loads', { placeKeys: plan.peakKeys, solution: 0 })}>
        Use the current’s peaks
      </Button>
    </Group>
  );
}

export function LoadPanel(): ReactElement {
  const aims = useAims();
  if (!aims) return <WithoutModes />;
  const { modeId, frequencyHz } = aims.loads;
  const captions = aims.modes.map((mode): [string, string] => {
    const hz = resonanceOf(mode);
    return [
      String(mode.id),
      `${mode.name}, ${hz === null ? 'with no resonance in the band' : `now at ${hertz(hz)}`}`,
    ];
  });
  return (
    <>
      <Group title="Mode to move">
        <Select
          label="Mode to move"
          options={Object.fromEntries(captions)}
          value={String(modeId)}
          onChange={(id) => choose('loads', { modeId: Number(id), solution: 0 })}
        />
        <FrequencyField
          label="Resonate at"
          frequencyHz={frequencyHz}
          solved={aims.solved}
          onChange={(hz) => choose('loads', { modeId, frequencyHz: hz, solution: 0 })}
        />
      </Group>
      <Places />
    </>
  );
}
