import type { LineReader, Reading } from '../reader.ts';
import { xmlReader } from '../xml.ts';
import { WritingSystems } from './writing-systems.ts';

const AFFIX = /fix|(?:pro|en)clitic/;
const LEFT_OUT = new Map([
  ['variant', 'variants'],
  ['example', 'examples'],
  ['gloss', 'glosses'],
  ['definition', 'definitions'],
]);

/** A lexicon from FLEx or WeSay. Each entry gives its lexeme form, or else its citation form. */
export function liftReader(reading: Reading): LineReader {
  const { name, collector } = reading;
  const systems = new WritingSystems(reading);
  let forms = new Map<string, string>();
  let isAffix = false;
  let isDeleted = false;
  /** The text of an open form, which may lie in spans. */
  let text: string | undefined;

  return xmlReader(name, {
    open({ name, parent, attributes }) {
      if (name === 'entry') [forms, isAffix, isDeleted] = [new Map(), false, Boolean(attributes.dateDeleted)];
      if (name === 'trait' && parent?.name === 'entry' && attributes.name === 'morph-type')
        isAffix = AFFIX.test(attributes.value ?? '');
      if (name === 'text' && /^(?:lexical-unit|citation)$/.test(parent?.parent?.name ?? '')) text = '';
      const part = LEFT_OUT.get(name);
      if (part) collector.notices.leaveOut('parts', [part]);
    },
    text(piece) {
      if (text !== undefined) text += piece;
    },
    close({ name, parent, line }) {
      if (name === 'text' && text?.trim() && !isDeleted) {
        const language = parent?.attributes.lang ?? '';
        // A recording's file name is stored as a form.
        if (!language.includes('-audio')) systems.meet(language, text.trim());
        if (language === systems.chosen) forms.set(parent?.parent?.name ?? '', text.trim());
      }
      if (name === 'text') text = undefined;
      if (name !== 'entry' || isDeleted) return;
      const form = forms.get('lexical-unit') ?? forms.get('citation');
      if (!form)
        collector.setAside(
          'no-word',
          `an entry with no form in ${systems.chosen ?? 'any writing system'}`,
          line,
        );
      else if (isAffix || /^[-=]|[-=]$/.test(form)) collector.setAside('affix', form, line);
      else collector.entry(form.replace(/^\*/, ''), undefined, line);
    },
    end: () => systems.report(),
  });
}
