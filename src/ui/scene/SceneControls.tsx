import { useMemo, type ReactElement } from 'react';
import { evaluateParameters } from '../../design/parameters.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { ParameterField } from '../design/QuantityField.tsx';
import { chooseField, useDesign } from '../session/design-store.ts';

const PORT_STATES = { driven: 'Driven', terminated: 'Terminated', shorted: 'Shorted', open: 'Open' };
const SWITCH_STATES = { on: 'On', off: 'Off' };

interface StateChoiceProps {
  id: string;
  options: Readonly<Record<string, string>>;
  value: string;
  onChange: (value: string) => void;
}

function StateChoice({ id, ...choice }: StateChoiceProps): ReactElement {
  const label = `State of ${id}`;
  return (
    <div className="scene-switch">
      <span aria-hidden>{label}</span>
      <Segmented label={label} {...choice} />
    </div>
  );
}

interface SceneControlsProps {
  sliders: readonly string[];
  switches: readonly string[];
  isLocked: boolean;
}

export function SceneControls({ sliders, switches, isLocked }: SceneControlsProps): ReactElement {
  const document = useDesign((state) => (state.problem ? null : state.document));
  const parameters = useMemo(() => (document ? evaluateParameters(document) : []), [document]);
  return (
    <section className="scene-sliders" aria-label="Parameters" inert={isLocked}>
      {parameters
        .filter(({ name }) => sliders.includes(name))
        .map((parameter) => (
          <ParameterField key={parameter.name} parameter={parameter} />
        ))}
      {document?.ports.map(
        ({ id = '', state }, index) =>
          switches.includes(id) && (
            <StateChoice
              key={id}
              id={id}
              options={PORT_STATES}
              value={state}
              onChange={(next) => chooseField(`ports[${index}].state`, next)}
            />
          ),
      )}
      {document?.loads.map(
        ({ id = '', circuit }, index) =>
          switches.includes(id) &&
          circuit.kind === 'switch' && (
            <StateChoice
              key={id}
              id={id}
              options={SWITCH_STATES}
              value={circuit.on ? 'on' : 'off'}
              onChange={(next) => chooseField(`loads[${index}].circuit.on`, next === 'on')}
            />
          ),
      )}
    </section>
  );
}
