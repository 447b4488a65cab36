import { characterOf } from '../encodings/decoders.ts';

const NAMED = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', lrm: '', rlm: '' }),
);

/** The few entities of formats that only borrow XML's look. */
export const withoutEntities = (text: string): string =>
  text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w{2,4}));/gi, (whole, code?: string, name = '') =>
    code ? characterOf(Number(`0${code}`)) : (NAMED.get(name) ?? whole),
  );
