/** Problems, marked where they are and worded beside their mends. */
import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { boxOf, centreOf } from '../../../math/box.ts';
import { Button } from '../../controls/Button.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import { applyMend, dismissWarning, useProblems } from '../../design/problems-store.ts';
import type { Scene } from '../scene.ts';
import { pointsOfPaths } from '../tools/arranging.ts';

export function ProblemMarks({ scene: { layout, projection } }: { scene: Scene }): ReactElement {
  return (
    <>
      {useProblems().map(({ at, paths, severity }, index) => {
        const points = at ? [at] : pointsOfPaths(layout, paths);
        return (
          points.length > 0 && (
            <g
              key={index}
              className="draw-problem-mark"
              data-severity={severity}
              transform={`translate(${projection.at(centreOf(boxOf(points))).join()})`}
            >
              <circle className="ring" r={15} />
              <circle cx={-15} cy={-15} r={8} />
              <text x={-15} y={-15}>
                !
              </text>
            </g>
          )
        );
      })}
    </>
  );
}

/** The problem of the selection, or else the gravest. */
export function ProblemCard({ scene: { selection } }: { scene: Scene }): ReactElement | null {
  const problems = useProblems();
  const problem =
    problems.find(({ paths }) => paths.some((path) => selection.includes(path))) ??
    problems.find(({ severity }) => severity === 'error') ??
    problems.at(0);
  if (!problem) return null;
  const { message, mend, severity } = problem;
  return (
    <div className="draw-problem" data-severity={severity}>
      <p>
        {message}
        {problems.length > 1 && <span className="muted"> And {problems.length - 1} more.</span>}
      </p>
      {mend && <Button onClick={() => applyMend(mend)}>{mend.label}</Button>}
      {severity === 'warning' && (
        <IconButton label="Leave it as it is" icon={X} onClick={() => dismissWarning(problem)} />
      )}
    </div>
  );
}
