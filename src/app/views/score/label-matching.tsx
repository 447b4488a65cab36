import { useState } from 'react';
import { formatCount } from '../../../support/text.ts';
import { useMore } from '../../ui/use-more.ts';
import { useQuery } from '../../state/queries.ts';
import { Inspect } from '../../ui/mention.tsx';
import { Section } from '../../ui/section.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { AnalysisList } from '../../features/scoring/analysis-list.tsx';
import { type Assessed, scoreQueries } from '../../features/scoring/assessed.ts';

export function LabelMatching({ assessment }: Assessed) {
  const [morph, setMorph] = useState<string>();
  const [matchCount, moreMatches] = useMore(undefined, 15);
  const [wordCount, moreWords] = useMore(morph, 15);
  const scoring = { ...assessment.scoring, metric: 'emma' };
  const { data } = useQuery(scoreQueries.relabelling, {
    ...assessment,
    scoring,
    morph,
    matches: matchCount,
    words: wordCount,
  });
  if (!data) return null;
  const { matches, words } = data;
  return (
    <>
      <p className="muted">
        EMMA gives each morph at most one of the key’s labels, and each label to at most one morph, so that
        they agree in as many words as possible. A morph left without a label stands in brackets. Choose a
        morph to see its words.
      </p>
      <div className="halves uneven">
        <Section title="Matching">
          <table className="table listing">
            <thead>
              <tr>
                <th scope="col">Morph</th>
                <th scope="col">Label</th>
                <th scope="col" className="number">
                  Agree in
                </th>
              </tr>
            </thead>
            <tbody>
              {matches.rows.map((match) => (
                <tr key={match.morph}>
                  <td>
                    <button
                      type="button"
                      className="chip"
                      aria-pressed={match.morph === morph}
                      onClick={() => setMorph(match.morph === morph ? undefined : match.morph)}
                    >
                      <bdi>{match.morph}</bdi>
                    </button>
                  </td>
                  <td>
                    {match.label === undefined ? (
                      <span className="muted">none</span>
                    ) : (
                      <bdi className="label">{match.label}</bdi>
                    )}
                  </td>
                  <td className="number">
                    {formatCount(match.shared)} <span className="muted">of {formatCount(match.words)}</span>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
          <ShowMore shown={matches.rows.length} total={matches.total} noun="morphs" onMore={moreMatches} />
        </Section>
        <Section title="Relabelled analyses">
          <table className="table listing">
            <thead>
              <tr>
                <th scope="col">Predicted</th>
                <th scope="col">Relabelled</th>
                <th scope="col">Key</th>
              </tr>
            </thead>
            <tbody>
              {words.rows.map(({ word, predicted, relabelled, expected }) => (
                <tr key={word}>
                  <td>
                    <Inspect subject={{ kind: 'word', text: word }} className="accent">
                      <AnalysisList word={word} analyses={predicted} />
                    </Inspect>
                  </td>
                  {[relabelled, expected].map((analyses, at) => (
                    <td key={at}>
                      <AnalysisList word="" analyses={analyses} />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
          <ShowMore shown={words.rows.length} total={words.total} noun="words" onMore={moreWords} />
        </Section>
      </div>
    </>
  );
}
