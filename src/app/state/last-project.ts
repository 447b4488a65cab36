// Kept outside the database, so that a first visit need not open that. Blocked storage only means a fresh start.
const KEY = 'morphlattice.last-project';

export function lastProject(): string | undefined {
  try {
    return localStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

export function rememberProject(id: string): void {
  try {
    localStorage.setItem(KEY, id);
  } catch {
    // The project is still in the list.
  }
}
