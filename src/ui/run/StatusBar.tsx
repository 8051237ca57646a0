import { TriangleAlert } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { grouped, hertz, significant } from '../../math/format.ts';
import type { ModalResult, ReducedModelSummary, SymmetrySummary } from '../../solver/results.ts';
import { PopoverContent } from '../controls/MenuContent.tsx';
import type { Solution } from './run-controller.ts';
import { useRun } from './run-store.ts';
import './run.css';

/** A short fact that opens to its explanation. */
function Fact({
  summary,
  title,
  children,
}: {
  summary: ReactNode;
  title: string;
  children: ReactNode;
}): ReactElement {
  return (
    <Popover.Root>
      <Popover.Trigger className="fact">{summary}</Popover.Trigger>
      <PopoverContent aria-label={title} side="top">
        <strong>{title}</strong>
        {children}
      </PopoverContent>
    </Popover.Root>
  );
}

function SymmetryFact({ planes, classes }: SymmetrySummary): ReactElement {
  if (planes.length === 0) {
    return (
      <Fact summary="No mirror plane" title="Mirror symmetry">
        <p>The body has no mirror plane, so all modes are solved together.</p>
      </Fact>
    );
  }
  const names = planes.map((plane) => plane.name).join(', ');
  return (
    <Fact summary={`Mirror ${planes.length > 1 ? 'planes' : 'plane'} ${names}`} title="Mirror symmetry">
      <p>Each class is solved on its own. Curves of different classes cross freely.</p>
      <dl className="terms">
        {classes.map(({ name, description, unknowns }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              {description} <span className="muted">· {grouped(unknowns)} unknowns</span>
            </dd>
          </div>
        ))}
      </dl>
    </Fact>
  );
}

function SweepFact({ anchorsHz, size, errorEstimateDeg }: ReducedModelSummary): ReactElement {
  const estimate = errorEstimateDeg < 0.001 ? '< 0.001' : `≈ ${significant(errorEstimateDeg, 1)}`;
  return (
    <Fact summary={`Sweep error ${estimate}°`} title="Reduced model">
      <p>
        The band is swept on {grouped(size)} basis vectors, from full solves at{' '}
        {anchorsHz.map(hertz).join(', ')}.
      </p>
      <p>
        The figure estimates the largest error this adds to a mode’s angle. Check mesh measures the mesh’s
        own.
      </p>
    </Fact>
  );
}

function WarningsFact({ warnings }: Pick<ModalResult, 'warnings'>): ReactElement {
  const summary = (
    <>
      <TriangleAlert className="caution" aria-hidden />
      <span className="caution truncated">
        {warnings.length > 1 && `${warnings.length} warnings: `}
        {warnings[0]}
      </span>
    </>
  );
  return (
    <Fact summary={summary} title="Warnings">
      {warnings.map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
    </Fact>
  );
}

function Facts({ result, mesh }: Solution): ReactElement {
  return (
    <div className="facts dims">
      <Fact summary={`${grouped(result.unknowns)} unknowns`} title="Mesh">
        <p>
          {grouped(mesh.triangles.length / 3)} triangles. Each unknown is the current across one edge between
          two of them (an RWG basis function).
        </p>
      </Fact>
      <SymmetryFact {...result.symmetry} />
      {result.reducedModel && <SweepFact {...result.reducedModel} />}
      {result.warnings.length > 0 && <WarningsFact warnings={result.warnings} />}
    </div>
  );
}

export function StatusBar(): ReactElement {
  const solution = useRun((run) => run.solution);
  return (
    <footer className="status-bar">
      {solution && <Facts {...solution} />}
      <Fact summary="Conventions" title="Conventions">
        <p>
          X J = λ R J with time as e<sup>+jωt</sup>, for a perfect conductor in air. A mode is capacitive
          where λ &lt; 0, resonant at λ = 0 and inductive where λ &gt; 0.
        </p>
        <p>Angle α = 180° − atan λ. Significance = 1 / |1 + jλ|. Q = (f / 2) |dλ/df| at resonance.</p>
        <p>Currents are peak values, scaled so that each mode radiates 0.5 W.</p>
        <p>
          Sources are peak volts across a gap. A mode’s weight is b = JᵀV / (1 + jλ), and it radiates ½|b|².
          Reflection is that of power waves, Γ = (Z − Z₀*) / (Z + Z₀).
        </p>
      </Fact>
    </footer>
  );
}
