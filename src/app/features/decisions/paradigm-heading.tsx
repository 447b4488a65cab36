import type { Ending } from '../../../engine/browse/endings.ts';
import type { AffixSet } from '../../../engine/run/summaries.ts';
import { paradigmName } from '../../ui/affix-label.ts';
import { useDecisionOn } from './decide-paradigms.ts';
import './decisions.css';

/** The name that the user gave a paradigm, if any, and its short name. */
export function ParadigmHeading({ commonest, ...set }: AffixSet & { commonest?: Ending[] }) {
  const name = useDecisionOn(set)?.name;
  const short = <bdi dir="ltr">{paradigmName({ ...set, commonest })}</bdi>;
  return (
    <>
      <h2>{name ? <bdi>{name}</bdi> : short}</h2>
      {name && <p>{short}</p>}
    </>
  );
}
