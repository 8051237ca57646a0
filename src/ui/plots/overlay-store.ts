/** What can be laid over the plots: results frozen earlier, and measurements. */
import { create } from 'zustand';
import type { DesignDocument } from '../../design/document.ts';
import type { Measurement } from '../../formats/touchstone/measurement.ts';
import type { ModalResult } from '../../solver/results.ts';
import type { ModeChoices } from '../modes/identities.ts';
import { changeAside } from '../session/design-store.ts';
import { newId } from '../shell/new-id.ts';
import { offerMeasurement } from './offer-measurement.ts';

export interface FrozenResult {
  readonly kind: 'frozen';
  readonly document: DesignDocument;
  readonly result: ModalResult;
  readonly choices: ModeChoices;
}

type Content = FrozenResult | { readonly kind: 'measured'; readonly measurement: Measurement };

/** It is stored in this form. */
export type Overlay = Content & {
  readonly id: string;
  readonly name: string;
  /** Milliseconds since 1970. */
  readonly addedAt: number;
};

interface OverlayState {
  /** They belong to no one design, so that any two can be compared. */
  readonly overlays: readonly Overlay[];
  /** Those on show over the open design. */
  readonly shownIds: readonly string[];
}

export const useOverlays = create<OverlayState>(() => ({ overlays: [], shownIds: [] }));

export function addOverlay(name: string, content: Content): void {
  const id = newId();
  useOverlays.setState(({ overlays, shownIds }) => ({
    overlays: [...overlays, { ...content, id, name, addedAt: Date.now() }],
    shownIds: [...shownIds, id],
  }));
}

export function addMeasurement(measurement: Measurement): void {
  addOverlay(measurement.name, { kind: 'measured', measurement });
  offerMeasurement(measurement);
}

export function showOverlay(id: string, isShown: boolean): void {
  useOverlays.setState(({ shownIds }) => ({
    shownIds: [...shownIds.filter((other) => other !== id), ...(isShown ? [id] : [])],
  }));
}

export function renameOverlay(id: string, name: string): void {
  useOverlays.setState(({ overlays }) => ({
    overlays: overlays.map((overlay) => (overlay.id === id ? { ...overlay, name } : overlay)),
  }));
}

/** As a step that can be undone, since a frozen result may be all that is left of its design. */
export function removeOverlay(id: string): void {
  const removed = useOverlays.getState().overlays.filter((overlay) => overlay.id === id);
  changeAside('Remove a comparison', removed, [], (kept) =>
    useOverlays.setState(({ overlays }) => ({
      overlays: [...overlays.filter((overlay) => overlay.id !== id), ...kept].toSorted(
        (a, b) => a.addedAt - b.addedAt,
      ),
    })),
  );
}
