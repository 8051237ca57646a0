import type { MessagePort, Transferable, Worker } from 'node:worker_threads';
import type { Endpoint } from 'comlink';

/** Node's worker ports emit bare messages, where comlink expects events. */
export function nodeEndpoint(port: Worker | MessagePort): Endpoint {
  const relays = new Map<EventListenerOrEventListenerObject, (data: unknown) => void>();
  return {
    postMessage: (message, transfer) => port.postMessage(message, transfer as Transferable[] | undefined),
    addEventListener(_type, listener) {
      const relay = (data: unknown): void => {
        const event = new MessageEvent('message', { data });
        if ('handleEvent' in listener) listener.handleEvent(event);
        else listener(event);
      };
      relays.set(listener, relay);
      port.on('message', relay);
    },
    removeEventListener(_type, listener) {
      const relay = relays.get(listener);
      if (relay) port.off('message', relay);
      relays.delete(listener);
    },
  };
}
