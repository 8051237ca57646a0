import { useState, type ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { useModes } from '../modes/mode-store.ts';
import { useDrawnSolution } from '../plots/magnified.ts';
import { usePlot } from '../plots/use-plot.ts';
import { useCursor } from '../run/cursor-store.ts';
import type { Solution } from '../run/run-controller.ts';
import { useFreshness, useRun } from '../run/run-store.ts';
import { useDesign } from '../session/design-store.ts';
import { download, fileNameOf } from '../shell/download.ts';
import { useLayout } from '../shell/layout-store.ts';
import { tell } from '../shell/messages.ts';
import { useView } from '../viewport/view-store.ts';
import { offerGroups, type Format, type Offer } from './offers.ts';
import './export.css';

/** Why nothing can be exported now, and what to do; null if the result on show is whole and current. */
function useHindrance(): string | null {
  const freshness = useFreshness();
  const status = useRun((run) => run.status.kind);
  const isFaulty = useDesign(({ problem, refused }) => Boolean(problem) || refused.length > 0);
  if (isFaulty || status === 'failed')
    return 'The design as it stands has no result. Mend what is marked, or undo, and then export.';
  if (status === 'idle') return 'There is nothing to export yet. Draw some metal, or open an example.';
  return status === 'solved' && freshness === 'current'
    ? null
    : 'Exports are offered as soon as the run has ended.';
}

async function save(solution: Solution, { make }: Format): Promise<void> {
  try {
    const { ending, content, notes = [] } = await make();
    const { solution: latest, status } = useRun.getState();
    // The solver answers from its latest result, so a file begun before an edit could mix two designs.
    if (latest?.design !== solution.design || status.kind !== 'solved')
      throw new Error('The design changed meanwhile. Export again.');
    download(fileNameOf(solution.design.name, '').slice(0, -1) + ending, content);
    for (const text of notes) tell({ tone: 'warning', text });
  } catch (error) {
    tell({
      tone: 'warning',
      text: `Not exported. ${error instanceof Error ? error.message : String(error)}`,
    });
  }
}

interface RowProps {
  offer: Offer;
  isBusy: boolean;
  onChoose: (offer: Offer, format: Format) => void;
}

function OfferRow({ offer, isBusy, onChoose }: RowProps): ReactElement {
  const { name, detail, obstacle, formats } = offer;
  return (
    <li>
      <span>
        {name}
        <small className="muted">{obstacle ?? detail}</small>
      </span>
      {formats.map((format) => (
        <Button
          key={format.name}

          aria-label={`${name} as ${format.name}`}
          disabled={obstacle !== undefined}
          // A disabled button would lose the keyboard's focus.
          aria-disabled={isBusy || undefined}
          onClick={() => isBusy || onChoose(offer, format)}
        >
          {format.name}
        </Button>
      ))}
    </li>
  );
}

function Offers({ solution }: { solution: Solution }): ReactElement {
  const [making, setMaking] = useState<string | null>(null);
  const plot = usePlot();
  const modes = useModes();
  const frequencyHz = useCursor((cursor) => cursor.frequencyHz);
  const subject = useView((view) => view.subject);
  const showsBody = useLayout((layout) => layout.stage === 'analyse') && subject !== 'cuts';
  const choose = (offer: Offer, format: Format): void => {
    setMaking(`${offer.name} as ${format.name}`);
    void save(solution, format).finally(() => setMaking(null));
  };
  return (
    <div className="export-choices">
      {offerGroups({ solution, plot, modes, frequencyHz, showsBody }).map(({ title, offers }) => (
        <section key={title}>
          <h2 className="menu-label">{title}</h2>
          <ul>
            {offers.map((offer, index) => (
              <OfferRow key={index} offer={offer} isBusy={making !== null} onChoose={choose} />
            ))}
          </ul>
        </section>
      ))}
      <p className="muted" role="status">
        {making ? `Writing: ${making}…` : 'Each file states its units and conventions.'}
      </p>
    </div>
  );
}

export default function ExportChoices(): ReactElement {
  const hindrance = useHindrance();
  const solution = useDrawnSolution();
  return hindrance || !solution ? <p role="status">{hindrance}</p> : <Offers solution={solution} />;
}
