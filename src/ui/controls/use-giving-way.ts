import { useLayoutEffect, type RefObject } from 'react';

/**
 * Names in the frame's `data-without` as many of the spare parts, in order, as must go for its content to fit its
 * width. The style sheet hides them. Names and numbers differ in length, so no fixed width could tell.
 */
export function useGivingWay(frame: RefObject<HTMLElement | null>, spare: readonly string[]): void {
  useLayoutEffect(() => {
    const element = frame.current!;
    const fit = (): void => {
      for (let count = 0; count <= spare.length; count++) {
        element.setAttribute('data-without', spare.slice(0, count).join(' '));
        if (element.scrollWidth <= element.clientWidth) return;
      }
    };
    fit();
    let request = 0;
    // An observer may not resize what it watches.
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(request);
      request = requestAnimationFrame(fit);
    });
    for (const watched of [element, ...element.children]) observer.observe(watched);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(request);
    };
  }, [frame, spare]);
}
