/** What any design may be given: a plane wave, lossy metal, and the direction in which it is observed. */
import type { ReactElement } from 'react';
import { Switch } from '../controls/Switch.tsx';
import { metalFields, observationFields, waveFields } from '../session/circuit-fields.ts';
import { chooseField, useDesign } from '../session/design-store.ts';
import { OwnedFields } from './QuantityField.tsx';
import { ChoiceField } from './SettingFields.tsx';

const POLARISATIONS = { linear: 'Linear', rhcp: 'RHCP', lhcp: 'LHCP' } as const;

/** In S/m. */
const COPPER = '5.8e7';

export function PlaneWave(): ReactElement {
  const document = useDesign((state) => state.document);
  const original = useDesign((state) => state.example?.document.planeWave);
  const hasWire = useDesign((state) => state.design.parts.some(({ kind }) => kind === 'wire'));
  const { planeWave, ground, ports } = document;
  // From the zenith a wave would graze an upright sheet or wire and raise no current.
  const fresh = { theta: ground || hasWire ? '60deg' : 0, phi: ground ? '90deg' : 0 };
  return (
    <>
      <Switch
        label="Plane wave"
        isOn={planeWave !== undefined}
        onChange={(isOn) => chooseField('planeWave', isOn ? (original ?? fresh) : undefined)}
      />
      {planeWave && (
        <div className="design-fields switched">
          <ChoiceField
            owner="Wave"
            label="Polarisation"
            options={POLARISATIONS}
            value={planeWave.polarisation}
            onChange={(next) => chooseField('planeWave.polarisation', next)}
          />
          <OwnedFields owner="Wave" fields={waveFields(document)} />
          <p className="item-note muted">
            Tilt turns the electric field from the θ direction toward φ.
            {ports.length > 0 && ' The wave replaces the sources in currents and patterns.'}
          </p>
        </div>
      )}
    </>
  );
}

export function Metal(): ReactElement {
  const document = useDesign((state) => state.document);
  const isLossy = document.conductivity !== undefined;
  const isFed = document.ports.length > 0 || document.planeWave !== undefined;
  return (
    <>
      <Switch
        label="Lossy metal"
        isOn={isLossy}
        onChange={(isOn) => chooseField('conductivity', isOn ? COPPER : undefined)}
      />
      {isLossy && (
        <div className="design-fields switched">
          <OwnedFields owner="Metal" fields={metalFields(document)} />
          <p className="item-note muted">
            Copper is {COPPER} S/m.{' '}
            {!isFed && 'Loss leaves the modes as they are; switch on the plane wave to see its effect.'}
          </p>
        </div>
      )}
    </>
  );
}

export function Observation(): ReactElement | null {
  const document = useDesign((state) => state.document);
  if (document.ports.length === 0 && !document.planeWave) return null;
  return (
    <>
      <p className="item-note muted">Gain and polarisation are plotted in this direction:</p>
      <OwnedFields owner="Observation" fields={observationFields(document)} />
    </>
  );
}
