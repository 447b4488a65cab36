import type { Bundle } from '../interlinear/align.ts';

/** ELAN's export adds `@speaker` to a marker. */
export const FIELD = /^\s*\\([^\s@]+)(?:@(\S*))?\s?(.*)$/s;

/** Usual names of the text line, the surest first. */
export const TEXT_MARKERS = ['tx', 't', 'text', 'txt', 'trs', 'po', 'w', 'lx'];

/** What the other markers of a text usually hold. */
const ROLES = {
  morphs: /^(?:mb?|mr|morph|mph)$/,
  wordGloss: /^(?:wg|gw)$/,
  gloss: /^(?:g[a-z]{0,2}|gloss|mg)$/,
  category: /^(?:p|ps|pos)$/,
  underlying: /^(?:u|ur|uf|cf|mp)$/,
  wordCategory: /^wps$/,
  type: /^mtype$/,
  status: /^status$/,
  translation: /^(?:f|l|tr|tn|te|ft[a-z_-]*|f[egnr]|free|eng)$/,
  literal: /^(?:lit|lt|flit)$/,
  note: /^(?:nt.*|cmt|com|co|notes?)$/,
  reference: /^(?:ref|rf)$/,
  speaker: /^(?:ELANParticipant|sp|spk|spkr|speaker)$/,
  begin: /^ELANBegin$/,
  end: /^ELANEnd$/,
  media: /^ELANMediaURL$/,
  housekeeping: /^(?:_.*|id|name|dt|ELAN.*)$/,
} satisfies Record<keyof Bundle | string, RegExp>;

export type MarkerRole = keyof typeof ROLES;

const NAMES = Object.keys(ROLES) as MarkerRole[];

export const roleOf = (marker: string): MarkerRole | undefined =>
  NAMES.find((role) => ROLES[role].test(marker));

interface MarkerUse {
  fields: number;
  /** In characters. */
  size: number;
  /** Whether every value has a digit, as references do. */
  hasDigits: boolean;
}

/** The markers that hold text, in the order first met. */
export function markersIn(lines: string[]): Map<string, MarkerUse> {
  const markers = new Map<string, MarkerUse>();
  for (const line of lines) {
    const [, marker, , value] = (line.includes('\\') && FIELD.exec(line)) || [];
    if (!marker || !value?.trim()) continue;
    const { fields = 0, size = 0, hasDigits = true } = markers.get(marker) ?? {};
    markers.set(marker, {
      fields: fields + 1,
      size: size + value.length,
      hasDigits: hasDigits && /\d/.test(value),
    });
  }
  return markers;
}

/** Wrapped lines may far outnumber the fields, so a file that starts with a marker needs only a few. */
export function looksLikeToolbox(lines: string[]): boolean {
  const isField = (line: string) => /^\s*\\[\w@.-]+(?:\s|$)/.test(line);
  const fields = lines.filter(isField);
  if (lines[0]?.startsWith('\\_sh') || fields.length > Math.max(lines.length / 3, lines.length > 1 ? 1 : 0))
    return true;
  const hasText = TEXT_MARKERS.some((marker) => fields.some((line) => FIELD.exec(line)?.[1] === marker));
  return hasText && (isField(lines[0]) || fields.length > Math.max(2, lines.length / 20));
}

/** A dictionary's headwords, else a usual name, else the line above the morphemes, else the marker with most text. */
export function textMarker(markers: Map<string, MarkerUse>): string | undefined {
  const fields = (marker: string) => markers.get(marker)?.fields ?? 0;
  const names = [...markers.keys()];
  const usual = TEXT_MARKERS.filter((marker) => markers.has(marker));
  const first = names.find((marker) => !/^(?:_|id$)/.test(marker));
  const hasMorphs = names.some((marker) => roleOf(marker) === 'morphs');
  // In a dictionary each record starts with its headword, and \t may be its tone.
  const isHeadword =
    first && !roleOf(first) && !hasMorphs && usual[0] === 't' && fields(first) >= Math.max(2, fields('t'));
  if (first === 'lx' || (isHeadword && !markers.get(first)?.hasDigits)) return first;
  // A stray field under a better name must not displace the marker of nearly all the text.
  const most = Math.max(...usual.map(fields));
  const unknown = [...markers].filter(([marker]) => !roleOf(marker));
  const aboveMorphs = names[names.findIndex((marker) => roleOf(marker) === 'morphs') - 1];
  return (
    usual.find((marker) => fields(marker) > most / 4) ??
    unknown.find(([marker]) => marker === aboveMorphs)?.[0] ??
    unknown.sort((a, b) => b[1].size - a[1].size)[0]?.[0] ??
    names.find((marker) => roleOf(marker) === 'morphs')
  );
}
