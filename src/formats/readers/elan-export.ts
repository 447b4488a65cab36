import { readTiers } from '../tiers/read-tiers.ts';
import type { Tier } from '../tiers/tier.ts';
import { exportedRow } from './elan-export-row.ts';
import type { LineReader, Reading } from '../reader.ts';

/** ELAN's tab-delimited text, in which the annotations of all tiers stand in one column. */
export function elanExportReader(reading: Reading): LineReader {
  const tiers = new Map<string, Tier>();
  return {
    line(text, line) {
      const row = exportedRow(text);
      if (!row)
        return (
          text.trim() && reading.collector.setAside(tiers.size > 0 ? 'malformed' : 'heading', text, line)
        );
      const { id, participant, time, value } = row;
      const tier = tiers.get(id) ?? { id, type: '', participant, annotations: [] };
      tiers.set(id, tier);
      if (value) tier.annotations.push({ value, line, time });
    },
    end: () => readTiers([...tiers.values()], reading),
  };
}
