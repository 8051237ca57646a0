import { ChevronRight, CircleAlert, TriangleAlert } from 'lucide-react';
import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { isWithin } from '../../../design/paths.ts';
import type { Problem } from '../../../design/problem.ts';
import { revealInScroller } from '../../controls/reveal.ts';
import { useDesign } from '../../session/design-store.ts';
import { hasCommand } from '../../shell/keys.ts';
import type { TreeNode } from '../parts/view.ts';
import { useProblems } from '../problems-store.ts';
import { focusProperties } from '../properties/Properties.tsx';
import { select, toggleSelected, useSelection } from '../selection-store.ts';
import { rowsOf, treeOf, type TreeRow } from './tree-rows.ts';

/** A group of more than this many starts closed. */
const FEW_CHILDREN = 4;

function RowContent({
  row,
  problem,
  onFold,
}: {
  row: TreeRow;
  problem?: Problem;
  onFold: () => void;
}): ReactElement {
  const Icon = !problem ? row.icon : problem.severity === 'error' ? CircleAlert : TriangleAlert;
  const tone = problem && (problem.severity === 'error' ? 'bad' : 'caution');
  const alone =
    (action: () => void) =>
    (event: MouseEvent): void => {
      event.stopPropagation();
      action();
    };
  return (
    <>
      <span className="tree-fold" aria-hidden onClick={row.isOpen === undefined ? undefined : alone(onFold)}>
        {row.isOpen !== undefined && <ChevronRight />}
      </span>
      {/* A finger has no Ctrl key. */}
      <span
        className={`tree-icon ${tone ?? 'muted'}`}
        aria-hidden
        onClick={alone(() => toggleSelected(row.path))}
      >
        <Icon />
      </span>
      <span className={`truncated ${tone ?? ''}`}>{row.name}</span>
      <span className="tree-detail muted truncated">{row.detail}</span>
    </>
  );
}

export function DesignTree(): ReactElement {
  const document = useDesign((state) => state.document);
  const selected = useSelection((state) => state.paths);
  const problems = useProblems();
  const [folds, setFolds] = useState<Readonly<Record<string, boolean>>>({});
  const [cursor, setCursor] = useState<string>();
  const anchor = useRef<string>(undefined);
  const list = useRef<HTMLDivElement>(null);
  const hadFocus = useRef(false);

  const nodes = useMemo(() => treeOf(document), [document]);
  const holdsSelected = (path: string): boolean =>
    selected.some((other) => other !== path && isWithin(other, path));
  const isOpen = ({ path, children = [] }: TreeNode): boolean =>
    holdsSelected(path) || (folds[path] ?? children.length <= FEW_CHILDREN);
  const rows = rowsOf(document, nodes, isOpen);
  const indexOf = (path: string | undefined): number => rows.findIndex((row) => row.path === path);
  const [position, setPosition] = useState(0);
  const current =
    [indexOf(cursor), indexOf(selected.at(-1)), Math.min(position, rows.length - 1)].find(
      (index) => index >= 0,
    ) ?? 0;
  const elementOf = (index: number): HTMLElement | null =>
    list.current?.querySelectorAll<HTMLElement>('[role=treeitem]')[index] ?? null;

  const latest = selected.at(-1);
  useEffect(
    () => revealInScroller(list.current?.querySelector<HTMLElement>(`[data-path="${latest}"]`) ?? null),
    [latest],
  );
  // The row with the focus may have been deleted.
  useEffect(() => {
    if (hadFocus.current && window.document.activeElement === window.document.body)
      elementOf(current)?.focus();
  });

  const fold = ({ path }: TreeRow, opens: boolean): void => {
    if (!opens && holdsSelected(path)) select([path]);
    setFolds({ ...folds, [path]: opens });
  };
  const choose = (index: number, how: 'only' | 'range' | 'toggle' | 'pass'): void => {
    const { path } = rows[index];
    const start =
      [indexOf(anchor.current), indexOf(selected[0]), index].find(
        (each, i) => each >= 0 && (i > 0 || selected.includes(rows[each].path)),
      ) ?? index;
    if (how === 'range')
      select(rows.slice(Math.min(start, index), Math.max(start, index) + 1).map((row) => row.path));
    else if (how === 'toggle') toggleSelected(path);
    else if (how === 'only') select([path]);
    if (how !== 'pass') anchor.current = how === 'range' ? rows[start].path : path;
    elementOf(index)?.focus();
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows[current];
    const go = (index: number): void => {
      if (index >= 0 && index < rows.length)
        choose(index, event.shiftKey ? 'range' : hasCommand(event.nativeEvent) ? 'pass' : 'only');
    };
    const actions: Record<string, () => void> = {
      ArrowDown: () => go(current + 1),
      ArrowUp: () => go(current - 1),
      Home: () => go(0),
      End: () => go(rows.length - 1),
      ArrowRight: () => (row.isOpen ? go(current + 1) : fold(row, true)),
      ArrowLeft: () => (row.isOpen ? fold(row, false) : go(indexOf(row.parent))),
      ' ': () => choose(current, event.shiftKey ? 'range' : 'toggle'),
      Enter: () => {
        choose(current, 'only');
        requestAnimationFrame(focusProperties);
      },
    };
    if (event.altKey || !Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]();
  };

  return (
    <div
      ref={list}
      className="design-tree scrolls"
      role="tree"
      aria-label="Design tree"
      aria-multiselectable
      onKeyDown={onKeyDown}
    >
      {rows.map((row, index) => {
        const problem = problems.find(({ paths }) =>
          paths.some((path) => (row.isOpen ? path === row.path : isWithin(path, row.path))),
        );
        return (
          <div
            key={row.path}
            role="treeitem"
            className="tree-line"
            style={{ paddingLeft: `${0.9 * Math.min(row.level - 1, 5)}rem` }}
            data-path={row.path}
            title={problem?.message}
            tabIndex={index === current ? 0 : -1}
            aria-level={row.level}
            aria-posinset={row.position}
            aria-setsize={row.siblings}
            aria-expanded={row.isOpen}
            aria-selected={selected.includes(row.path)}
            onFocus={() => {
              hadFocus.current = true;
              setCursor(row.path);
              setPosition(index);
            }}
            onBlur={({ currentTarget }) =>
              // A row that is being removed blurs too, and is gone a moment later.
              queueMicrotask(() => {
                if (currentTarget.isConnected && !list.current?.contains(window.document.activeElement))
                  hadFocus.current = false;
              })
            }
            onClick={(event) =>
              choose(index, event.shiftKey ? 'range' : event.ctrlKey || event.metaKey ? 'toggle' : 'only')
            }
            onDoubleClick={focusProperties}
          >
            <RowContent row={row} problem={problem} onFold={() => fold(row, !row.isOpen)} />
          </div>
        );
      })}
    </div>
  );
}
