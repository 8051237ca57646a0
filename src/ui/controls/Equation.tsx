/** Typeset mathematics. KaTeX writes MathML beside its HTML, so screen readers get the formula too. */
import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useLayoutEffect, useRef, type ReactElement, type RefObject } from 'react';
import './equation.css';

/** TeX that does not parse is shown as its source. Commands that make links or HTML are refused. */
function useTypeset(tex: string): RefObject<HTMLSpanElement | null> {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (ref.current) katex.render(tex, ref.current, { throwOnError: false, strict: false, trust: false });
  }, [tex]);
  return ref;
}

/** In the run of a sentence. */
export function InlineMath({ tex }: { tex: string }): ReactElement {
  return <span className="inline-math" ref={useTypeset(tex)} />;
}

/** On a line of its own. In a narrow column it breaks after a relation or an operator. */
export function Equation({ tex }: { tex: string }): ReactElement {
  return <span className="equation" ref={useTypeset(`\\displaystyle ${tex}`)} />;
}
