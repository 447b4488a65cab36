import { useState } from 'react';
import type { MorphemeLabel } from '../../../engine/browse/morphemes.ts';
import { plural } from '../../../support/text.ts';
import { sketch } from '../../features/early-sketch/sketch-queries.ts';
import { useQuery } from '../../state/queries.ts';
import { Menu } from '../../ui/menu.tsx';
import { MorphemeName } from '../../ui/morpheme.tsx';

interface Props {
  template: number;
  onPick(id: string): void;
}

function StemList({ template, onPick }: Props) {
  const [text, setText] = useState('');
  const { data: stems, isStale } = useQuery(sketch.stems, { template, text, most: 10 });
  return (
    <div className="stem-list" aria-busy={isStale}>
      <input
        type="search"
        dir="auto"
        ref={(input) => void requestAnimationFrame(() => text === '' && input?.focus())}
        aria-label="Find a stem"
        placeholder="Any stem or word"
        value={text}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={({ key, currentTarget }) => {
          if (key === 'Enter' && !isStale) currentTarget.parentElement?.querySelector('button')?.click();
        }}
      />
      {stems?.map((stem) => (
        <button key={stem.id} type="button" className="menu-item" onClick={() => onPick(stem.id)}>
          <MorphemeName morpheme={stem} /> <span className="small muted">{plural(stem.words, 'word')}</span>
        </button>
      ))}
      {stems?.length === 0 && <p className="muted">No stem matches.</p>}
    </div>
  );
}

export function StemPicker({ stem, ...props }: Props & { stem: MorphemeLabel }) {
  return (
    <Menu label={<MorphemeName morpheme={stem} most={2} />} title="Choose a stem">
      <StemList {...props} />
    </Menu>
  );
}
