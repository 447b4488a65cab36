import { Doubles, doubles, Floats, floats } from '../../../support/assembly/arrays';
import { Chart, isAffix, itemOf } from './chart';
import { Features } from './features';
import { AS_LATER_STEM, AS_PREFIX, AS_STEM, AS_SUFFIX, LABELS, LONGEST_WORD, OPEN, PLACES } from './layout';
import { LexicalFeatures } from './lexical-features';
import { MorphCounts } from './morph-counts';
import { Facts, Word } from './word';

const LEAST_LEXICAL_SCORE = 0.3;
const LONGEST_AFFIX = 8;
const ODDS_OF_FUSED = 16.0;
/** Spans less likely than this are not weighed by their letters, which would take most of the time. */
const NEGLIGIBLE = 1e-3;
/** The potential of what is all but ruled out. It is not 0, so that any label has an analysis. */
const UNLIKELY = 1e-9;
const HYPHEN = 0x2d;

/** A semi-Markov conditional random field over the morphs of a word and their roles. */
export class Crf {
  readonly chart: Chart = new Chart();
  readonly features: Features;
  readonly lexical: LexicalFeatures;
  /** By place and label: the potential of the edge that such a span has there. */
  private readonly edges: Doubles = doubles(LABELS * PLACES);
  /** By offset in the word: the lexical score of a cut. */
  private readonly cutScores: Doubles = doubles(PLACES);
  /** By place: the lexical score of a stem that ends there, then of one that starts there. */
  private readonly stemEdges: Doubles = doubles(2 * PLACES);
  /** By key and role: the potential of a form, or 0 until it is asked for. Not used while the weights change. */
  private readonly forms: Floats;

  constructor(
    readonly word: Word,
    facts: Facts,
    private readonly counts: MorphCounts,
    private readonly dense: Doubles,
    /** Empty if there are none. */
    readonly lexicalWeights: Floats,
    private readonly isInTraining: bool,
  ) {
    this.forms = floats(3 * (facts.occurrences.length + LONGEST_WORD));
    this.lexical = new LexicalFeatures(word, facts, counts);
    this.features = new Features(word, facts, counts);
  }

  /** The places worth considering. Training takes all, or an unlikely place would be met only where it is a cut. */
  choosePlaces(): void {
    const chart = this.chart;
    const word = this.word;
    chart.last = 0;
    for (let at = 1; at < word.length; at++) {
      if (this.lexicalWeights.length > 0) {
        this.lexical.ofCut(at);
        this.cutScores[at] = this.lexicalScore();
      }
      const isSpokenFor = this.cutScores[at] >= LEAST_LEXICAL_SCORE && word.settled[at] === OPEN;
      if (this.isInTraining || isSpokenFor || word.isCandidate(at)) chart.places[++chart.last] = at;
    }
    chart.places[++chart.last] = word.length;
  }

  /** Fills in the chart's potentials: of every span, or only of those between neighbouring places. */
  weigh(everySpan: bool): void {
    const edges = this.edges;
    const places = this.chart.places;
    const potentials = this.chart.potentials;
    const last = this.chart.last;
    for (let to = 1; to <= last; to++) {
      const end = places[to];
      const cut = to < last ? this.weighPlace(to, everySpan) : 1;
      for (let from = everySpan ? 0 : to - 1; from < to; from++) {
        const start = places[from];
        const size = end - start;
        const item = itemOf(from, to);
        const id = this.word.idOf(start, end);
        const isWhole = size === this.word.length;
        // Unique substrings of one length have the same features.
        const key = isWhole ? 0 : id > 0 ? LONGEST_WORD + id : size;
        if (isWhole) this.features.ofWholeWord();
        const stem = (isWhole ? this.potential(0) : cut) * this.form(key, start, end, AS_STEM);
        potentials[item + AS_STEM] = stem;
        potentials[item + AS_PREFIX] =
          to < last ? cut * edges[LABELS * to + AS_PREFIX] * this.form(key, start, end, AS_PREFIX) : 0;
        potentials[item + AS_SUFFIX] =
          from > 0 ? cut * edges[LABELS * from + AS_SUFFIX] * this.form(key, start, end, AS_SUFFIX) : 0;
        potentials[item + AS_LATER_STEM] =
          from === 0 ? 0 : size === 1 ? UNLIKELY : stem * edges[LABELS * from + AS_LATER_STEM];
      }
    }
    if (everySpan && this.counts.seams.length > 0) this.favourFused();
    this.isolateHyphens();
    if (this.lexicalWeights.length > 0) this.weighByLetters(everySpan);
  }

