/** 4nec2's formulas: BASIC's functions, angles in degrees, units as factors, wire gauges, and any letter case. */
import { InputError } from '../../design/errors.ts';
import { MAX_BRACKET_DEPTH, MAX_EXPRESSION_LENGTH } from '../../design/expression-syntax.ts';
import { fixed, isFixed, times, type Formula } from '../../design/formula/formula.ts';
import { quote } from '../../design/text.ts';
import { METRES_PER_UNIT } from '../../design/units.ts';
import { toDegrees } from '../../math/angles.ts';
import { call, circular, minus, named, over, plus, power, product, textOf } from './operations.ts';

/** Finds a symbol of the deck by its name in lower case. */
export type FindSymbol = (name: string) => Formula | undefined;

const { mm, cm, m, in: inch, ft } = METRES_PER_UNIT;
/** In SI. A symbol of the same name comes first. */
export const UNITS: ReadonlyMap<string, number> = new Map(
  Object.entries({ mm, cm, m, in: inch, ft, pf: 1e-12, nf: 1e-9, uf: 1e-6, nh: 1e-9, uh: 1e-6, mh: 1e-3 }),
);

/** Unsigned, with FORTRAN's D as well as E before an exponent. */
const DIGITS = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?`;
const NUMBER = new RegExp(`^[+-]?${DIGITS}$`, 'i');
const TOKEN = new RegExp(String.raw`${DIGITS}|#\d+|[\p{L}_][\p{L}\d_]*|\S`, 'giu');

export const isNumber = (text: string): boolean => NUMBER.test(text);
const isName = (token: string): boolean => /^[\p{L}_]/u.test(token);

const plainly =
  (name: string, apply: (value: number) => number) =>
  (x: Formula): Formula =>
    call(name, [x], apply(x.value));

const inDegrees =
  (name: 'asin' | 'acos' | 'atan') =>
  (x: Formula): Formula => {
    const degrees = toDegrees(Math[name](x.value));
    return isFixed(x) ? fixed(degrees) : named(`${name}(${textOf(x)})/1deg`, degrees);
  };

const truncated = plainly('trunc', Math.trunc);

const FUNCTIONS: ReadonlyMap<string, (x: Formula, y: Formula) => Formula> = new Map(
  Object.entries({
    sin: (x: Formula): Formula => circular('sin', x),
    cos: (x: Formula): Formula => circular('cos', x),
    tan: (x: Formula): Formula => circular('tan', x),
    asin: inDegrees('asin'),
    acos: inDegrees('acos'),
    atn: inDegrees('atan'),
    atan: inDegrees('atan'),
    sqr: plainly('sqrt', Math.sqrt),
    sqrt: plainly('sqrt', Math.sqrt),
    exp: plainly('exp', Math.exp),
    log: plainly('ln', Math.log),
    log10: plainly('log10', Math.log10),
    abs: plainly('abs', Math.abs),
    sgn: plainly('sign', Math.sign),
    int: plainly('round', Math.round),
    fix: truncated,
    mod: (x: Formula, y: Formula): Formula => minus(x, product(y, truncated(over(x, y)))),
    min: (x: Formula, y: Formula): Formula => call('min', [x, y], Math.min(x.value, y.value)),
    max: (x: Formula, y: Formula): Formula => call('max', [x, y], Math.max(x.value, y.value)),
  }),
);

/** In metres. American wire gauge 36 is 0.005 in across and 0000 is 92 times that; 00 counts as −1. */
function gaugeRadius(digits: string): number {
  const gauge = /^0+$/.test(digits) ? 1 - digits.length : Number(digits);
  if (gauge < -3 || gauge > 60) throw new InputError(`#${digits} is not a wire gauge`);
  return 0.0025 * inch * 92 ** ((36 - gauge) / 39);
}

function numberIn(text: string, find: FindSymbol): Formula {
  const exponent = /d\d+$/i.exec(text)?.[0];
  if (exponent && find(exponent.toLowerCase()))
    throw new InputError(`${exponent} could be an exponent or the symbol; write E or *`);
  return fixed(Number(text.replace(/d/i, 'e')));
}

