import { Menu } from '../../ui/menu.tsx';
import './text.css';

const PATTERNS = [
  ['alk', 'these letters, anywhere'],
  ['w?lk*', '? is one letter, and * any number'],
  ['-ed', 'this suffix'],
  ['un-', 'this prefix'],
  ['-er-s', 'these suffixes in a row'],
  ['stem:walk', 'this stem'],
  ['morph:in', 'this morph, in any role'],
  ['morpheme:-s', 'any form of this morpheme'],
  ['gloss:PST', 'this gloss, also in 3SG.PST'],
  ['un- -ed', 'both'],
];

/** Words and the concordance take the same patterns. */
export function PatternHelp() {
  return (
    <Menu label="Patterns" title="How to search by letters, morph or gloss">
      <dl className="pattern-help small">
        {PATTERNS.map(([pattern, meaning]) => (
          <div key={pattern}>
            <dt>
              <code>{pattern}</code>
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </Menu>
  );
}
