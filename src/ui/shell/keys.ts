/** Whether a key press belongs to a text box, or to an open dialog or menu, rather than to the studio's shortcuts. */
export function isTaken({ target, defaultPrevented }: Event): boolean {
  const owners = 'input:not([type=checkbox], [type=radio]), textarea, select, [role=dialog], [role=menu]';
  return defaultPrevented || (target instanceof Element && target.closest(owners) !== null);
}

/** Ctrl, or ⌘ on a Mac. */
export function hasCommand({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return (ctrlKey || metaKey) && !altKey;
}
