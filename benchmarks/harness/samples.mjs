// Collects samples, and sums them up.

/** Lists of numbers, each under a key of several parts. */
export class Samples {
  #lists = new Map();

  add(key, value) {
    this.#lists.set(String(key), [...(this.#lists.get(String(key)) ?? []), value]);
  }

  has(key) {
    return this.#lists.has(String(key));
  }

  median(key) {
    const sorted = this.#lists.get(String(key)).toSorted((a, b) => a - b);
    const middle = (sorted.length - 1) / 2;
    return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
  }
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** The items from a start that moves with each turn, so that none is always first. */
export const inTurn = (items, turn) => items.map((item, i) => items[(i + turn) % items.length]);
