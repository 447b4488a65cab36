import { Fragment } from 'react';
import type { AffixSet } from '../../../engine/run/summaries.ts';
import { formatAffix } from '../../../lattice/notation.ts';
import { useMore } from '../../ui/use-more.ts';
import { useDecisionOn } from './decide.ts';
import './decisions.css';

const SHORT = 22;

/** A paradigm's name and affixes. A long list of them is set as plain text, breaking after the full stops. */
export function ParadigmHeading(set: AffixSet) {
  const { affixes } = set;
  const name = useDecisionOn(set)?.name;
  const [shown, showMore] = useMore(set, 24);
  const list = (
    <span dir="ltr">
      {affixes.slice(0, shown).map((affix, at) => (
        <Fragment key={affix}>
          <bdi>{formatAffix(affix)}</bdi>
          {at < affixes.length - 1 && '.'}
          <wbr />
        </Fragment>
      ))}
    </span>
  );
  const isShort = affixes.join('.').length <= SHORT;
  return (
    <>
      {name ? (
        <h2>
          <bdi>{name}</bdi>
        </h2>
      ) : (
        <h2 className={isShort ? undefined : 'affix-list'}>{list}</h2>
      )}
      {name && <p className="affix-list">{list}</p>}
      {shown < affixes.length && (
        <button type="button" className="link small" onClick={showMore}>
          and {affixes.length - shown} more
        </button>
      )}
    </>
  );
}
