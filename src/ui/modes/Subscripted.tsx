import type { ReactElement } from 'react';
import './modes.css';

/** The index of a name such as J0, M12 or TM11e. */
const INDEX = /(?<=\b(?:J|M|TM|TE))(\d+[eo]?)\b/;

/** Text in turns of plain and subscript, plain first. */
export function splitSubscripts(text: string): string[] {
  return text.split(INDEX);
}

/** Typesets the names of modes in any text. What is read out, searched or copied stays `J1`. */
export function Subscripted({ text }: { text: string }): ReactElement {
  return (
    <span>
      {splitSubscripts(text).map((piece, i) =>
        i % 2 === 0 ? (
          piece
        ) : (
          <sub key={i} className="mode-index">
            {piece}
          </sub>
        ),
      )}
    </span>
  );
}
