export const NO_NUMBER = -1;

const enum Slot {
  /** One more than the number, so that zero marks a free slot. */
  Number,
  Hash,
  Size,
}

/**
 * An open-addressed hash table of integer ids, such as the register of states in DAWG minimisation. The caller stores
 * the items, and compares each candidate that `first` and `next` return.
 */
export class Register {
  #slots = new Int32Array(128 * Slot.Size);
  #count = 0;
  #cursor = 0;

  /** Starts a search, and returns the first number entered with this hash, or `NO_NUMBER`. */
  first(hash: number): number {
    this.#cursor = hash & -Slot.Size;
    return this.next(hash);
  }

  /** Continues the search that `first` started. */
  next(hash: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = this.#cursor & mask;
    while (slots[slot + Slot.Number] !== 0 && slots[slot + Slot.Hash] !== hash) slot = (slot + Slot.Size) & mask;
    this.#cursor = slot + Slot.Size;
    return slots[slot + Slot.Number] - 1;
  }

  add(hash: number, number: number): void {
    place(this.#slots, hash, number + 1);
    const old = this.#slots;
    if (3 * ++this.#count < old.length) return;
    this.#slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += Slot.Size) {
      if (old[slot + Slot.Number] !== 0) place(this.#slots, old[slot + Slot.Hash], old[slot + Slot.Number]);
    }
  }
}

function place(slots: Int32Array, hash: number, stored: number): void {
  const mask = slots.length - Slot.Size;
  let slot = hash & mask;
  while (slots[slot + Slot.Number] !== 0) slot = (slot + Slot.Size) & mask;
  slots[slot + Slot.Number] = stored;
  slots[slot + Slot.Hash] = hash;
}
