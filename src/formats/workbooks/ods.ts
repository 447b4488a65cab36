import { Refusal } from '../../support/refusal.ts';
import { attribute, type XmlElement } from '../xml.ts';
import { numberText, type PartParser, type RowTaker, type Workbook } from './workbook.ts';

/** A few bytes can repeat a filled cell over the whole sheet. */
const MOST_REPEATED_CELLS = 2_000_000;

const repeats = (element: XmlElement, kind: string) =>
  Math.max(1, Number(attribute(element, `number-${kind}-repeated`)) || 1);

/** An OpenDocument spreadsheet, whose sheets all lie in one part. */
export function openOds(file: string, parse: PartParser): Workbook {
  return {
    hasOneSheet: false,
    async visit(takerFor) {
      const hiddenStyles = new Set<string | undefined>();
      let take: RowTaker | undefined;
      let cells = new Map<number, string>();
      let [row, column, text, paragraphs, comments, repeated] = [1, 0, '', 0, 0, 0];

      function repeat(count: number) {
        if ((repeated += count) > MOST_REPEATED_CELLS)
          throw new Refusal(
            `${file} repeats filled cells millions of times. Save the part with words as CSV.`,
          );
      }

      function endCell(element: XmlElement) {
        const isNumber = attribute(element, 'value-type') === 'float';
        const value = isNumber ? numberText(attribute(element, 'value') ?? '') : text.trim();
        const count = repeats(element, 'columns');
        if (value) repeat(count - 1);
        for (let at = 0; value && at < count; at++) cells.set(column + at, value);
        [column, text] = [column + count, ''];
      }

      function endRow(element: XmlElement) {
        const count = repeats(element, 'rows');
        repeat((count - 1) * cells.size);
        for (let at = 0; cells.size > 0 && at < count; at++) take?.(cells, row + at);
        [row, column, cells] = [row + count, 0, new Map()];
      }

      await parse('content.xml', {
        open(element) {
          const { name, parent } = element;
          if (name === 'table-properties' && parent && attribute(element, 'display') === 'false')
            hiddenStyles.add(attribute(parent, 'name'));
          if (name === 'annotation') comments++;
          if (name === 'p') paragraphs++;
          if (comments === 0 && ['p', 's', 'tab', 'line-break'].includes(name)) text += ' ';
          if (name !== 'table') return;
          take = takerFor({
            name: attribute(element, 'name') ?? '',
            isHidden: hiddenStyles.has(attribute(element, 'style-name')),
          });
          [row, text] = [1, ''];
        },
        text(piece) {
          if (paragraphs > 0 && comments === 0) text += piece;
        },
        close(element) {
          const { name } = element;
          if (name === 'annotation') comments--;
          else if (name === 'p') paragraphs--;
          else if (name.endsWith('table-cell')) endCell(element);
          else if (name === 'table-row') endRow(element);
        },
      });
    },
  };
}
