/** Keeps the address and the open design in step. No opening overwrites a design: each has its own place in the list. */
import { blankDesign } from '../../design/blank.ts';
import { InputError } from '../../design/errors.ts';
import { examples, findExample } from '../../examples/index.ts';
import { unpackDesign } from '../../formats/link/link.ts';
import { openDesign, openExample, useDesign } from '../session/design-store.ts';
import { isOpening, onDesign } from '../session/session.ts';
import { showStage } from '../shell/layout-store.ts';
import { tell } from '../shell/messages.ts';
import { addressOf, navigate, screenOf, useRoute, type Query } from '../shell/route.ts';
import { applyView } from '../view/view-state.ts';
import { library, openStored } from './autosave.ts';
import { useSaving } from './storage-store.ts';
import { nameOf, type StoredDesign } from './stored-design.ts';
import { restoreView } from './stored-views.ts';

export const LINK_FRAGMENT = '#design=';

/** The address, fragment included, that the open design answers to. */
let shownAddress: string | undefined;
/** Counts the changes of design or address, so that a slow opening gives way to a later one. */
let turn = 0;
/** The design is being opened because the address asked for it. */
let isFollowing = false;

const currentAddress = (): string => location.search + location.hash;
const isInStudio = (): boolean => screenOf(useRoute.getState().query) === 'studio';

function queryOfOpenDesign(): Query {
  const { id } = useSaving.getState();
  const { example, document } = useDesign.getState();
  if (id) return { design: id };
  if (example?.document === document) return { example: example.id };
  return document.parts.length === 0 ? { new: '' } : {};
}

function showAddress(replace: boolean): void {
  const query = queryOfOpenDesign();
  shownAddress = new URL(addressOf(query), location.href).search;
  if (shownAddress !== currentAddress()) navigate(query, { replace });
}

function warn(text: string): void {
  tell({ tone: 'warning', text });
}

export function openBlank(): void {
  openDesign(blankDesign(), { whenToSave: 'once edited' });
  showStage('draw');
}

/** False, with a message, if it cannot be read. */
export function openFromList(stored: StoredDesign): boolean {
  try {
    openStored(stored);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(`“${nameOf(stored)}” cannot be opened: ${error.message}. It stays in My designs, unchanged.`);
    return false;
  }
  restoreView(stored.id);
  return true;
}

/** Opens a design, and says whether it could. */
type Opener = () => boolean | void;

async function linkOpener(): Promise<Opener | undefined> {
  try {
    const { document, view, example = '' } = await unpackDesign(location.hash.slice(LINK_FRAGMENT.length));
    return () => {
      openDesign(document, { example: findExample(example), whenToSave: 'once edited' });
      applyView(view);
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(`The link cannot be opened: ${error.message}. Your own designs are untouched.`);
    return undefined;
  }
}

async function namedOpener(query: Query): Promise<Opener | undefined> {
  if (location.hash.startsWith(LINK_FRAGMENT)) return linkOpener();
  if ('new' in query) return openBlank;
  if (query.example !== undefined) {
    const example = findExample(query.example);
    if (!example) warn(`There is no example “${query.example.slice(0, 80)}”.`);
    return example && (() => openExample(example));
  }
  if (query.design === undefined) return undefined;
  if (query.design === useSaving.getState().id) return () => true;
  const stored = await library.load(query.design);
  if (!stored)
    warn('That design is not in this browser’s storage. To pass a design on, use Share link or Save file.');
  return stored && (() => openFromList(stored));
}

/** Failing what the address names: the open design, or else the last one changed, or else the first example. */
async function followAddress(): Promise<void> {
  if (!isInStudio()) return void (shownAddress = undefined);
  if (currentAddress() === shownAddress) return;
  const myTurn = ++turn;
  const attempt = (opener: Opener | undefined): boolean => {
    if (myTurn !== turn) return true;
    isFollowing = true;
    try {
      return opener !== undefined && opener() !== false;
    } finally {
      isFollowing = false;
    }
  };
  const isNamed = attempt(await namedOpener(useRoute.getState().query));
  if (!isNamed && useDesign.getState().whenToSave === 'never') {
    const latest = (await library.list()).at(0);
    if (!attempt(latest && (() => openFromList(latest)))) attempt(() => openExample(examples[0]));
  }
  if (myTurn !== turn || !isInStudio()) return;
  if (isNamed) shownAddress = currentAddress();
  else showAddress(true);
}

/** After the opening is through, when it is known whether the design is in the list. */
function onOpening(): void {
  if (isFollowing) return;
  turn++;
  queueMicrotask(() => isInStudio() && useDesign.getState().whenToSave !== 'never' && showAddress(false));
}

export async function startOpening(): Promise<void> {
  onDesign('opened', ({ document, example }) => {
    if (document === example?.document) applyView(example.view ?? {});
    onOpening();
  });
  useSaving.subscribe((now, before) => {
    if (now.id !== before.id && !isOpening() && isInStudio()) showAddress(true);
  });
  const recovered = await library.recover();
  if (recovered.length > 0 && !library.hasUnsaved)
    tell({ tone: 'note', text: `The last changes to “${nameOf(recovered[0])}” were recovered.` });
  useRoute.subscribe(() => void followAddress());
  await followAddress();
}
