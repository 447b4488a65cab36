import { Fragment } from 'react';
import type * as ExportQueries from '../../../engine/queries/exports.ts';
import { withDescription } from '../../../formats/exports/png-text.ts';
import { fileNamePart } from '../../../formats/exports/file-name.ts';
import { cancelChannel } from '../../state/engine.ts';
import { dismiss, report, tell } from '../../state/messages.ts';
import { ask, queriesOf, type Query } from '../../state/queries.ts';
import { type Message, useApp } from '../../state/store.ts';
import { download } from '../../ui/download.ts';
import { Choice } from './choice.tsx';
import { chosenOptions, GuessesBox, LanguageFields, SemicolonsBox } from './export-options.tsx';
import { pngOf } from './figure-png.ts';
import { svgOf } from './figure-svg.ts';

const queries = queriesOf<typeof ExportQueries>('exports');

const PATIENCE_MS = 500;

type Format = Exclude<keyof typeof ExportQueries, 'origin' | 'languages'>;

const GROUPS: Record<string, [format: Format, label: string, kind: string][]> = {
  'Interlinear texts': [
    ['flextext', 'Texts for FLEx', '.flextext'],
    ['toolboxText', 'Texts for Toolbox', '.txt'],
    ['eaf', 'Texts for ELAN', '.eaf'],
  ],
  Lexicon: [
    ['lift', 'Lexicon as LIFT', 'for FLEx'],
    ['toolbox', 'Lexicon as SFM', 'for Toolbox'],
  ],
  Grammar: [
    ['sketch', 'Grammar sketch', 'web page'],
    ['paradigms', 'A row for each paradigm', 'CSV'],
    ['forms', 'A row for each form, with gaps', 'CSV'],
    ['latex', 'Tables for a paper', 'LaTeX'],
  ],
  'For other programs': [
    ['text', 'Segmented text', 'ZIP'],
    ['morphoChallenge', 'Morpho Challenge format', 'ZIP'],
    ['morfessor', 'Morfessor format', 'text'],
    ['burmeister', 'Stem × affix table', '.cxt in ZIP'],
  ],
};

const NEED_TEXT: Format[] = ['flextext', 'toolboxText', 'eaf', 'text'];

async function exportFile(format: Format, label: string) {
  const channel = `export ${format}`;
  const waiting: Message = {
    kind: 'note',
    text: `Exporting “${label}”…`,
    action: { label: 'Cancel', run: () => cancelChannel(channel) },
  };
  const timer = setTimeout(() => tell(waiting), PATIENCE_MS);
  try {
    const query = queries[format] as Query<ExportQueries.ExportOptions, ExportQueries.Export>;
    const { side } = useApp.getState().view;
    const { name, content, notice } = await ask(query, { side, ...chosenOptions() }, { channel });
    download(content, name);
    if (notice) tell({ kind: 'note', text: notice });
  } finally {
    clearTimeout(timer);
    dismiss(waiting);
  }
}

async function exportFigure(figure: SVGSVGElement, title: string, kind: 'svg' | 'png') {
  const json = figure.closest<HTMLElement>('[data-plotted]')?.dataset.plotted;
  const plotted = json === undefined ? undefined : (JSON.parse(json) as ExportQueries.Plotted);
  const { name, about } = await ask(queries.origin, plotted);
  const description = about.join('\n');
  const image = await svgOf(figure, title, description);
  const content = kind === 'svg' ? image.content : withDescription(await pngOf(image), description);
  download(content, `${name}-${fileNamePart(title)}.${kind}`);
}

function Figures() {
  const figures = [...document.querySelectorAll<SVGSVGElement>('svg[data-figure]')].filter(
    (figure) => figure.getClientRects().length > 0,
  );
  if (figures.length === 0) return <p>None in this view. Open the lattice or a plot to export it.</p>;
  return figures.map((figure, at) => {
    const title = (figure.dataset.figure ?? '')
      .replaceAll('-', ' ')
      .replace(/^./, (first) => first.toUpperCase());
    return (
      <div key={at} className="row figure">
        <span className="grow">{title}</span>
        {(['svg', 'png'] as const).map((kind) => (
          <button
            key={kind}
            type="button"
            className="menu-item"
            aria-label={`${title} as ${kind.toUpperCase()}`}
            onClick={() => exportFigure(figure, title, kind).catch(report)}
          >
            {kind.toUpperCase()}
          </button>
        ))}
      </div>
    );
  });
}

export function ExportChoices() {
  const hasRun = useApp(({ run }) => run !== undefined);
  const hasText = useApp(({ corpus }) => corpus?.hasText);
  const isBehind = useApp(({ progress, halted }) => progress !== undefined || halted);
  if (!hasRun) return <p>There is no result to export yet.</p>;
  return (
    <div className="export-choices">
      <p className="note">
        {isBehind
          ? 'The newest settings have no result yet. Files hold the result on screen, and its settings.'
          : 'Every file records the settings that made it.'}
      </p>
      <h2>Figures</h2>
      <Figures />
      {Object.entries(GROUPS).map(([title, formats]) => (
        <Fragment key={title}>
          <h2>{title}</h2>
          {formats.map(([format, label, kind]) => {
            const lacksText = NEED_TEXT.includes(format) && !hasText;
            return (
              <Choice
                key={format}
                kind={lacksText ? 'needs running text' : kind}
                disabled={lacksText}
                run={() => exportFile(format, label)}
              >
                {label}
              </Choice>
            );
          })}
          {title === 'Lexicon' && (
            <>
              <GuessesBox />
              <LanguageFields />
            </>
          )}
          {title === 'Grammar' && <SemicolonsBox />}
        </Fragment>
      ))}
    </div>
  );
}
