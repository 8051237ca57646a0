import type { ReactElement } from 'react';
import { IN_AIR, THESIS_CITATION, type Example } from '../../examples/index.ts';
import { Subscripted } from '../modes/Subscripted.tsx';
import { useDesign } from '../session/design-store.ts';
import { withUnitsAttached } from '../shell/wording.ts';
import './examples.css';

function choicesOf({ document, ourChoice }: Example): string[] {
  const chosen = document.parameters.filter(({ name }) => ourChoice?.parameters.includes(name));
  const labels = chosen.map(({ name, label = name }) =>
    label.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase()),
  );
  return ourChoice?.besides ? [...labels, ourChoice.besides] : labels;
}

/** Where the open design comes from, and how far it follows its source. */
export function ExampleNotes(): ReactElement | null {
  const example = useDesign((state) => state.example);
  if (!example) return null;
  const choices = choicesOf(example);
  return (
    <div className="example-notes" role="note" aria-label="About the example">
      <p>
        <Subscripted text={withUnitsAttached(example.summary)} />
      </p>
      {example.section && (
        <p>
          {choices.length === 0 ? (
            'Every dimension is the thesis’s own.'
          ) : (
            <>
              <strong>Our choice, not the thesis’s:</strong> {choices.join('; ')}.
            </>
          )}
        </p>
      )}
      {example.omitsSubstrate && <p>{IN_AIR}</p>}
      <p className="muted">
        {example.section
          ? `Section ${example.section} of ${THESIS_CITATION}.`
          : 'A textbook antenna, not from the thesis.'}
      </p>
    </div>
  );
}
