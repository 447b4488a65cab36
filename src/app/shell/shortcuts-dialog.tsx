import { Modal } from '../ui/modal.tsx';
import { PLACES } from './places.ts';
import { switchShortcuts, useShortcutsOn } from './shortcuts.ts';

const SHORTCUTS: [keys: string[], does: string][] = [
  [PLACES.map((_, at) => String(at + 1)), `Open ${PLACES.map(({ label }) => label).join(', ')}`],
  [['/'], 'Find a word, morpheme or set of affixes'],
  [['v'], 'Go to the view, or to the lattice in it'],
  [['s'], 'Go to the settings'],
  [['i'], 'Go to the inspector'],
  [['t'], 'In Grammar, go to the word to check. Enter then says that it is right'],
  [['l'], 'In Grammar, learn from all your corrections'],
  [['p'], 'Play or pause the search'],
  [['b', 'n'], 'Go back a step, or to the next step'],
  [['Arrow keys'], 'Move between the CICs of the lattice'],
  [['Ctrl+Z', 'Ctrl+Shift+Z'], 'Undo, redo'],
  [['?'], 'Show this list'],
];

export default function ShortcutsDialog({ onClose }: { onClose(): void }) {
  const isOn = useShortcutsOn();
  return (
    <Modal title="Keyboard shortcuts" onClose={onClose}>
      <table className="table shortcuts">
        <tbody>
          {SHORTCUTS.map(([keys, does]) => (
            <tr key={does}>
              <th scope="row">
                {keys.map((key) => (
                  <kbd key={key}>{key}</kbd>
                ))}
              </th>
              <td>{does}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <label>
        <input type="checkbox" checked={isOn} onChange={({ target }) => switchShortcuts(target.checked)} />
        Use the single-key shortcuts
      </label>
    </Modal>
  );
}
