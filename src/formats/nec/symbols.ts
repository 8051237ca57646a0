/** 4nec2's SY cards, as the parameters of a design. */
import { MAX_PARAMETERS, type Parameter } from '../../design/document.ts';
import { CONSTANTS } from '../../design/expression.ts';
import { isFixed, type Formula } from '../../design/formula/formula.ts';
import { quote } from '../../design/text.ts';
import { rounded } from '../../math/format.ts';
import type { Card } from './card.ts';
import { splitOutsideBrackets } from './fields.ts';
import { evaluateFormula, type FindSymbol } from './formula.ts';
import { expressionOf, named, tidy, TooIntricate } from './operations.ts';

/** What the symbols drive: everything, all but the angles of GM cards, or nothing. */
export type Reach = 'all' | 'unturned' | 'none';

const DEFINITION = /^([\p{L}_][\p{L}\d_]{0,99})\s*=(.*)$/su;
const LONGEST_LABEL = 200;
/** A slider runs this share of the value to either side. */
const TRAVEL = 0.5;

interface Definition {
  readonly line: number;
  readonly term: Formula;
}

function rangeAbout(value: number): Parameter['range'] {
  const [min, max] = [-TRAVEL, TRAVEL].map((side) => rounded(value + side * Math.abs(value), 2));
  return min < max && Number.isFinite(max - min) ? { min, max } : undefined;
}

export class Symbols {
  readonly parameters: Parameter[] = [];
  /** By name in lower case, in the order of the deck: a symbol may be defined again. */
  private readonly definitions: Map<string, Definition[]> = new Map();
  private readonly taken: Set<string> = new Set(CONSTANTS.keys());

  constructor(readonly reach: Reach) {}

  /** The symbols as they stand at a line. */
  at(line: number): FindSymbol {
    return (name) => {
      const all = this.definitions.get(name) ?? [];
      let count = 0;
      for (let most = all.length; count < most;) {
        const middle = (count + most) >> 1;
        if (all[middle].line <= line) count = middle + 1;
        else most = middle;
      }
      return count > 0 ? all[count - 1].term : undefined;
    };
  }

  define(card: Card): void {
    const pieces = splitOutsideBrackets(card.text, /[,;]/)
      .map((piece) => piece.trim())
      .filter(Boolean);
    for (const piece of pieces) {
      const [, name, formula] = DEFINITION.exec(piece) ?? [];
      if (name === undefined) throw card.fault(`expected a name, "=" and a value, but found ${quote(piece)}`);
      const value = card.locate(`cannot read ${quote(piece)}: `, () =>
        evaluateFormula(formula.trim(), this.at(card.line)),
      );
      const term =
        this.reach === 'none' ? value : this.declare(name, value, pieces.length === 1 ? card.comment : '');
      const earlier = this.definitions.get(name.toLowerCase()) ?? [];
      earlier.push({ line: card.line, term });
      this.definitions.set(name.toLowerCase(), earlier);
    }
  }

  private declare(wanted: string, term: Formula, comment: string): Formula {
    if (this.parameters.length === MAX_PARAMETERS) throw new TooIntricate();
    let name = wanted;
    for (let use = 2; this.taken.has(name); use++) name = `${wanted}_${use}`;
    this.taken.add(name);
    const range = isFixed(term) ? rangeAbout(tidy(term.value)) : undefined;
    this.parameters.push({
      name,
      value: expressionOf(term),
      ...(comment && { label: `${name}: ${comment}`.slice(0, LONGEST_LABEL) }),
      ...(range && { range }),
    });
    return named(name, term.value);
  }
}
