import type * as MethodQueries from '../../../engine/queries/method-views.ts';
import { methodNamed } from '../../../methods/methods.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { setView, useApp } from '../../state/store.ts';
import { Sentence } from '../../ui/mention.tsx';
import './walkthrough.css';

const queries = queriesOf<typeof MethodQueries>('method-views');

function SearchLinks() {
  return (
    <p className="note">
      This method searches the lattice.{' '}
      <button type="button" className="link" onClick={() => setView({ tab: 'lattice' })}>
        Step through its search
      </button>
      , or{' '}
      <button type="button" className="link" onClick={() => setView({ tab: 'paths' })}>
        see all its paths
      </button>
      .
    </p>
  );
}

/** A method's stages: what each does, what it gave on this corpus, and what became of one word. */
export function Walkthrough({ method, word }: { method: string; word: string }) {
  const { label, summary, sources } = methodNamed(method);
  const side = useApp(({ view }) => view.side);
  const sides = useApp(({ run }) => run?.sides);
  const stages = useQuery(queries.walkthrough, { side, word }).data;
  return (
    <section className="card stack walkthrough">
      <h3>{label}, stage by stage</h3>
      <p className="about">
        {summary}
        {sides?.length === 2 &&
          ` It runs once for each end of the word, and the cuts are joined. This is the run for ${side}es.`}
      </p>
      <ol className="plain-list" aria-label="Stages" aria-busy={!stages}>
        {stages?.map((stage, at) => (
          <li key={stage.name}>
            <span className="badge" aria-hidden>
              {at + 1}
            </span>
            <div className="rule">
              <h4>{stage.name}</h4>
              <p className="small muted">
                <Sentence phrase={[stage.rule]} />
              </p>
            </div>
            <dl>
              <div>
                <dt>In this corpus</dt>
                <dd>{stage.corpus}</dd>
              </div>
              <div className="followed">
                <dt>
                  The word <bdi className="mention">{word}</bdi>
                </dt>
                <dd>
                  <Sentence phrase={stage.word} />
                </dd>
              </div>
            </dl>
          </li>
        ))}
      </ol>
      {sides?.some(({ hasSearch }) => hasSearch) && <SearchLinks />}
      <p className="small muted">
        {sources
          ? `${sources.length > 1 ? 'Sources' : 'Source'}: ${sources.join('; ')}.`
          : 'Source: this method is Morphlattice’s own, and its manual describes it.'}
      </p>
    </section>
  );
}
