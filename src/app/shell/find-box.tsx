import { type KeyboardEvent, useId, useState } from 'react';
import type * as InspectQueries from '../../engine/queries/inspect.ts';
import { sidedTerms, type SidedTerms } from '../../methods/sided-terms.ts';
import { plural } from '../../support/text.ts';
import { inspect, showInLattice } from '../state/actions.ts';
import { report } from '../state/messages.ts';
import { ask, queriesOf, useQuery } from '../state/queries.ts';
import { useApp } from '../state/store.ts';
import { affixLabel } from '../ui/affix-label.ts';
import { subjectOf } from '../ui/mention.tsx';

const queries = queriesOf<typeof InspectQueries>('inspect');

function describe({ mention, size }: InspectQueries.Found, terms: SidedTerms): string {
  if (mention.kind === 'cic')
    return `${mention.affixes.length > 1 ? 'CIC' : terms.affix} · ${plural(size, 'stem')}`;
  if (mention.kind === 'stem') return `stem · ${plural(size, terms.affix, terms.affixes)}`;
  return size > 0 ? 'word' : 'not in the corpus · segment it';
}

/** In the lattice view, what is found also takes the focus: a word or stem by the CIC of its stem. */
async function goTo({ mention }: InspectQueries.Found) {
  const subject = subjectOf(mention);
  if (!subject) return;
  if (subject.kind === 'cic') return showInLattice(subject);
  const { tab, side: direction } = useApp.getState().view;
  if (tab === 'lattice' && (subject.kind === 'word' || subject.kind === 'stem')) {
    const affixes = await ask(queries.homeOf, { ...subject, direction });
    if (affixes) showInLattice({ affixes, direction });
  }
  inspect(subject);
}

export function FindBox() {
  const id = useId();
  const direction = useApp(({ view }) => view.side);
  const terms = sidedTerms(direction);
  const [text, setText] = useState('');
  const [active, setActive] = useState(0);
  const [hasFocus, setFocus] = useState(false);
  const isOpen = hasFocus && text.trim() !== '';
  const { data: found } = useQuery(queries.find, isOpen ? { text, direction } : null);

  async function choose(at: number) {
    // Asked again, as Enter may come before the list has caught up with the typing.
    const choice = (await ask(queries.find, { text, direction })).at(at);
    if (!choice) return;
    setText('');
    await goTo(choice);
  }
  function onKeyDown(event: KeyboardEvent) {
    const count = found?.length || 1;
    if (event.key === 'Enter' && isOpen) choose(active).catch(report);
    else if (event.key === 'ArrowDown') setActive((active + 1) % count);
    else if (event.key === 'ArrowUp') setActive((active + count - 1) % count);
    else return;
    event.preventDefault();
  }

  const hasOptions = found !== undefined && found.length > 0;
  return (
    <div className="find" role="search">
      <input
        type="search"
        role="combobox"
        dir="auto"
        aria-label={`Find a word, stem or ${terms.affix} set`}
        placeholder="Find a word, stem or a.as.o.os"
        autoComplete="off"
        aria-keyshortcuts="/"
        aria-expanded={hasOptions}
        aria-controls={hasOptions ? id : undefined}
        aria-activedescendant={hasOptions ? `${id}-${active}` : undefined}
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
        onFocus={() => setFocus(true)}
        onBlur={() => setFocus(false)}
      />
      {found?.length === 0 && (
        <p role="status" className="found muted">
          No stem takes all these {terms.affixes}.
        </p>
      )}
      {hasOptions && (
        <ul
          id={id}
          role="listbox"
          aria-label="Matches"
          className="found plain-list"
          onMouseDown={(event) => event.preventDefault()}
        >
          {found.map((match, at) => (
            <li
              key={at}
              id={`${id}-${at}`}
              role="option"
              aria-selected={at === active}
              className="row"
              onClick={() => choose(at).catch(report)}
            >
              <bdi className="grow clip">
                {match.mention.kind === 'cic' ? affixLabel(match.mention.affixes) : match.mention.text}
              </bdi>
              <span className="small muted">{describe(match, terms)}</span>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
