/** The keys that a keyboard or a clicker steps with. */
import { useEffect, useEffectEvent } from 'react';

export type Move = 'back' | 'forward' | 'first' | 'last' | 'leave';

const CLICKER_KEYS: Readonly<Record<string, Move>> = { PageUp: 'back', PageDown: 'forward' };
const OTHER_KEYS: Readonly<Record<string, Move>> = {
  ArrowLeft: 'back',
  ArrowUp: 'back',
  ArrowRight: 'forward',
  ArrowDown: 'forward',
  ' ': 'forward',
  Home: 'first',
  End: 'last',
};

/**
 * A slider that was just dragged has the focus, yet the next arrow is meant to step. So a control gets the arrows
 * only if it was reached with Tab, and the clicker's keys step in any case.
 */
export function useStepKeys(onMove: (move: Move) => void): void {
  const act = useEffectEvent(onMove);
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    let hasTabbed = false;
    const onKeyDown = (event: KeyboardEvent): void => {
      const { key, target } = event;
      const isIn = (selector: string): boolean =>
        target instanceof Element && target.closest(selector) !== null;
      if (key === 'Tab') hasTabbed = true;
      if (event.ctrlKey || event.metaKey || event.altKey || isIn('[role=menu], [role=dialog]')) return;
      const isTyping = isIn('input, textarea, select');
      const isOnControl = isTyping || (hasTabbed && isIn('[tabindex], button') && !isIn('.slide-steps'));
      const move = CLICKER_KEYS[key] ?? (isOnControl ? undefined : OTHER_KEYS[key]);
      if (key === 'Escape' && !isTyping) act('leave');
      if (!move || (key === ' ' && hasTabbed && isIn('button, a'))) return;
      event.preventDefault();
      event.stopPropagation();
      act(move);
    };
    addEventListener('keydown', onKeyDown, options);
    addEventListener('pointerdown', () => (hasTabbed = false), options);
    return () => listening.abort();
  }, []);
}
