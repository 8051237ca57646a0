/** Hands files to the browser to save. */

const MAX_STEM_LENGTH = 80;
/** Long enough for any browser to have started the download. */
const ADDRESS_LIFE_MS = 60_000;

/** A design's name as a file name that every system accepts. */
export function fileNameOf(name: string, extension: string): string {
  const stem = name
    .replace(/[^\p{L}\p{N}_]+/gu, '-')
    .slice(0, MAX_STEM_LENGTH)
    .replace(/^-|-$/g, '');
  return `${stem || 'design'}.${extension}`;
}

export function download(fileName: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_LIFE_MS);
}
