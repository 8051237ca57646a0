/** Text → syntax tree. jsep parses; the hooks here add units and the precedence of mathematics. */
import jsep from 'jsep';
import { NUMBER, type Quantity } from './dimensions.ts';
import { InputError } from './errors.ts';
import { quote } from './text.ts';
import { findUnit, normaliseTyping, NUMBER_WITH_UNIT, quantityOf } from './units.ts';

export type Operator = '+' | '-' | '*' | '/' | '^';

export type Syntax =
  | { readonly kind: 'quantity'; readonly quantity: Quantity; readonly text: string }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'negation'; readonly operand: Syntax }
  | { readonly kind: 'operation'; readonly operator: Operator; readonly left: Syntax; readonly right: Syntax }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Syntax[] };

export const MAX_EXPRESSION_LENGTH = 1000;
export const MAX_BRACKET_DEPTH = 50;

const QUANTITY_TOKEN = new RegExp(NUMBER_WITH_UNIT, 'uy');
const FOREIGN_CHARACTER = /[^\p{L}\d_°+\-*/^(),. ]/u;

function gobbleQuantity(this: jsep.HookScope, env: { node?: jsep.Expression }): void {
  QUANTITY_TOKEN.lastIndex = this.index;
  const [token, digits, symbol] = QUANTITY_TOKEN.exec(this.expr) ?? [];
  if (token === undefined) return;
  const unit = symbol === undefined ? { value: 1, dimension: NUMBER } : findUnit(symbol);
  if (!unit) throw new InputError(`${quote(symbol)} is not a unit; to multiply, write ${digits}*${symbol}`);
  this.index += token.length;
  this.gobbleSpaces();
  if (symbol !== undefined && this.char === '^') {
    throw new InputError(`a power of ${token} needs brackets, as in (${token})^2`);
  }
  env.node = { type: 'Quantity', quantity: quantityOf(digits, unit), text: token };
}

/** Taking `^` with the token makes it bind tighter than a sign, and to the right: −2^2 = −4, 2^3^2 = 512. */
function gobblePower(this: jsep.HookScope, env: { node?: jsep.Expression }): void {
  this.gobbleSpaces();
  if (!env.node || this.char !== '^') return;
  this.index += 1;
  const right = this.gobbleToken() || this.throwError('Expected expression after ^');
  env.node = { type: 'BinaryExpression', operator: '^', left: env.node, right };
}

jsep.removeAllLiterals();
jsep.removeBinaryOp('**');
jsep.hooks.add('gobble-token', gobbleQuantity);
jsep.hooks.add('after-token', gobblePower);

function toSyntax(expression: jsep.Expression, text: string): Syntax {
  if (expression.type === 'Quantity')
    return { kind: 'quantity', quantity: expression.quantity as Quantity, text: expression.text as string };
  const node = expression as jsep.CoreExpression;
  const convert = (child: jsep.Expression): Syntax => toSyntax(child, text);
  if (node.type === 'Identifier') return { kind: 'name', name: node.name };
  if (node.type === 'ThisExpression') return { kind: 'name', name: 'this' };
  if (node.type === 'UnaryExpression') {
    const operand = convert(node.argument);
    return node.operator === '-' ? { kind: 'negation', operand } : operand;
  }
  if (node.type === 'BinaryExpression') {
    // The characters of jsep's other operators never reach it.
    const operator = node.operator as Operator;
    return { kind: 'operation', operator, left: convert(node.left), right: convert(node.right) };
  }
  if (node.type === 'CallExpression' && node.callee.type === 'Identifier') {
    return {
      kind: 'call',
      name: (node.callee as jsep.Identifier).name,
      operands: node.arguments.map(convert),
    };
  }
  throw new InputError(`cannot read ${quote(text)}: expected one value, with + - * / or ^ between its terms`);
}

function bracketDepth(text: string): number {
  let depth = 0;
  let deepest = 0;
  for (const character of text) {
    if (character === '(') deepest = Math.max(deepest, ++depth);
    if (character === ')') depth -= 1;
  }
  return deepest;
}

export function parseExpression(source: string | number): Syntax {
  if (typeof source === 'number')
    return { kind: 'quantity', quantity: { value: source, dimension: NUMBER }, text: String(source) };
  if (source.length > MAX_EXPRESSION_LENGTH) {
    throw new InputError(`an expression may have at most ${MAX_EXPRESSION_LENGTH} characters`);
  }
  const text = normaliseTyping(source);
  if (text === '') throw new InputError('a value is needed');
  const foreign = FOREIGN_CHARACTER.exec(text) ?? /^,|,$/.exec(text);
  if (foreign) throw new InputError(`cannot read ${quote(text)}: unexpected ${quote(foreign[0])}`);
  if (bracketDepth(text) > MAX_BRACKET_DEPTH) {
    throw new InputError(`brackets may nest at most ${MAX_BRACKET_DEPTH} deep`);
  }
  try {
    return toSyntax(jsep(text), text);
  } catch (error) {
    if (!(error instanceof Error && 'description' in error)) throw error;
    const problem = String(error.description).replace('missing unaryOp argument', 'a sign has no number');
    throw new InputError(`cannot read ${quote(text)}: ${problem[0].toLowerCase()}${problem.slice(1)}`);
  }
}

/** The parameters and constants that the expression mentions. */
export function namesIn(syntax: Syntax): string[] {
  switch (syntax.kind) {
    case 'quantity':
      return [];
    case 'name':
      return [syntax.name];
    case 'negation':
      return namesIn(syntax.operand);
    case 'operation':
      return [...namesIn(syntax.left), ...namesIn(syntax.right)];
    case 'call':
      return syntax.operands.flatMap(namesIn);
  }
}

const PRECEDENCE: Readonly<Record<Operator, number>> = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 4 };
const OF_A_SIGN = 3;

/** Text that parses to the same value. It is bracketed if it binds less tightly than `least`. */
export function formatExpression(syntax: Syntax, least: number = 0): string {
  const bound = (text: string, precedence: number): string => (precedence < least ? `(${text})` : text);
  switch (syntax.kind) {
    case 'quantity':
      return /^[\d.]+$/.test(syntax.text) ? syntax.text : bound(syntax.text, OF_A_SIGN);
    case 'name':
      return syntax.name;
    case 'negation':
      return bound(`-${formatExpression(syntax.operand, OF_A_SIGN)}`, OF_A_SIGN);
    case 'call':
      return `${syntax.name}(${syntax.operands.map((operand) => formatExpression(operand)).join(', ')})`;
    case 'operation': {
      const { operator, left, right } = syntax;
      const own = PRECEDENCE[operator];
      const sides = [
        formatExpression(left, operator === '^' ? own + 1 : own),
        formatExpression(right, own + 1),
      ];
      return bound(sides.join(own === 1 ? ` ${operator} ` : operator), own);
    }
  }
}
