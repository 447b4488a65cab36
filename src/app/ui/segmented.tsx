import { type CSSProperties, Fragment } from 'react';
import type { Direction } from '../../corpus/vocabulary.ts';
import { morphemeId } from '../../grammar/morpheme-id.ts';
import { type Role, rolesAround } from '../../grammar/role.ts';
import type { Cuts } from '../../methods/model.ts';
import { morphsOf } from '../../methods/shared/cuts.ts';
import { type Subject, useApp } from '../state/store.ts';
import { CONNECTED, directionOf, piecesOf } from './pieces.ts';
import './segmented.css';

interface Props {
  word: string;
  /** Offsets into the word. */
  cuts: Cuts;
  /** Item `cut - 1` shades that cut. */
  confidences?: readonly number[];
  /** One for each morph. Without them the stem is marked only where the affixes are all at one end. */
  roles?: readonly Role[];
  /** Which end has the affixes, where the run does not say. */
  direction?: Direction | 'both';
}

/** A cut with less confidence than this is drawn as doubtful. */
export const DOUBTFUL = 0.6;

const classes = (names: Record<string, unknown>) =>
  Object.keys(names)
    .filter((name) => names[name])
    .join(' ') || undefined;

/** The id of the morph that was clicked, if one was. */
export const morphAt = (target: EventTarget): string | undefined =>
  target instanceof HTMLElement ? target.dataset.morph : undefined;

/** What a click on a word asks for: the morpheme under the pointer, or else the word. */
export function subjectAt(target: EventTarget, word: string): Subject {
  const id = morphAt(target);
  return id === undefined ? { kind: 'word', text: word } : { kind: 'morpheme', text: id, word };
}

/**
 * A word with its cuts marked: by a dot, or, where a gap would tear the word, by a mark drawn behind it. The stem
 * is bold, so that what stands before and after it reads as prefixes and suffixes without the colours.
 */
export function Segmented({ word, cuts, confidences, roles, direction }: Props) {
  const sought = useApp(({ run }) => direction ?? run?.settings.direction);
  const morphs = morphsOf(word, cuts);
  const stem = sought === 'suffix' ? 0 : sought === 'prefix' ? cuts.length : undefined;
  const shownRoles =
    roles?.length === morphs.length
      ? roles
      : stem === undefined
        ? undefined
        : rolesAround(stem, morphs.length);
  const pieces = piecesOf(word, cuts);
  const isConnected = CONNECTED.test(word);
  const confidenceAt = (cut: number) => confidences?.[cut - 1] ?? 1;
  const isUnclear = cuts.length > 0 && (isConnected || pieces.some(({ cutInside }) => cutInside));
  return (
    <bdi
      dir={directionOf(word)}
      className={classes({ segmented: true, connected: isConnected })}
      title={isUnclear ? morphs.map((morph) => morph.replace(/^(?=\p{M})/u, '◌')).join(' + ') : undefined}
    >
      {pieces.map(({ text, morph, cutBefore, cutInside, joinsNext }, at) => {
        const cut = cutBefore ?? cutInside;
        const confidence = cut === undefined ? 1 : confidenceAt(cut);
        const style = confidence < 1 ? ({ '--confidence': confidence } as CSSProperties) : undefined;
        const doubtful = confidence < DOUBTFUL;
        const role = cuts.length > 0 ? shownRoles?.[morph] : undefined;
        const className = classes({
          affix: role && role !== 'stem',
          [role ?? 'stem']: role,
          'cut-before': cutBefore && isConnected,
          'cut-inside': cutInside,
          'joins-next': joinsNext,
          doubtful,
        });
        return (
          <Fragment key={at}>
            {cutBefore && !isConnected && <span className={classes({ cut, doubtful })} style={style} />}
            <span className={className} style={style} data-morph={role && morphemeId(morphs[morph], role)}>
              {text}
            </span>
          </Fragment>
        );
      })}
    </bdi>
  );
}
