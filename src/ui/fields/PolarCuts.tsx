import { useState, type ReactElement } from 'react';
import type { Cut, Phasors } from '../../solver/driven-results.ts';
import { farFieldAt } from '../../solver/polarisation.ts';
import { PenSample } from '../charts/Legend.tsx';
import { Slider } from '../controls/Slider.tsx';
import { directionOnCut, HORIZON_DEG, strongestAngleDeg } from './cut-geometry.ts';
import { formatValue, PART_NAMES, type FarFieldScale, type Part } from './far-field.ts';
import { useFieldOptions } from './field-options.ts';
import { penOf, PolarPlot } from './PolarPlot.tsx';
import type { AnsweredProbe } from './probe-store.ts';

const LINEAR: readonly Part[] = ['total', 'theta', 'phi'];
const CIRCULAR: readonly Part[] = ['total', 'rhcp', 'lhcp'];

/** A part is drawn with the total and its cross-polar partner. */
const CURVES: Readonly<Record<Part, readonly Part[]>> = {
  total: ['total'],
  theta: LINEAR,
  phi: LINEAR,
  rhcp: CIRCULAR,
  lhcp: CIRCULAR,
  'axial ratio': ['axial ratio'],
};

function CutSlider({ kind, hasGround }: { kind: Cut['kind']; hasGround: boolean }): ReactElement {
  const isElevation = kind === 'elevation';
  const option = isElevation ? 'cutPhiDeg' : 'cutThetaDeg';
  const mostDeg = hasGround && !isElevation ? HORIZON_DEG : 180;
  const angleDeg = useFieldOptions((options) => Math.min(options[option], mostDeg));
  const text = `${isElevation ? 'φ' : 'θ'} = ${angleDeg}°`;
  return (
    <div className="cut-head">
      <span>
        <strong>{isElevation ? 'Elevation' : 'Azimuth'}</strong> {text}
      </span>
      <Slider
        label={isElevation ? 'φ of the elevation cut' : 'θ of the azimuth cut'}
        min={0}
        max={mostDeg}
        step={1}
        value={angleDeg}
        valueText={text}
        onChange={(value) => useFieldOptions.setState({ [option]: value })}
      />
    </div>
  );
}

interface CutViewProps {
  cut: Cut;
  fields: Phasors;
  scale: FarFieldScale;
  hasGround: boolean;
}

function CutView({ cut, fields, scale, hasGround }: CutViewProps): ReactElement {
  const part = useFieldOptions((options) => options.part);
  const [pointedDeg, setPointedDeg] = useState<number | null>(null);
  const markedDeg = pointedDeg ?? strongestAngleDeg(fields);
  const { thetaDeg, phiDeg } = directionOnCut(cut, markedDeg);
  const curves = CURVES[part];
  const listed: readonly Part[] = [
    ...(part === 'total' || curves === LINEAR ? LINEAR : CIRCULAR),
    'axial ratio',
  ];
  return (
    <div className="cut" role="group" aria-label={cut.kind === 'elevation' ? 'Elevation cut' : 'Azimuth cut'}>
      <CutSlider kind={cut.kind} hasGround={hasGround} />
      <PolarPlot
        cut={cut}
        fields={fields}
        parts={curves}
        scale={scale}
        hasGround={hasGround}
        markedDeg={markedDeg}
        onMark={setPointedDeg}
      />
      <div className="cut-readout">
        <p className="muted">
          Toward θ = {thetaDeg}°, φ = {phiDeg}°
        </p>
        <dl className="cut-values">
          {listed.map((each) => (
            <div key={each} data-drawn={curves.includes(each)}>
              <dt>
                <PenSample pen={curves.includes(each) ? penOf(each, curves) : { colour: 'transparent' }} />
                {PART_NAMES[each]}
              </dt>
              <dd>{formatValue(farFieldAt(fields, markedDeg), each, scale)}</dd>
            </div>
          ))}
        </dl>
      </div>
    </div>
  );
}

export function PolarCuts({
  reading,
  scale,
}: {
  reading: AnsweredProbe;
  scale: FarFieldScale;
}): ReactElement {
  const { request, probe, mesh } = reading;
  return (
    <div className="cuts dims">
      <div>
        {probe?.cuts.map((fields, index) => (
          <CutView
            key={index}
            cut={request.cuts[index]}
            fields={fields}
            scale={scale}
            hasGround={mesh.groundZ !== undefined}
          />
        ))}
      </div>
    </div>
  );
}
