/** Notes to the user that belong to no one panel. */
import { create } from 'zustand';

export interface Message {
  /** A `note` goes by itself; a `warning` stays until it is dismissed. */
  readonly tone: 'note' | 'warning';
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
}

const NOTE_MS = 6000;

export const useMessages = create<{ readonly messages: readonly Message[] }>(() => ({ messages: [] }));

export function dismiss(message: Message): void {
  useMessages.setState(({ messages }) => ({ messages: messages.filter((other) => other !== message) }));
}

export function tell(message: Message): void {
  useMessages.setState(({ messages }) => ({
    messages: [...messages.filter(({ text }) => text !== message.text).slice(-3), message],
  }));
  if (message.tone === 'note') setTimeout(dismiss, NOTE_MS, message);
}
