import { scaleLinear } from 'd3-scale';
import type * as MethodQueries from '../../../engine/queries/method-views.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { AnalysedWord } from '../../ui/analysed-word.tsx';
import { CutSources } from './cut-sources.tsx';
import { Evidence, useExplanation } from './evidence-view.tsx';
import { Panel } from './parts.tsx';

const queries = queriesOf<typeof MethodQueries>('method-views');

function Agreement({ words, kinds }: MethodQueries.CutsBySource) {
  const width = scaleLinear([0, kinds[0]?.cuts ?? 1], [0, 110]);
  return (
    <table className="table">
      <thead>
        <tr>
          <th scope="col">Proposed by</th>
          <th scope="col" colSpan={2}>
            Cuts in the top {plural(words, 'word')}
          </th>
          <th scope="col">Examples</th>
        </tr>
      </thead>
      <tbody>
        {kinds.map(({ sources, cuts, examples }) => (
          <tr key={sources.join()}>
            <th scope="row">{sources.length === 1 ? `${sources[0]} alone` : sources.join(' and ')}</th>
            <td className="number">{formatCount(cuts)}</td>
            <td>
              <span className="bar" style={{ width: width(cuts) }} />
            </td>
            <td>
              <div className="row wrap examples">
                {examples.map(({ word, at }) => (
                  <AnalysedWord key={`${word} ${at}`} word={word} analyses={[[at]]} />
                ))}
              </div>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function CombinationView({ word }: { word: string }) {
  const explained = useExplanation(word);
  const agreement = useQuery(queries.cutsBySource, undefined).data;
  const isUnion = useApp(({ run }) => run?.method === 'paramor-union-morfessor');
  const joining = isUnion
    ? 'All their cuts go into one analysis.'
    : 'Their analyses stay apart, as alternatives.';
  return (
    <>
      <Panel
        title="Which system proposed each cut"
        about={`The two systems learn separately from the same words. ${joining}`}
      >
        {explained && <CutSources word={explained.word} places={explained.places} />}
      </Panel>
      <Panel
        title="How far they agree"
        about="ParaMor finds affixes that alternate in a paradigm. Morfessor finds any piece that recurs, in derivation and compounds too."
      >
        {agreement && <Agreement {...agreement} />}
      </Panel>
      <Evidence
        word={word}
        title="The evidence"
        about="A cut gives the reasons of the systems that proposed it."
      />
    </>
  );
}
