import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { valueAt } from '../../design/paths.ts';
import { Button } from '../controls/Button.tsx';
import { useDesign } from '../session/design-store.ts';
import { nameOf } from '../session/item-names.ts';
import { applyMend, dismissWarning, useProblems, type Problem } from './problems-store.ts';
import { select, useSelection } from './selection-store.ts';

const IN_TREE = /^(parts|ports|loads|network|ground|mesh\.refine)/;
const MOST_SHOWN = 3;

function ProblemItem({ problem }: { problem: Problem }): ReactElement {
  const { severity, message, mend } = problem;
  const document = useDesign((state) => state.document);
  const selected = useSelection((state) => state.paths);
  const paths = problem.paths.filter((path) => IN_TREE.test(path) && valueAt(document, path) !== undefined);
  const Icon = severity === 'error' ? CircleAlert : TriangleAlert;
  const isShown = paths.length === 0 || paths.some((path) => selected.includes(path));
  return (
    <li className={`problem ${severity}`}>
      <Icon role="img" aria-label={severity === 'error' ? 'Error' : 'Warning'} />
      <p>{message}</p>
      <div className="offers">
        {mend && (
          <Button className="small" onClick={() => applyMend(mend)}>
            {mend.label}
          </Button>
        )}
        {!isShown && (
          <button type="button" className="link truncated" onClick={() => select(paths.slice(0, 1))}>
            Select {nameOf(document, paths[0])}
          </button>
        )}
        {severity === 'warning' && (
          <button type="button" className="link" onClick={() => dismissWarning(problem)}>
            It is meant
          </button>
        )}
      </div>
    </li>
  );
}

/** Those that no field in view tells of already. */
export function ProblemList(): ReactElement {
  const selected = useSelection((state) => state.paths);
  const isAtItsField = ({ typedAt }: Problem): boolean =>
    typedAt !== undefined && (!IN_TREE.test(typedAt) || (selected.length === 1 && selected[0] === typedAt));
  const problems = useProblems().filter((problem) => !isAtItsField(problem));
  return (
    <div aria-live="polite">
      {problems.length > 0 && (
        <ul className="problems" aria-label="Problems">
          {problems.slice(0, MOST_SHOWN).map((problem, index) => (
            <ProblemItem key={index} problem={problem} />
          ))}
          {problems.length > MOST_SHOWN && (
            <li className="muted">{problems.length - MOST_SHOWN} more will show as these are mended.</li>
          )}
        </ul>
      )}
    </div>
  );
}
