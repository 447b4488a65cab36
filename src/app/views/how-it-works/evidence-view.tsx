import type * as WordQueries from '../../../engine/queries/words.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { Sentence } from '../../ui/mention.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { Panel } from './parts.tsx';

const words = queriesOf<typeof WordQueries>('words');

export const useExplanation = (word: string) => useQuery(words.explain, word).data;

/** Every place in a word, with the reasons for and against a cut. */
export function Evidence({ word, title, about }: { word: string; title: string; about: string }) {
  const explained = useExplanation(word);
  return (
    <Panel title={title} about={about}>
      <table className="table evidence">
        <thead>
          <tr>
            <th scope="col">Place</th>
            <th scope="col">Verdict</th>
            <th scope="col">Why</th>
          </tr>
        </thead>
        <tbody>
          {explained?.places.map(({ at, cut, reasons }) => (
            <tr key={at} className={cut ? 'chosen' : undefined}>
              <td>
                <Segmented word={explained.word} cuts={[at]} />
              </td>
              <td>{cut ? <strong>Cut</strong> : 'No cut'}</td>
              <td className="small">
                {reasons.map(({ source, text }, index) => (
                  <p key={index}>
                    {source && <span className="muted">{source}: </span>}
                    <Sentence phrase={text} />
                  </p>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Panel>
  );
}

export const EvidenceView = ({ word }: { word: string }) => (
  <Evidence
    word={word}
    title="Why the word is cut as it is"
    about="Each place between two letters is judged in turn."
  />
);
