import { Fragment } from 'react';
import type { Direction } from '../../corpus/vocabulary.ts';
import type { Ending as EndingData } from '../../engine/browse/endings.ts';
import { morphemeId } from '../../grammar/morpheme-id.ts';
import { inspect } from '../state/actions.ts';
import type { Subject } from '../state/store.ts';
import { slotName } from './morpheme.tsx';
import { directionOf } from './pieces.ts';
import { morphAt } from './segmented.tsx';

/** A whole affix as its morphs: `-lar·ı`. A click on a morph opens its morpheme, and the keyboard the affix's CIC. */
export function Ending({
  ending: { affix, morphs },
  direction,
}: {
  ending: EndingData;
  direction: Direction;
}) {
  function subjectAt(target: EventTarget): Subject {
    const id = morphs.length === 1 ? morphemeId(affix, direction) : morphAt(target);
    return id === undefined ? { kind: 'affix', text: affix, direction } : { kind: 'morpheme', text: id };
  }
  const innermost = direction === 'suffix' ? 0 : morphs.length - 1;
  const withHyphen = (form: string) => (direction === 'suffix' ? `-${form}` : `${form}-`);
  return (
    <button type="button" className="link mention word" onClick={({ target }) => inspect(subjectAt(target))}>
      {affix === '' ? (
        'Ø'
      ) : (
        <bdi dir={directionOf(affix)} className="segmented">
          {morphs.map((form, at) => (
            <Fragment key={at}>
              {at > 0 && <span className="cut plain" />}
              <span className={direction} data-morph={morphemeId(form, direction)}>
                {at === innermost ? withHyphen(form) : form}
              </span>
            </Fragment>
          ))}
        </bdi>
      )}
    </button>
  );
}

interface ListProps {
  endings: EndingData[];
  direction: Direction;
  /** By default they are variants of one another. */
  between?: string;
  most?: number;
}

export function Endings({ endings, direction, between = ' ~ ', most = endings.length }: ListProps) {
  return (
    <span title={most < endings.length ? endings.map(({ affix }) => affix).join(between) : undefined}>
      {endings.slice(0, most).map((ending, at) => (
        <Fragment key={ending.affix}>
          {at > 0 && <span className="muted">{between}</span>}
          <Ending {...{ ending, direction }} />
        </Fragment>
      ))}
      {most < endings.length && <span className="muted"> …</span>}
    </span>
  );
}

/** Names the endings that fill these slots. */
export function groupName(slots: number[] | undefined): string {
  if (!slots) return 'Outside the slots';
  if (slots.length === 0) return 'Bare stem';
  return `${slots.length > 1 ? 'Slots' : 'Slot'} ${slots.map(slotName).join(' ')}`;
}
