/** Data carried in a link's fragment, which browsers never send to a server. docs/reference/links.md has the format. */
import { parseDesign, type DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { parseView, type ViewDocument } from '../../design/view.ts';
import { readJson } from '../design-file/json.ts';

const LINK_VERSION = 1;
/** Chromium refuses a longer address. */
export const MAX_LINK_LENGTH = 2_000_000;
/** Ten times the document of the largest mesh that can be solved. */
export const MAX_INFLATED_BYTES = 8 * 2 ** 20;
/** Deflate shrinks by 1,032 times at most, so a slice this long gives 4 MB at most. */
const SLICE_BYTES = 4096;

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
}

/** Slice by slice, so that a link made to inflate hugely is stopped at the limit. */
async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  let offset = 0;
  const slices = new ReadableStream<BufferSource>({
    pull: (stream) =>
      offset < bytes.length ? stream.enqueue(bytes.slice(offset, (offset += SLICE_BYTES))) : stream.close(),
  });
  const reader = slices.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder();
  let [text, size] = ['', 0];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > MAX_INFLATED_BYTES) {
      void reader.cancel().catch(() => undefined);
      throw new InputError(
        `it unpacks to more than ${MAX_INFLATED_BYTES / 2 ** 20} MB, which no design does`,
      );
    }
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

/** `version.length.payload`. The length tells a link that was cut off, and zlib's checksum one that was changed. */
export async function packLink(value: unknown): Promise<string> {
  const json = new Blob([JSON.stringify(value)]);
  const deflated = new Response(json.stream().pipeThrough(new CompressionStream('deflate')));
  const payload = toBase64Url(new Uint8Array(await deflated.arrayBuffer()));
  if (payload.length > MAX_LINK_LENGTH || json.size > MAX_INFLATED_BYTES)
    throw new InputError('this is too large for a link; save it as a file instead');
  return `${LINK_VERSION}.${payload.length}.${payload}`;
}

/** Line breaks that a mail program put in, and punctuation after the link, do no harm. */
export async function unpackLink(packed: string): Promise<unknown> {
  if (packed.length > 2 * MAX_LINK_LENGTH)
    throw new InputError(`it is longer than the limit of ${MAX_LINK_LENGTH} characters`);
  const [version, length, rest] = packed.replace(/\s|%0A|%0D|%20/gi, '').split('.', 3);
  if (Number(version) > LINK_VERSION)
    throw new InputError('it was made by a newer CMA Studio; update this one to open it');
  const cutOff = 'Ask for the whole link, or for the design as a file';
  if (rest === undefined) throw new InputError(`it is cut off at its very start. ${cutOff}`);
  if (rest.length < Number(length))
    throw new InputError(`it is cut off after ${rest.length} of its ${Number(length)} characters. ${cutOff}`);
  try {
    return readJson(await inflate(fromBase64Url(rest.slice(0, Number(length)))));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('some of its characters were changed on the way. Ask for it again');
  }
}

export interface LinkedDesign {
  readonly document: DesignDocument;
  readonly view: ViewDocument;
  /** The id of the example that the design started from. */
  readonly example?: string;
}

export function packDesign(linked: LinkedDesign): Promise<string> {
  return packLink(linked);
}

export async function unpackDesign(packed: string): Promise<LinkedDesign> {
  const content = await unpackLink(packed);
  const { document, view, example }: Record<string, unknown> =
    typeof content === 'object' ? { ...content } : {};
  return {
    document: parseDesign(document),
    view: parseView(view),
    ...(typeof example === 'string' && { example }),
  };
}
