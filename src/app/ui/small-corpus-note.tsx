import { formatCount, plural } from '../../support/text.ts';
import { useApp } from '../state/store.ts';

/** With fewer word types than this, most affixes are met too seldom to tell them from chance. */
const ENOUGH_TYPES = 1500;

export function SmallCorpusNote() {
  // A lesson's words are few by design.
  const types = useApp(({ corpus, view }) => (view.lesson ? undefined : corpus?.types));
  if (types === undefined || types >= ENOUGH_TYPES) return null;
  return (
    <p className="note warn about" role="note">
      <strong>This corpus is small, so the result is a guess.</strong> It has {plural(types, 'word type')}.
      Below about {formatCount(ENOUGH_TYPES)}, many affixes are missed and some are found by chance.
    </p>
  );
}
