/** The keyboard's focus moves between the canvas and the fields of the tool. */

export function focusCanvas(): void {
  document.querySelector<HTMLElement>('.draw-canvas')?.focus({ preventScroll: true });
}

/** Whether there is one. */
export function focusFirstField(): boolean {
  const field = document.querySelector<HTMLInputElement>('.draw-form input');
  field?.focus({ preventScroll: true });
  field?.select();
  return field !== null;
}
