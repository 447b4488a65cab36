import type { Block, SketchPage, SketchSection } from '../../formats/exports/paper/sketch-page.ts';
import { withSigns } from '../../formats/exports/morph-signs.ts';
import type { Run } from '../../formats/exports/paper/runs.ts';
import { describeCondition } from '../../grammar/conditions.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import type { Role } from '../../grammar/role.ts';
import { slotName } from '../../grammar/slot-name.ts';
import { formatCount, plural } from '../../support/text.ts';
import { labelOf } from '../browse/morphemes.ts';
import { wordAnalyser } from '../browse/word-analysis.ts';
import { examplesByTemplate } from '../exports/sketch-examples.ts';
import { listOf, morphemeRuns, paperStemTable, segmented } from '../exports/paper-tables.ts';
import { grammarOf } from '../run/grammar.ts';
import type { Session } from '../run/session.ts';
import { chart, type ChartSlot, table } from './sketch.ts';

/** A sketch is for reading. The lexicon has every morpheme. */
const MOST = { inSlot: 12, listed: 40, words: 3 };
const EXTENT = { rows: { least: 3, most: 10 }, columns: { least: 2, most: 4 } };

function slotTable(slots: ChartSlot[]): Block {
  const title = ({ name, position }: ChartSlot) =>
    name ? `${name} (${slotName(position)})` : position === 0 ? 'Stem' : `Slot ${slotName(position)}`;
  function members({ members, total }: ChartSlot): Run[] {
    const shown = members.slice(0, MOST.inSlot).map(morphemeRuns);
    return listOf(
      total > shown.length ? [...shown, [`${formatCount(total - shown.length)} more`]] : shown,
      '\n',
    );
  }
  return {
    table: {
      caption: ['The slots in order, each with its commonest morphemes and the share of words that fill it.'],
      head: slots.map((slot) => [title(slot)]),
      rows: [slots.map(members), slots.map(({ filled }) => [`${Math.round(100 * filled)}%`])],
    },
  };
}

async function templateSection(
  session: Session,
  template: number,
  examples: Block[],
): Promise<SketchSection[]> {
  const sketch = await chart(session, { template });
  if (!sketch) return [];
  const { name, words, stems } = sketch.templates[template];
  const stemTable = await table(session, { template, extent: EXTENT });
  const typical = listOf(sketch.examples.map(({ morphs }) => [segmented(morphs)]));
  const blocks: Block[] = [
    {
      text: [
        `This template has ${plural(words, 'word')}`,
        ...(typical.length > 0 ? [', such as ', ...typical] : []),
        '.',
      ],
    },
    slotTable(sketch.slots),
    ...(stemTable && sketch.slots.length > 1 ? [{ table: paperStemTable(stemTable) }] : []),
    ...examples,
  ];
  return [{ title: name ?? `Words like ${stems.join(', ')}`, blocks }];
}

/** The commonest morphemes of a role. Of the stems, only those with several forms. */
function inventory(session: Session, grammar: Grammar, role: Role, title: string): SketchSection[] {
  const all = Array.from({ length: grammar.morphemeCount }, (_, index) => index).filter((index) => {
    const morpheme = grammar.morpheme(index);
    return morpheme.role === role && (role !== 'stem' || morpheme.forms.length > 1);
  });
  if (all.length === 0) return [];
  const rows = all.slice(0, MOST.listed).map((index): Run[][] => {
    const { forms, words } = grammar.morpheme(index);
    const variants = forms.map(({ text, condition }): Run[] => [
      { form: withSigns(text, { role }) },
      condition ? ` ${describeCondition(condition)}` : '',
    ]);
    const examples = Array.from(grammar.wordsWith(index).subarray(0, MOST.words), (id) => [
      segmented(grammar.word(id).morphs),
    ]);
    const { gloss = '' } = labelOf(session, grammar, index);
    return [listOf(variants, '\n'), [{ gloss }], [formatCount(words)], listOf(examples)];
  });
  const share =
    all.length > rows.length ? `: the commonest ${rows.length} of ${formatCount(all.length)}` : '';
  const head = [['Forms'], ['Gloss'], ['Words'], ['Examples']];
  return [{ title, blocks: [{ table: { caption: [`${title}${share}.`], head, rows } }] }];
}

/** The templates with their slots, tables and glossed examples, and then the affixes and the stems that alternate. */
export async function sketchPage(session: Session): Promise<SketchPage> {
  const { name, words } = session.workspace.corpus;
  const grammar = await grammarOf(session);
  const analyse = await wordAnalyser(session);
  const given = session.run.decisions ? words.filter((word) => analyse(word).origin !== 'guess').length : 0;
  const examples = await examplesByTemplate(session);
  const sections: SketchSection[] = [];
  for (const template of grammar.templates.keys()) {
    const own = examples[template].map((example) => ({ example }));
    sections.push(...(await templateSection(session, template, own)));
  }
  const basis =
    given === 0
      ? 'No analysis was supplied or checked by a linguist: all are a program’s guesses.'
      : `The analyses of ${formatCount(given)} were supplied or checked by a linguist. Any others are a program’s guesses, as are the slots and templates that nobody has corrected.`;
  const terms =
    'A template is an order of slots around the stem, and roughly a part of speech. The affixes of one slot exclude each other, and Ø is an empty slot. Counts are of different words.';
  return {
    title: `A grammar sketch of ${name}`,
    introduction: [
      { text: [`This sketch is drawn from ${plural(words.length, 'different word')}. ${basis}`] },
      { text: [terms] },
    ],
    sections: [
      ...sections,
      ...inventory(session, grammar, 'prefix', 'Prefixes'),
      ...inventory(session, grammar, 'suffix', 'Suffixes'),
      ...inventory(session, grammar, 'stem', 'Stems with several forms'),
    ],
  };
}
