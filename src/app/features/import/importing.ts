import { create } from 'zustand';

/** The files that the import screen is open on; undefined while it is closed. */
export const useImporting = create<{ files?: File[]; opened: number; isAdding?: boolean }>(() => ({
  opened: 0,
}));

/** `isAdding` starts with the files going into the open project. */
export const startImport = (files: File[] = [], { isAdding = false } = {}): void =>
  useImporting.setState(({ opened }) => ({ files, isAdding, opened: opened + 1 }));

export const endImport = (): void => useImporting.setState({ files: undefined });
