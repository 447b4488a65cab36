import type { Role } from '../../../grammar/role.ts';
import type { AdaptorWord, Cache } from '../../../methods/adaptor/details.ts';
import { PREFIX, PREFIX_RUN, STEM, SUFFIX, SUFFIX_RUN } from '../../../methods/adaptor/categories.ts';
import { formatCount } from '../../../support/text.ts';
import { useDetail } from '../../state/queries.ts';
import { labelOfMorph, MorphemeLink } from '../../ui/morpheme.tsx';
import { directionOf } from '../../ui/pieces.ts';
import { EvidenceView } from './evidence-view.tsx';
import { Panel, Scroller } from './parts.tsx';
import { SweepChart } from './sweep-chart.tsx';

const CACHES = [
  { category: PREFIX_RUN, label: 'Prefix runs', role: 'prefix' },
  { category: PREFIX, label: 'Prefixes', role: 'prefix' },
  { category: STEM, label: 'Stems', role: 'stem' },
  { category: SUFFIX, label: 'Suffixes', role: 'suffix' },
  { category: SUFFIX_RUN, label: 'Suffix runs', role: 'suffix' },
] as const;
const MORPH_CACHES = CACHES.slice(1, -1);
const BAR_PER_DRAW = 6;

function Draws({ word, analyses, wasLearntFrom }: AdaptorWord & { word: string }) {
  return (
    <Scroller label="Analyses drawn">
      <table className="table matrix">
        <thead>
          <tr>
            <th scope="col">Analysis</th>
            <th scope="col" colSpan={2}>
              {wasLearntFrom ? 'Sweeps' : 'Draws'}
            </th>
          </tr>
        </thead>
        <tbody>
          {analyses.map(({ morphs, draws }, rank) => (
            <tr key={rank} className={rank === 0 ? 'chosen' : undefined}>
              <td>
                <span className="row" dir={directionOf(word)}>
                  {morphs.map(({ form, role }, at) => (
                    <span key={at} className={role === 'stem' ? 'piece morph' : 'piece'}>
                      <bdi>{form}</bdi> <span className="small muted">{role}</span>
                    </span>
                  ))}
                </span>
              </td>
              <td className="number">{draws}</td>
              <td>
                <span className={rank === 0 ? 'bar' : 'bar dull'} style={{ width: draws * BAR_PER_DRAW }} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function CacheTable({ label, role, size, commonest }: Cache & { label: string; role: Role }) {
  return (
    <table className="table">
      <thead>
        <tr>
          <th scope="col">
            {label}
            <div className="muted" style={{ fontWeight: 400 }}>
              {formatCount(size)} in all
            </div>
          </th>
          <th scope="col" className="number">
            Uses
          </th>
        </tr>
      </thead>
      <tbody>
        {commonest.map(({ morphs, uses }, at) => (
          <tr key={at}>
            <td>
              <span className="row wrap" dir={directionOf(morphs[0])}>
                {morphs.map((form, index) => (
                  <MorphemeLink key={index} morpheme={labelOfMorph({ form, role })} />
                ))}
              </span>
            </td>
            <td className="number">{formatCount(uses)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function AdaptorView({ word }: { word: string }) {
  const followed = useDetail('adaptorWord', word).data;
  const caches = useDetail('adaptorCaches', undefined).data;
  const sweeps = useDetail('adaptorSweeps', undefined).data;
  return (
    <>
      <Panel
        title="The analyses drawn for the word"
        about="Analyses are drawn at random, the likelier ones more often. The commonest, in the first row, is the result. A word with several is one that the corpus leaves in doubt."
      >
        {followed && <Draws word={word} {...followed} />}
      </Panel>
      <Panel
        title="What the grammar has cached"
        about="A cache holds the pieces in use, and offers each in proportion to its uses. A run is all of a word’s prefixes, or all of its suffixes. An affix is counted only when a run is built anew, so it may be in many more words than it has uses."
      >
        <div className="caches">
          {caches &&
            CACHES.map(({ category, ...named }) => (
              <CacheTable key={category} {...named} {...caches[category]} />
            ))}
        </div>
      </Panel>
      <Panel
        title="Different morphs, sweep by sweep"
        about="Words come to share their stems, so fewer are needed. If a line has not levelled off, more sweeps will change the result."
      >
        <div className="side-by-side">
          {sweeps &&
            MORPH_CACHES.map(({ category, label }) => (
              <SweepChart key={label} label={label} counts={sweeps.map((sizes) => sizes[category])} />
            ))}
        </div>
      </Panel>
      <EvidenceView word={word} />
    </>
  );
}
