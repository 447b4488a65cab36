// Writes the example of the current project format, with every field set. Run it after adding a field. Once a
// version is released its fixture stands for the files that users hold, and must not be written again.
import { writeFile } from 'node:fs/promises';
import type { Decisions } from '../src/corpus/decisions.ts';
import { PROJECT_VERSION, writeProject } from '../src/formats/project/project-file.ts';
import type { SavedView } from '../src/formats/project/view-schema.ts';
import type { Work } from '../src/formats/project/work-schema.ts';
import { readCorpus } from '../src/formats/read-corpus.ts';

const GLOSSED = String.raw`\id The mill
\ELANMediaURL mill.wav

\ref mill.1
\ELANParticipant A
\ELANBegin 1.5
\ELANEnd 3.25
\tx The unkind dogs tried walking.
\mb the un- kind dog -s tri -ed walk -ing
\cf the un- kind dog -s try -ed walk -ing
\ge DEF NEG- kind dog -PL try -PST walk -PROG
\ps det adj- adj n -n v -v v -v
\ft The mean dogs had a go at walking.
\nt Said quickly.

\ref mill.2
\tx Cats jumped.
\mb cat -s jump -ed
\ge cat -PL jump -PST
\status guess given
\lit Cats did jump.
`;
const PLAIN =
  'A dog walks and a cat jumps.\nWe walk, jump and talk. They walked and talked. She talks of a party, in part.\n';

const suffixes = (...affixes: string[]) => ({ affixes, direction: 'suffix' as const });

const decisions: Required<Decisions> = {
  paradigms: [
    {
      ...suffixes('', 'ed', 'es', 's'),
      verdict: 'accepted',
      stems: ['jump', 'try', 'walk'],
      variants: [['s', 'es']],
      alternations: [{ endings: ['y', 'i'], examples: [['try', 'tri']] }],
      cells: [
        { affix: 'ed', stems: ['try'], change: ['y', 'i'] },
        { affix: 'es', stems: ['try'], change: ['y', 'i'] },
        { affix: 'es', stems: ['jump', 'walk'] },
        { affix: 's', stems: ['try'] },
      ],
      name: 'Verbs',
      note: 'Regular.',
    },
    { ...suffixes('', 'y'), verdict: 'rejected', withdrawn: [{ affix: 'y', stems: ['part'] }] },
    { ...suffixes('', 'ed'), verdict: 'replaced' },
    { ...suffixes('', 's'), takenOut: { affixes: [], stems: ['a'] }, withdrawn: [] },
  ],
  glosses: [{ affix: 'ed', direction: 'suffix', gloss: 'PST' }],
  stemGlosses: [{ stem: 'talk', gloss: 'speak' }],
  words: [
    ['un', 'kind'],
    ['talk', 's'],
  ],
  wordDetails: [
    { word: 'unkind', local: true, trained: { morphs: ['unkind'], roles: ['stem'] } },
    { word: 'talks', roles: ['stem', 'suffix'], confirmed: true },
  ],
  variants: [{ role: 'stem', forms: ['we', 'they'] }],
  homonyms: [{ role: 'suffix', forms: ['s'], number: 2, gloss: '3SG', words: ['jumps', 'talks', 'walks'] }],
  rules: [
    { kind: 'letters', role: 'suffix', forms: ['ing'], except: ['thing'] },
    { kind: 'morphs', role: 'stem', forms: ['un', 'kind'], stem: 1 },
    { kind: 'reject', role: 'suffix', forms: ['y'] },
  ],
  moves: [{ morpheme: '-s', stems: ['walk', 'jump'], affixes: ['-ed'], opens: true }],
  names: [
    { name: 'Verb', stems: ['walk', 'jump'] },
    { name: 'Tense', stems: ['walk', 'jump'], affixes: ['-ed'] },
  ],
};

const measures = { paradigms: 2, coverage: 0.5, cutsPerWord: 0.5, notices: [] };

const work: Required<Work> = {
  decisions,
  learnsFromFiles: true,
  learntKeys: ['key.tsv'],
  sweep: {
    method: 'truncate',
    settings: { 'stem-length': 4, direction: 'suffix' },
    axes: [{ name: 'stem-length', values: [4, 5] }],
    conditions: '',
    start: measures,
    cells: [measures, null],
  },
  history: [{ id: 1, method: 'paramor', settings: { 'stem-ratio': 0.3 }, name: 'First try' }],
  keys: [{ name: 'key.tsv', kind: 'segmentations', words: [['talked', [['talk', 'ed']]]] }],
  outputs: [{ name: 'other.txt', kind: 'clusters', clusters: [['talk', 'talked']] }],
  scoring: { key: 'key.tsv', metric: 'bpr', coveredOnly: true },
};

const view: Required<SavedView> = {
  tab: 'text',
  method: 'signatures',
  settings: { signatures: { 'shortest-stem': 3, 'fewest-stems': 2 }, paramor: { 'stem-ratio': 0.3 } },
  side: 'suffix',
  path: null,
  chain: { affixes: ['', 'ed', 's'], name: 'Verbs' },
  step: 1,
  focus: ['', 's'],
  table: suffixes('', 'ed', 'es', 's'),
  gaps: true,
  subject: { kind: 'morpheme', text: '-ed', word: 'walked' },
  reading: { word: 'gloss:PST' },
  sketch: { template: 0, stem: 'walk' },
  inventory: { role: 'suffix', order: 'words' },
  comparison: { method: 'truncate', settings: {} },
  closedOnly: false,
  whole: false,
  pinned: ['walked'],
};

const files = Object.entries({ 'mill.txt': GLOSSED, 'walks.txt': PLAIN });
const { corpus } = await readCorpus(files.map(([name, text]) => ({ name, content: new Blob([text]) })));
const file = writeProject({ name: 'The mill', view, work, json: new Blob([JSON.stringify(corpus)]) });
const path = new URL(
  `../src/formats/project/fixtures/version-${PROJECT_VERSION}.morphlattice`,
  import.meta.url,
);
await writeFile(path, await file.text());
