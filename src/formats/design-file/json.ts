/** JSON with located errors. `JSON.parse` words its own differently in each engine, often with no position. */
import { InputError } from '../../design/errors.ts';
import { quote } from '../../design/text.ts';
import { LINE_BREAK } from '../text/decode.ts';

type Expectation = 'value' | 'key' | 'colon' | 'comma';

const SPACE = /[ \t\r\n]*/y;
const WORD = /[{}[\]:,]|[^\s{}[\]:,"]+|[^]/y;
const SCALAR = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;

function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

function errorAt(text: string, offset: number, problem: string): InputError {
  const lines = text.slice(0, offset).split(LINE_BREAK);
  return new InputError(`line ${lines.length}, column ${lines[lines.length - 1].length + 1}: ${problem}`);
}

/** The quoted text that starts at `offset`, as written and as meant. */
function stringAt(text: string, offset: number): { token: string; content: string } {
  let end = offset + 1;
  while (end < text.length && !'"\r\n'.includes(text[end])) end += text[end] === '\\' ? 2 : 1;
  if (text[end] !== '"') throw errorAt(text, offset, 'this text has no closing quote on its line');
  const token = text.slice(offset, end + 1);
  try {
    return { token, content: JSON.parse(token) as string };
  } catch {
    throw errorAt(text, offset, String.raw`in quoted text, write a backslash as \\ and a tab as \t`);
  }
}

function describeMisfit(token: string, expected: string, previous: string): string {
  if (/^(?:\/[/*]|#)/.test(token)) return 'JSON has no comments';
  if (/^['‘’“”„]/.test(token)) return 'JSON takes only straight double quotes (")';
  if (previous === ',' && (token === '}' || token === ']')) return `remove the comma before this ${token}`;
  const shown = /^\s$/.test(token)
    ? `the space U+${token.charCodeAt(0).toString(16).padStart(4, '0')}`
    : null;
  return `expected ${expected}, not ${shown ?? (token.startsWith('"') ? 'quoted text' : quote(token))}`;
}

/** Throws at the first fault. A key given twice is one, since the parser would silently keep the second. */
function checkSyntax(text: string): void {
  /** The keys so far of each open object; null for an open list. */
  const open: (Set<string> | null)[] = [];
  let expectation: Expectation = 'value';
  let previous = '';
  let offset = matchAt(SPACE, text, 0).length;
  while (offset < text.length) {
    const { token, content } =
      text[offset] === '"' ? stringAt(text, offset) : { token: matchAt(WORD, text, offset), content: null };
    const keys = open.at(-1);
    const closer = keys ? '}' : ']';
    const misfit = (expected: string): InputError =>
      errorAt(text, offset, describeMisfit(token, expected, previous));

    if (expectation === 'comma' && open.length === 0) throw misfit('the end of the file');
    if (token === closer && (expectation === 'comma' || previous === '{' || previous === '[')) {
      open.pop();
      expectation = 'comma';
    } else if (expectation === 'comma') {
      if (token !== ',') throw misfit(`a comma or ${closer}`);
      expectation = keys ? 'key' : 'value';
    } else if (expectation === 'key') {
      if (content === null) throw misfit('a key in double quotes');
      if (keys?.has(content)) throw errorAt(text, offset, `the key ${quote(content)} is given twice`);
      keys?.add(content);
      expectation = 'colon';
    } else if (expectation === 'colon') {
      if (token !== ':') throw misfit('a colon');
      expectation = 'value';
    } else if (token === '{' || token === '[') {
      open.push(token === '{' ? new Set() : null);
      expectation = token === '{' ? 'key' : 'value';
    } else {
      if (content === null && !SCALAR.test(token)) throw misfit('a number or text in double quotes');
      expectation = 'comma';
    }
    previous = token;
    offset += token.length;
    offset += matchAt(SPACE, text, offset).length;
  }
  if (previous === '') throw new InputError('the file is empty');
  if (open.length > 0) {
    throw errorAt(text, text.trimEnd().length, `the file ends before its closing ${open.at(-1) ? '}' : ']'}`);
  }
}

export function readJson(text: string): unknown {
  const body = text.replace(/^\ufeff+/, '');
  checkSyntax(body);
  return JSON.parse(body);
}
