import regular from '@expo-google-fonts/noto-sans/400Regular/NotoSans_400Regular.ttf';
import semiBold from '@expo-google-fonts/noto-sans/600SemiBold/NotoSans_600SemiBold.ttf';
import { Refusal } from '../../../support/refusal.ts';
import { whileExporting } from './figure-key.tsx';
import { styledCopy } from './styled-copy.ts';

export interface Image {
  content: Blob;
  width: number;
  height: number;
}

const MARGIN = 16;
const LEVEL_LABELS = 56;
/** Characters that XML cannot hold. */
const NOT_XML = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

function element(name: string, attributes: Record<string, string | number>, ...children: (Node | string)[]) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.append(...children);
  return made;
}

async function fontFace(address: string, weight: number): Promise<string> {
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok) throw new Refusal('The font for the figure could not be loaded. Check your connection.');
  const font = new Blob([await response.blob()], { type: 'font/ttf' });
  const source = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error as Error);
    reader.readAsDataURL(font);
  });
  return `@font-face { font-family: 'Noto Sans'; font-weight: ${weight}; src: url(${source}); }`;
}

/** All that a figure draws, with its bounds: the pan and zoom of its content are undone. */
function wholeDrawing(figure: SVGSVGElement) {
  const content = figure.querySelector<SVGGraphicsElement>('[data-figure-content]');
  const levels = figure.querySelector('.levels');
  const { x, y, width, height } = (content ?? figure).getBBox();
  const left = x - (levels ? LEVEL_LABELS : MARGIN);
  const box = [left, y - MARGIN, x + width + MARGIN - left, height + 2 * MARGIN].map(Math.round);
  if (!content) return { box, parts: [asGroup(styledCopy(figure))] };

  const parts = [...figure.querySelectorAll(':scope > defs')].map((defs) => styledCopy(defs));
  if (levels) parts.push(placed(styledCopy(levels), box[0]));
  return { box, parts: [...parts, placed(styledCopy(content), 0)] };
}

function placed(part: Element, x: number): Element {
  part.setAttribute('transform', `translate(${x})`);
  return part;
}

/** An inner `svg` would clip at its own edges. */
function asGroup(svg: Element): Element {
  const styles = [...svg.attributes].filter(
    ({ name }) => !/^(viewBox|width|height|preserve.*|xmlns)$/.test(name),
  );
  return element('g', Object.fromEntries(styles.map(({ name, value }) => [name, value])), ...svg.childNodes);
}

const NARROWEST = 520;
const LINE = 20;
const SIGN = 30;
const TYPE = { 'font-family': "'Noto Sans', sans-serif", 'font-size': 12, fill: '#1f1e1b' };

function widthOf(text: string): number {
  const context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.font = `${TYPE['font-size']}px ${TYPE['font-family']}`;
  return context.measureText(text).width;
}

/** Fills lines of a given width with items, in order. */
function wrapped<T>(items: T[], sizeOf: (item: T) => number, width: number): T[][] {
  const lines: T[][] = [];
  let used = Infinity;
  for (const item of items) {
    if (used + sizeOf(item) > width) [lines[lines.length], used] = [[], 0];
    lines[lines.length - 1].push(item);
    used += sizeOf(item);
  }
  return lines;
}

/** The legend and the caption, a line at a time. */
function notesOf(figure: SVGSVGElement, paragraphs: string[], width: number): Element[] {
  const entries = [...figure.querySelectorAll<SVGGElement>('[data-figure-key] > g')].map((sign) => {
    const label = sign.dataset.label ?? '';
    return { sign: styledCopy(sign), label, size: SIGN + widthOf(label) + MARGIN };
  });
  const legend = wrapped(entries, ({ size }) => size, width).map((line) => {
    let x = 0;
    const parts = line.flatMap(({ sign, label, size }) => {
      const left = (x += size) - size;
      return [placed(sign, left + SIGN / 2 - 3), element('text', { ...TYPE, x: left + SIGN, y: 4 }, label)];
    });
    return element('g', {}, ...parts);
  });
  const caption = paragraphs.flatMap((paragraph, at) =>
    wrapped(paragraph.split(' '), (word) => widthOf(`${word} `), width).map((words) =>
      element('text', { ...TYPE, ...(at > 0 && { fill: '#67635a' }), y: 8 }, words.join(' ')),
    ),
  );
  return [...legend, ...caption];
}

/** The drawing over its legend and caption, in the light theme. */
function copyOf(figure: SVGSVGElement, caption: string[]) {
  for (const animation of figure.getAnimations({ subtree: true }))
    if (animation instanceof CSSTransition) animation.finish();
  const {
    box: [left, y, drawnWidth, drawnHeight],
    parts,
  } = wholeDrawing(figure);
  const width = Math.max(NARROWEST, drawnWidth);
  const notes = notesOf(figure, caption, width - 2 * MARGIN);
  notes.forEach((line, at) =>
    line.setAttribute('transform', `translate(${left + MARGIN} ${y + drawnHeight + (at + 0.5) * LINE})`),
  );
  return { box: [left, y, width, drawnHeight + notes.length * LINE + MARGIN], parts: [...parts, ...notes] };
}

/**
 * A figure on the page as a file that needs nothing else: styles are attributes, and the font is inside. Its
 * caption is its `data-caption`, or else its title, and then the description.
 */
export async function svgOf(figure: SVGSVGElement, title: string, description: string): Promise<Image> {
  const caption = [figure.dataset.caption ?? `${title}.`, ...description.split('\n')];
  const { box, parts } = whileExporting(() => copyOf(figure, caption));
  const [x, y, width, height] = box;
  const background = element('rect', { x, y, width, height, fill: 'white' });
  const fonts = await Promise.all([fontFace(regular, 400), fontFace(semiBold, 600)]);
  const svg = element(
    'svg',
    { viewBox: box.join(' '), width, height },
    element('title', {}, title),
    element('desc', {}, description),
    background,
    ...parts,
  );
  // The style sheet joins as text: the page's security policy allows it no style element.
  const markup = new XMLSerializer().serializeToString(svg).replace(NOT_XML, '\ufffd');
  const pieces = [markup.slice(0, -'</svg>'.length), `<style>${fonts.join('\n')}</style></svg>\n`];
  return { content: new Blob(pieces, { type: 'image/svg+xml' }), width, height };
}
