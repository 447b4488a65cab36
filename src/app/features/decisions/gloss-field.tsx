import { usersGloss } from '../../../engine/browse/glosses.ts';
import { formatAffix } from '../../../lattice/notation.ts';
import { useDecisions } from './change.ts';
import { gloss, type Morpheme } from './decide-morphemes.ts';
import './decisions.css';

/** One gloss serves all the forms of a morpheme. `fromFiles` stands in until the user gives one. */
export function GlossField({ morpheme, fromFiles }: { morpheme: Morpheme; fromFiles?: string }) {
  return (
    <input
      dir="auto"
      className="gloss-field small"
      aria-label={`Gloss of ${morpheme.forms.map(formatAffix).join(' ~ ')}`}
      placeholder={fromFiles ?? 'gloss'}
      size={1}
      autoCapitalize="off"
      spellCheck={false}
      value={usersGloss(useDecisions(), morpheme) ?? ''}
      onChange={({ target }) => gloss(morpheme, target.value)}
    />
  );
}