function finite(term: Formula): Formula {
  if ([term.value, term.constant, ...term.terms.values()].every(Number.isFinite)) return term;
  throw new InputError('its value is not a finite real number');
}

class Parser {
  private at: number = 0;
  private depth: number = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly find: FindSymbol,
  ) {}

  whole(): Formula {
    const term = this.sum();
    if (this.at < this.tokens.length) throw this.unexpected();
    return term;
  }

  private unexpected(): InputError {
    const token = this.tokens.at(this.at);
    return new InputError(token === undefined ? 'it ends too soon' : `${quote(token)} is out of place`);
  }

  private takes(token: string): boolean {
    const isNext = this.tokens[this.at] === token;
    if (isNext) this.at++;
    return isNext;
  }

  private sum(): Formula {
    for (let term = this.product(); ; finite(term)) {
      if (this.takes('+')) term = plus(term, this.product());
      else if (this.takes('-')) term = minus(term, this.product());
      else return term;
    }
  }

  private product(): Formula {
    const factor = (): Formula => this.signed(() => this.raised());
    for (let term = factor(); ; finite(term)) {
      if (this.takes('*')) term = product(term, factor());
      else if (this.takes('/')) term = over(term, factor());
      else return term;
    }
  }

  private signed(operand: () => Formula): Formula {
    let sign = 1;
    while (['+', '-'].includes(this.tokens[this.at])) sign *= this.tokens[this.at++] === '-' ? -1 : 1;
    return times(operand(), sign);
  }

  /** As in BASIC, powers bind tighter than a sign and run from left to right. */
  private raised(): Formula {
    let term = this.withUnit();
    while (this.takes('^')) {
      const exponent = this.signed(() => this.withUnit());
      term = finite(power(term, exponent));
    }
    return term;
  }

  private withUnit(): Formula {
    const term = finite(this.operand());
    const unit = (this.tokens.at(this.at) ?? '').toLowerCase();
    return UNITS.has(unit) ? finite(product(term, this.operand())) : term;
  }

  private inBrackets(): Formula[] {
    if (++this.depth > MAX_BRACKET_DEPTH)
      throw new InputError(`brackets may nest at most ${MAX_BRACKET_DEPTH} deep`);
    const terms = [this.sum()];
    while (this.takes(',')) terms.push(this.sum());
    if (!this.takes(')')) throw this.unexpected();
    this.depth--;
    return terms;
  }

  private operand(): Formula {
    if (this.takes('(')) {
      const terms = this.inBrackets();
      if (terms.length > 1) throw new InputError('"," is out of place');
      return terms[0];
    }
    const token = this.tokens.at(this.at) ?? '';
    if (!isNumber(token) && !isName(token) && !/^#\d/.test(token)) throw this.unexpected();
    this.at++;
    if (isNumber(token)) return numberIn(token, this.find);
    if (!isName(token)) return fixed(gaugeRadius(token.slice(1)));
    const name = token.toLowerCase();
    if (this.takes('(')) {
      const apply = FUNCTIONS.get(name);
      if (!apply) throw new InputError(`there is no function ${quote(token)}`);
      const operands = this.inBrackets();
      if (operands.length !== apply.length)
        throw new InputError(`${token} takes ${apply.length === 1 ? 'one value' : 'two values'}`);
      return apply(operands[0], operands[1]);
    }
    const builtIn = name === 'pi' ? Math.PI : UNITS.get(name);
    const term = this.find(name) ?? (builtIn === undefined ? undefined : fixed(builtIn));
    if (!term) throw new InputError(`no SY card before this one defines ${quote(token)}`);
    return term;
  }
}

export function evaluateFormula(text: string, find: FindSymbol): Formula {
  if (text.length > MAX_EXPRESSION_LENGTH)
    throw new InputError(`a formula may have at most ${MAX_EXPRESSION_LENGTH} characters`);
  if (isNumber(text)) return finite(numberIn(text, find));
  return new Parser(text.match(TOKEN) ?? [], find).whole();
}
