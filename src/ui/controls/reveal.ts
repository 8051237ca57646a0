/** Scrolls the nearest `.scrolls` ancestor alone; `scrollIntoView` would also move the narrow layout's page. */
export function revealInScroller(element: HTMLElement | null): void {
  const scroller = element?.closest('.scrolls');
  if (!element || !scroller) return;
  const item = element.getBoundingClientRect();
  const frame = scroller.getBoundingClientRect();
  const stickyHeight = scroller.querySelector('thead')?.clientHeight ?? 0;
  const overhang = (before: number, after: number): number =>
    before < 0 ? before : Math.max(0, Math.min(before, after));
  scroller.scrollBy({
    left: overhang(item.left - frame.left, item.right - frame.right),
    top: overhang(item.top - frame.top - stickyHeight, item.bottom - frame.bottom),
  });
}
