/** Many panels ask for files, but what opens them lies above those panels and so is given at the start. */
let opener: (files: readonly File[]) => Promise<void>;

export function openFilesWith(open: typeof opener): void {
  opener = open;
}

export function openAnyFiles(files: FileList | null | undefined): void {
  void opener([...(files ?? [])]);
}

/** Any file may be picked, since formats are told apart by content. */
export function pickFiles(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => openAnyFiles(input.files));
  input.click();
}
