/** The oxlint rule `layers/order`: imports within src go one way. */
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The subfolders of each folder, lowest first. One may import only those before it, and each must be listed. */
const ORDERS = {
  src: `math design geometry editing solver analytic synthesis formats export examples lessons
    workers library cli ui`,
  'src/editing': 'document parameters sketch shapes parts contacts ports commands checks',
  'src/solver': `driven-results.ts results.ts modal-quantities.ts polarisation.ts kernels linear network basis model
    radiation operators modes driven compute tracking sweep analysis fields naming run`,
  'src/ui': `styles shell controls charts surface session run modes fields viewport plots import examples design editor
    view solving storage panels theory synthesis export scene presenter course offline app`,
};

/** Folders that may import fewer of their siblings than the order allows. `:type` allows types alone. */
const ONLY = {
  'src/solver': 'math design geometry',
  'src/analytic': 'math',
  'src/synthesis': 'math design geometry editing solver',
  'src/formats': 'math design geometry editing solver:type',
  'src/export': 'math design geometry solver formats',
  'src/examples': 'math design',
  'src/lessons': 'math design examples',
  'src/ui': 'math design geometry editing solver analytic synthesis formats export examples lessons workers',
};

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const words = (text) => text.split(/\s+/);

/** Why the file `from` may not import `to`, if it may not. Both are paths from the project's root, as lists. */
function faultOf(from, to, isType) {
  const depth = from.findIndex((name, index) => name !== to[index]);
  const parent = from.slice(0, depth).join('/');
  if (!ORDERS[parent]) return undefined;
  const order = words(ORDERS[parent]);
  const [own, other] = [from[depth], to[depth]];
  if (!order.includes(own)) {
    // A file that is not listed, such as src/index.ts, stands above all of its siblings.
    return depth === from.length - 1
      ? undefined
      : `Give ${parent}/${own} a place in scripts/lint-layers.mjs.`;
  }
  const only = ONLY[`${parent}/${own}`];
  const allowed = only ? words(only) : order.slice(0, order.indexOf(own));
  if (allowed.includes(other) || (isType && allowed.includes(`${other}:type`))) return undefined;
  return `${parent}/${own} may not import ${parent}/${other}. It may import: ${allowed.join(', ') || 'none'}.`;
}

function create(context) {
  const file = relative(ROOT, context.filename);
  const check = ({ type, source, importKind, exportKind }) => {
    const path = source?.value ?? source?.quasis?.[0].value.cooked;
    if (!path?.startsWith('.')) return;
    const isType = type === 'TSImportType' || (importKind ?? exportKind) === 'type';
    const message = faultOf(file.split(sep), join(dirname(file), path).split(sep), isType);
    if (message) context.report({ node: source, message });
  };
  return {
    ImportDeclaration: check,
    ImportExpression: check,
    TSImportType: check,
    ExportNamedDeclaration: check,
    ExportAllDeclaration: check,
  };
}

export default { meta: { name: 'layers' }, rules: { order: { create } } };
