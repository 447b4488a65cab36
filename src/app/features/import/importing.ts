import { create } from 'zustand';

/** The files that the import screen is open on; undefined while it is closed. */
export const useImporting = create<{ files?: File[]; opened: number }>(() => ({ opened: 0 }));

export const startImport = (files: File[] = []): void =>
  useImporting.setState(({ opened }) => ({ files, opened: opened + 1 }));

export const endImport = (): void => useImporting.setState({ files: undefined });
