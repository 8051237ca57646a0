import { create } from 'zustand';

export const useLectureDialog = create<{ readonly isOpen: boolean }>(() => ({ isOpen: false }));

export function showLectures(isOpen: boolean): void {
  useLectureDialog.setState({ isOpen });
}