  /** An affix that the last round cut in two takes over most of the weight of its halves. */
  private favourFused(): void {
    const places = this.chart.places;
    const potentials = this.chart.potentials;
    for (let to = 2; to <= this.chart.last; to++) {
      for (let from = 0; from < to - 1; from++) {
        const id = this.word.idOf(places[from], places[to]);
        for (let label = AS_PREFIX; label <= AS_SUFFIX; label += AS_SUFFIX - AS_PREFIX) {
          const seam = this.counts.seamOf(id, label);
          const at = seam > 0 ? this.chart.indexOf(places[from] + seam) : -1;
          if (at > from && at < to)
            potentials[itemOf(from, to) + label] +=
              ODDS_OF_FUSED * potentials[itemOf(from, at) + label] * potentials[itemOf(at, to) + label];
        }
      }
    }
  }

  /** Gives the potential of a cut at one of the chart's places, unless the cut is settled, and keeps those of the edges there. */
  private weighPlace(place: i32, isOpen: bool): f64 {
    const at = this.chart.places[place];
    for (let label = 0; label < LABELS; label++) {
      if (label === AS_STEM) continue;
      this.features.ofEdge(at, label);
      this.edges[LABELS * place + label] = this.potential(0);
    }
    if (!isOpen) return 1;
    this.features.ofCut(at);
    return this.potential(this.cutScores[at]);
  }

  /** A form whose key is 0 is not kept. */
  private form(key: i32, start: i32, end: i32, role: i32): f64 {
    if (role !== AS_STEM && end - start > LONGEST_AFFIX) return UNLIKELY;
    if (this.forms[3 * key + role] > 0) return this.forms[3 * key + role];
    this.features.ofForm(start, end, role);
    const potential = f32(this.potential(0));
    if (key > 0 && !this.isInTraining) this.forms[3 * key + role] = potential;
    return potential;
  }

  private weighByLetters(everySpan: bool): void {
    const chart = this.chart;
    const places = chart.places;
    const potentials = chart.potentials;
    for (let item = 1; item <= 2 * chart.last; item++) {
      this.lexical.ofStemEdge(places[item >> 1], item % 2 === 0);
      this.stemEdges[item] = this.lexicalScore();
    }
    const skipsUnlikely = everySpan && !this.isInTraining && chart.sum(potentials) > 0;
    for (let to = 1; to <= chart.last; to++) {
      for (let from = everySpan ? 0 : to - 1, item = itemOf(from, to); from < to; from++) {
        for (let label = 0; label < LABELS; label++, item++) {
          if (potentials[item] <= UNLIKELY || (skipsUnlikely && chart.posteriors[item] < NEGLIGIBLE))
            continue;
          this.lexical.ofSpan(places[from], places[to], label);
          const ofEdges = isAffix(label) ? 0 : this.stemEdges[2 * from + 1] + this.stemEdges[2 * to];
          potentials[item] *= bounded(this.lexicalScore() + ofEdges);
        }
      }
    }
  }

  /** A hyphen stands alone, and is not a stem. */
  private isolateHyphens(): void {
    const places = this.chart.places;
    const potentials = this.chart.potentials;
    for (let to = 1, at = 0, hyphen = -1; to <= this.chart.last; to++) {
      for (; at < places[to]; at++) if (this.word.units[at] === HYPHEN) hyphen = at;
      for (let from = 0, item = itemOf(0, to); places[from] <= hyphen; from++) {
        for (let label = 0; label < LABELS; label++, item++)
          if ((places[to] - places[from] > 1 || label === AS_STEM) && potentials[item] > 0)
            potentials[item] = UNLIKELY;
      }
    }
  }

  /** Of the features that were last listed. */
  private potential(besides: f64): f64 {
    const features = this.features;
    let sum = besides;
    for (let item = features.from; item < features.to; item++)
      sum += this.dense[item] * features.values[item];
    return bounded(sum);
  }

  private lexicalScore(): f64 {
    let sum = 0.0;
    for (let item = 0; item < this.lexical.count; item++)
      sum += this.lexicalWeights[this.lexical.indexes[item]];
    return sum;
  }
}

/** e to a power, short of infinity. */
function bounded(power: f64): f64 {
  return Math.exp(power < -700 ? -700 : power > 700 ? 700 : power);
}
