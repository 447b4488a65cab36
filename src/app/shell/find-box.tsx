import { type KeyboardEvent, useId, useState } from 'react';
import { sidedTerms, type SidedTerms } from '../../methods/sided-terms.ts';
import { plural } from '../../support/text.ts';
import { inspect, showInLattice } from '../state/actions.ts';
import { report } from '../state/messages.ts';
import { ask } from '../state/queries.ts';
import { useApp } from '../state/store.ts';
import { affixLabel } from '../ui/affix-label.ts';
import { subjectOf } from '../ui/mention.tsx';
import { MorphemeName } from '../ui/morpheme.tsx';
import { inspection, type Match, matchAt, useMatches } from './find-matches.ts';

function describe(match: Match, terms: SidedTerms): string {
  if ('id' in match) return `${match.role} · in ${plural(match.words, 'word')}`;
  const { mention, size } = match;
  if (mention.kind === 'cic') return `CIC · ${plural(size, 'stem')}`;
  if (mention.kind === 'stem') return `candidate stem · ${plural(size, terms.affix, terms.affixes)}`;
  return size > 0 ? 'word' : 'not in the corpus · segment it';
}

/** In the lattice view, what is found also takes the focus: a word or stem by the CIC of its stem. */
async function goTo(match: Match) {
  const subject = 'id' in match ? { kind: 'morpheme' as const, text: match.id } : subjectOf(match.mention);
  if (!subject) return;
  if (subject.kind === 'cic') return showInLattice(subject);
  const { tab, side: direction } = useApp.getState().view;
  if (tab === 'lattice' && (subject.kind === 'word' || subject.kind === 'stem')) {
    const affixes = await ask(inspection.homeOf, { ...subject, direction });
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
  const found = useMatches(isOpen ? text : null);

  async function choose(at: number) {
    const choice = await matchAt(text, at);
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
        aria-label={`Find a word, morpheme or ${terms.affix} set`}
        placeholder="Find a word, morph or a.as.o.os"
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
                {'id' in match ? (
                  <MorphemeName morpheme={match} />
                ) : match.mention.kind === 'cic' ? (
                  affixLabel(match.mention.affixes)
                ) : (
                  match.mention.text
                )}
              </bdi>
              <span className="small muted">{describe(match, terms)}</span>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
