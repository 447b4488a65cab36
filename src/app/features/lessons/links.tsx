import { formatAffixes } from '../../../lattice/notation.ts';
import { mention } from '../../../methods/phrase.ts';
import { plural } from '../../../support/text.ts';
import { useApp } from '../../state/store.ts';
import type { Lesson } from '../teaching/lesson.ts';
import { cic, listed, Predict, text, Try, useCic } from '../teaching/parts.tsx';
import { around, BARE_WORDS, TOY } from './scenes.ts';

function Solid() {
  const [child, parent] = [useCic('e.es'), useCic('e.ed.es')];
  if (!child || !parent) return null;
  const change = Math.sign(parent.stemCount - child.stemCount);
  const choices = ['Fewer', 'As many', 'More'];
  return (
    <>
      {text`CICs are joined by two kinds of link, and together make a lattice. A solid link leads up from a child
        to a parent, which has one suffix more.`}
      <Predict
        question={text`${mention.letters('e.es')} has ${plural(child.stemCount, 'stem')},
          ${listed(child.stems.map(mention.letters))}. If we add ${mention.letters('ed')}, how many will it have?`}
        choices={choices}
        answer={choices[change + 1]}
        reveal={around('e.es')}
      >
        {text`${cic('e.ed.es')} keeps ${listed(parent.stems.map(mention.stem))}. Each new suffix is one more
          test for a stem to pass, so going up a level can lose stems but never gain them.`}
      </Predict>
    </>
  );
}

function Dashed() {
  const start = useCic('e.es');
  const here = useCic(useApp(({ view }) => view.focus));
  if (!start?.right) return null;
  const name = here && formatAffixes(here.affixes);
  const isDone = name === formatAffixes(start.right);
  function response() {
    if (!here || name === 'e.es') return text`You are on ${cic('e.es')}. Look for a dashed line.`;
    const [it, stems] = [mention.cic(here.affixes), listed(here.stems.map(mention.stem))];
    if (isDone)
      return text`${it} has ${stems}: the same words, with the ${mention.letters('e')} now in the stem.`;
    return here.affixes.length === 2
      ? text`${it} has ${stems}. We want the stems to gain just the ${mention.letters('e')}.`
      : text`${it} is on another level, so a suffix came or went. Stay on level 2.`;
  }
  return (
    <>
      {text`A dashed link keeps the words and moves the boundary by one letter. To the right the stems grow, and
        to the left the suffixes do.`}
      <Try
        task={text`In the lattice, click the CIC that cuts the words of ${cic('e.es')} one letter later.`}
        isDone={isDone}
      >
        {response()}
      </Try>
    </>
  );
}

function Left() {
  const found = useCic('e.es');
  if (!found) return null;
  const letters = found.letters.map(({ letter }) => mention.letters(letter));
  return (
    <>
      {text`To move the boundary right, every suffix must begin with the same letter, so a CIC has at most
        one right link. To move it left, each stem’s last letter joins the suffixes.`}
      <Predict
        question={text`${mention.letters('e.es')} has the stems ${listed(found.stems.map(mention.letters))}. How
          many left links does it have?`}
        choices={['0', '1', '2', '3']}
        answer={String(letters.length)}
        reveal={around('e.es')}
      >
        {text`One for each last letter: ${listed(letters)}. The stems split into small groups when the cut moves into them. Later
          that will be our clue to where the real boundary lies.`}
      </Predict>
    </>
  );
}

export const links: Lesson = {
  id: 'links',
  title: 'The two kinds of link',
  summary: 'Solid links add a suffix. Dashed links move the boundary.',
  pages: [
    { title: 'Up: add a suffix', corpus: 'blame', view: { ...TOY, ...BARE_WORDS }, Body: Solid },
    { title: 'Across: move the cut', corpus: 'blame', view: { ...TOY, ...around('e.es') }, Body: Dashed },
    { title: 'One right, many left', corpus: 'blame', view: { ...TOY, ...BARE_WORDS }, Body: Left },
  ],
};
