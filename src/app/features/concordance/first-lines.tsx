import { plural } from '../../../support/text.ts';
import { useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { Section } from '../../ui/section.tsx';
import { concordance, showText } from './text-queries.ts';
import './text.css';

const SHOWN = 3;

/** The start of the concordance of a word or a pattern, for the inspector. */
export default function FirstLines(sought: { word: string } | { pattern: string }) {
  const word = 'word' in sought ? sought.word : sought.pattern;
  const corpus = useApp((state) => state.corpus);
  const { data, input } = useQuery(
    concordance.lines,
    corpus?.hasText ? { ...sought, from: 0, to: SHOWN } : null,
  );
  if (!data || !input || ('word' in input ? input.word : input.pattern) !== word) return null;
  return (
    <Section
      title="Concordance"
      aside={
        data.total > 0 && (
          <button type="button" className="link small" onClick={() => showText({ word })}>
            {data.total > 1 && 'All '}
            {plural(data.total, 'line')}
          </button>
        )
      }
    >
      {data.rows.map(({ before, token, after }, at) => (
        <p key={at} dir="auto" className="small first-line">
          {before}
          <mark>{token}</mark>
          {after}
        </p>
      ))}
      {data.total === 0 && <p className="small muted">It is not in the running text that was kept.</p>}
    </Section>
  );
}
