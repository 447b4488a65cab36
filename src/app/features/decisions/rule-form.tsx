import { type ReactNode, useState } from 'react';
import type { Rule } from '../../../corpus/decisions.ts';
import { describeRule } from '../../../engine/decisions/describe-rule.ts';
import { plural } from '../../../support/text.ts';
import { useQuery } from '../../state/queries.ts';
import { useMore } from '../../ui/use-more.ts';
import { ChangeList, Morphs } from './change-list.tsx';
import { addRule, teachingQueries } from './decide-morphemes.ts';
import { parseRule } from './parse-rule.ts';

interface PreviewProps {
  rule?: Rule;
  action: string;
  onDone(): void;
  children?: ReactNode;
}

/** Shows what a rule would change, lets the user leave words out, and makes it. */
export function RulePreview({ rule, action, onDone, children }: PreviewProps) {
  const [most, showMore] = useMore(rule, 50);
  const [unticked, setUnticked] = useState<string[]>([]);
  const { data, isStale } = useQuery(teachingQueries.preview, rule ? { rule, most } : null);
  const except = unticked.filter((word) => data?.rows.some((row) => row.word === word));
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (!data || isStale) return;
        addRule({ ...data.rule, ...(except.length > 0 && { except }) });
        onDone();
      }}
    >
      {children}
      {data && (
        <>
          <p role="status" aria-busy={isStale}>
            <strong>{describeRule(data.rule)}.</strong> This changes{' '}
            {plural(data.total - except.length, 'word')}.
            {data.given > 0 && ` It leaves ${plural(data.given, 'word')} as you or your files analysed them.`}
            {data.total > 0 && ' Untick a word to make it an exception.'}
          </p>
          <ChangeList {...data} headings={['Now', 'Afterwards']} onMore={showMore}>
            {({ word, after }) => (
              <label className="row">
                <input
                  type="checkbox"
                  aria-label={`Change ${word}`}
                  checked={!except.includes(word)}
                  onChange={({ target }) =>
                    setUnticked(target.checked ? except.filter((other) => other !== word) : [...except, word])
                  }
                />
                <Morphs morphs={after} />
              </label>
            )}
          </ChangeList>
        </>
      )}
      <p>
        <button type="submit" className="primary" disabled={!data || isStale}>
          {action}
        </button>
      </p>
    </form>
  );
}

const SCOPES = {
  prefix: 'In every word that begins with these letters',
  suffix: 'In every word that ends with these letters',
  stem: 'In every word that has these letters',
};

/** `start` is the morpheme that is to be cut, if there is one. */
export function RuleForm({ start, onDone }: { start?: string; onDone(): void }) {
  const [text, setText] = useState(start ?? '');
  const [kind, setKind] = useState<Rule['kind']>(start === undefined ? 'letters' : 'morphs');
  const [chosen, setChosen] = useState<string>();
  const typed = text === start && kind === 'morphs' ? undefined : parseRule(text);
  const { role = parseRule(text)?.role ?? 'prefix', forms = [] } = typed ?? {};
  const longest = forms.toSorted((a, b) => b.length - a.length).at(0);
  const stem = forms.findIndex((form) => form === (forms.includes(chosen ?? '') ? chosen : longest));
  const rule = typed && { kind, ...typed, ...(role === 'stem' && { stem }) };
  const scope = (value: Rule['kind'], label: string) => (
    <label>
      <input type="radio" name="scope" checked={kind === value} onChange={() => setKind(value)} /> {label}
    </label>
  );
  return (
    <RulePreview {...{ rule, onDone }} action="Make the rule">
      <label className="section">
        <span>
          Write the morphs with hyphens: <i>x-in-</i> for prefixes, <i>-ler-in</i> for suffixes, or{' '}
          <i>un-kind</i> for a stem and its affixes.
        </span>
        <input
          dir="auto"
          aria-label="Morphs"
          autoFocus
          autoCapitalize="off"
          spellCheck={false}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      </label>
      {role === 'stem' && forms.length > 1 && (
        <label className="row">
          The stem is
          <select value={forms[stem]} onChange={({ target }) => setChosen(target.value)}>
            {[...new Set(forms)].map((form) => (
              <option key={form}>{form}</option>
            ))}
          </select>
        </label>
      )}
      <div className="section" role="radiogroup" aria-label="Where the rule applies">
        {scope('letters', SCOPES[role])}
        {scope('morphs', `Only where they are already cut off as a ${role}`)}
      </div>
    </RulePreview>
  );
}
