import type { ReactElement } from 'react';
import type { Values } from '../../lessons/conditions.ts';
import { parseProse, parseSpans, type Span } from '../../lessons/prose.ts';
import { Equation, InlineMath } from '../controls/Equation.tsx';
import { Subscripted } from '../modes/Subscripted.tsx';
import { withUnitsAttached } from '../shell/wording.ts';
import './prose.css';

interface ProseProps {
  text: string;
  /** A reading that is not among them is still being solved. */
  values?: Values | null;
}

export function Reading({ name, values }: { name: string; values?: Values | null }): ReactElement {
  const reading = values?.[name];
  return (
    <span className="reading" data-name={name} data-value={reading?.value ?? undefined}>
      {reading?.text ?? '…'}
    </span>
  );
}

/** Punctuation stays on the line of the formula before it. */
const STOP = /^[,.:;?]/;

function Spans({ spans, values }: { spans: readonly Span[]; values?: Values | null }): ReactElement[] {
  return spans.map(({ kind, content }, i) => {
    if (kind === 'math')
      return (
        <span key={i} className="unbroken">
          <InlineMath tex={content} />
          {STOP.exec(spans[i + 1].content)}
        </span>
      );
    if (kind === 'reading') return <Reading key={i} name={content} values={values} />;
    const rest = spans[i - 1]?.kind === 'math' ? content.replace(STOP, '') : content;
    const words = <Subscripted key={i} text={withUnitsAttached(rest)} />;
    return kind === 'term' ? <strong key={i}>{words}</strong> : words;
  });
}

export function Sentence({ text, values }: ProseProps): ReactElement {
  return <Spans spans={parseSpans(text)} values={values} />;
}

export function Prose({ text, values }: ProseProps): ReactElement {
  return (
    <div className="prose">
      {parseProse(text).map((block, i) =>
        'equation' in block ? (
          <Equation key={i} tex={block.equation} />
        ) : (
          <p key={i}>
            <Spans spans={block.spans} values={values} />
          </p>
        ),
      )}
    </div>
  );
}
