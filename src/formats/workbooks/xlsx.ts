import { Refusal } from '../../support/refusal.ts';
import { attribute, type XmlElement } from '../xml.ts';
import { numberText, type PartParser, type RowTaker, type Sheet, type Workbook } from './workbook.ts';

const DAY = 86_400_000;
const EPOCH = Date.UTC(1899, 11, 30);

/** Excel writes a control character as `_x000D_`. */
const unescaped = (text: string) =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
/** A string's text lies in `t` elements, beside those of its phonetic guide. */
const isString = ({ name, parent }: XmlElement) => name === 't' && parent?.name !== 'rPh';

function columnOf(reference = ''): number | undefined {
  const letters = /^[A-Z]{1,3}/i.exec(reference)?.[0].toUpperCase();
  return letters === undefined
    ? undefined
    : [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

async function sharedStrings(parse: PartParser, path: string): Promise<string[]> {
  const strings: string[] = [];
  let text = '';
  await parse(path, {
    close(element) {
      if (isString(element)) text += element.text;
      if (element.name !== 'si') return;
      strings.push(unescaped(text));
      text = '';
    },
  });
  return strings;
}

/** For each cell style, whether it shows a date or a time. Such a cell holds a number that is no count. */
async function dateStyles(parse: PartParser, path: string): Promise<boolean[]> {
  const codes = new Map<number, string>();
  const styles: boolean[] = [];
  await parse(path, {
    close({ name, parent, attributes }) {
      const id = Number(attributes.numFmtId);
      if (name === 'numFmt') codes.set(id, attributes.formatCode?.slice(0, 255) ?? '');
      if (name !== 'xf' || parent?.name !== 'cellXfs') return;
      const code = codes.get(id)?.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, '');
      styles.push(
        code === undefined ? (id >= 14 && id <= 22) || (id >= 45 && id <= 47) : /[ymdhs]/i.test(code),
      );
    },
  });
  return styles;
}

/** An Excel workbook, streamed: only its strings are held, and an empty cell costs nothing. */
export async function openXlsx(file: string, parse: PartParser): Promise<Workbook> {
  const parts: { id?: string; type: string; path: string }[] = [];
  await parse('xl/_rels/workbook.xml.rels', {
    close({ attributes: { Id: id, Type: type = '', Target: target } }) {
      if (target) parts.push({ id, type, path: target.startsWith('/') ? target.slice(1) : `xl/${target}` });
    },
  });
  const pathOf = (kind: string) =>
    parts.find(({ type }) => type.endsWith(`/${kind}`))?.path ?? `xl/${kind}.xml`;
  // Chart sheets have no cells.
  const worksheets = new Map(
    parts.filter(({ type }) => type.endsWith('/worksheet')).map(({ id, path }) => [id, path]),
  );
  const sheets: (Sheet & { path: string })[] = [];
  await parse('xl/workbook.xml', {
    close(element) {
      const { name = '', state = 'visible' } = element.attributes;
      const path = element.name === 'sheet' && worksheets.get(attribute(element, 'id'));
      if (path) sheets.push({ name, isHidden: state !== 'visible', path });
      if (path) worksheets.delete(attribute(element, 'id'));
    },
  });
  const strings = await sharedStrings(parse, pathOf('sharedStrings'));
  const areDates = await dateStyles(parse, pathOf('styles'));

  function textOf({ attributes: { t: type = 'n', s: style } }: XmlElement, value: string): string {
    if (value === '') return '';
    if (type === 's' && strings[Number(value)] === undefined)
      throw new Refusal(`${file} is a damaged workbook: a cell refers to text that it does not have.`);
    if (type === 's') return strings[Number(value)];
    if (type === 'b') return String(value === '1');
    if (type !== 'n') return unescaped(value);
    return areDates[Number(style)]
      ? (new Date(EPOCH + Number(value) * DAY).toJSON()?.slice(0, 10) ?? '')
      : numberText(value);
  }

  async function readSheet(path: string, take: RowTaker): Promise<void> {
    let cells = new Map<number, string>();
    let [row, column, value] = [0, -1, ''];
    const isThere = await parse(path, {
      open({ name, attributes: { r: reference } }) {
        if (name === 'row') [row, column] = [Number(reference) || row + 1, -1];
        if (name === 'c') [column, value] = [columnOf(reference) ?? column + 1, ''];
      },
      close(element) {
        if (element.name === 'v' || isString(element)) value += element.text;
        const text = element.name === 'c' && textOf(element, value).trim();
        if (text) cells.set(column, text);
        if (element.name !== 'row' || cells.size === 0) return;
        take(cells, row);
        cells = new Map();
      },
    });
    if (!isThere) throw new Refusal(`${file} is a damaged workbook: one of its sheets is missing.`);
  }

  return {
    hasOneSheet: sheets.length === 1,
    async visit(takerFor) {
      for (const sheet of sheets) {
        const take = takerFor(sheet);
        if (take) await readSheet(sheet.path, take);
      }
    },
  };
}
