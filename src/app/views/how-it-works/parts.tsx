import { Fragment, type ReactNode } from 'react';
import { formatCount } from '../../../support/text.ts';
import { useApp } from '../../state/store.ts';
import { Inspect } from '../../ui/mention.tsx';

/** One step of a method: what it does, then a picture of it at work. */
export function Panel({
  title,
  about,
  children,
}: {
  title: ReactNode;
  about: ReactNode;
  children: ReactNode;
}) {
  return (
    <section className="card stack">
      <h3>{title}</h3>
      <p className="about">{about}</p>
      {children}
    </section>
  );
}

/** For a picture that may be wider than the view. It takes the focus, so that the arrow keys scroll it. */
export function Scroller({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div className="scroller" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

/** A stem or an affix of the side in view, or a word. */
export function Piece({ kind, text }: { kind: 'word' | 'stem' | 'affix'; text: string }) {
  const direction = useApp(({ view }) => view.side);
  return <Inspect subject={kind === 'word' ? { kind, text } : { kind, text, direction }} />;
}

/** The first few of `total`. */
export function Pieces({
  kind,
  texts,
  total = texts.length,
}: {
  kind: 'word' | 'stem' | 'affix';
  texts: string[];
  total?: number;
}) {
  return (
    <>
      {texts.map((text, at) => (
        <Fragment key={text}>
          {at > 0 && ' '}
          <span className="listed">
            <Piece kind={kind} text={text} />
            {at < texts.length - 1 && ','}
          </span>
        </Fragment>
      ))}
      {total > texts.length && <span className="muted"> +{formatCount(total - texts.length)}</span>}
    </>
  );
}

export function Affixes({
  kind,
  affixes,
  most = 30,
}: {
  kind: 'cic' | 'paradigm';
  affixes: string[];
  most?: number;
}) {
  const direction = useApp(({ view }) => view.side);
  return <Inspect subject={{ kind, affixes, direction }} most={most} />;
}

/** A cell of a matrix. */
export const Dot = ({ isPresent }: { isPresent: boolean }) => (
  <span role="img" aria-label={isPresent ? 'yes' : 'no'} className={isPresent ? 'spot present' : 'spot'} />
);
