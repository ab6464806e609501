import type { Place } from "callboard:wasm";
import type { Image, MemoryImages } from "./memory-images";

export interface Checkpoint {
  readonly place: Place;
  /** One of each memory. */
  readonly images: Image[];
  /** Of the pages that were new in it. */
  readonly bytes: number;
}

const mostBytes = 96 << 20;
const mostCheckpoints = 1000;
const largestImage = 40 << 20;
/** A little under a worker's slice, so that each slice begins with a checkpoint. */
const leastSpacing = 0.02;
/** For each second of work so many bytes may be compared, which takes a few hundredths of it. */
const bytesPerSecond = 160e6;
/** Keeping a page takes this much longer than comparing it. */
const keepingCost = 3;

/** The checkpoints of one run, in the order of its steps. The first is its start. */
export class Checkpoints {
  private readonly list: Checkpoint[] = [];

  constructor(private readonly memories: MemoryImages[]) {}

  /** The seconds of work that should lie between two checkpoints at `place`. */
  spacing(place: Place): number {
    const size = this.memories.reduce((sum, memory) => sum + memory.size(), 0);
    if (size > largestImage) return Number.POSITIVE_INFINITY;
    const changed = this.list[this.indexBefore(place.steps + 1)]?.bytes ?? 0;
    return Math.max(leastSpacing, (size + keepingCost * changed) / bytesPerSecond);
  }

  /** Takes one if it is due. */
  offer(place: Place): void {
    const index = this.indexBefore(place.steps + 1);
    const previous = this.list[index];
    const spacing = this.spacing(place);
    const since = previous ? place.seconds - previous.place.seconds : Number.MAX_VALUE;
    if (since < spacing && !(spacing === leastSpacing && place.shares !== previous?.place.shares)) return;
    const before = this.bytes();
    const images = this.memories.map((memory, number) => memory.take(previous?.images[number]));
    this.list.splice(index + 1, 0, { place, images, bytes: this.bytes() - before });
    // Within one long step, only the last is ever needed.
    if (index > 0 && previous?.place.steps === place.steps) this.remove(index);
    while (this.list.length > 2 && (this.bytes() > mostBytes || this.list.length > mostCheckpoints))
      this.remove(this.leastMissed(place));
  }

  /** The one from which a replay reaches `step` soonest. */
  before(step: number): Checkpoint | undefined {
    return this.list[step === 0 ? 0 : this.indexBefore(step)];
  }

  putBack(checkpoint: Checkpoint): void {
    for (const [number, image] of checkpoint.images.entries()) this.memories[number]?.putBack(image);
    // From here the run goes on alone, so what it once made of later news is no longer its future.
    while ((this.list.at(-1)?.place.shares ?? 0) > checkpoint.place.shares) this.remove(this.list.length - 1);
  }

  clear(): void {
    while (this.list.length > 0) this.remove(this.list.length - 1);
  }

  private bytes(): number {
    return this.memories.reduce((sum, memory) => sum + memory.bytes, 0);
  }

  private indexBefore(step: number): number {
    return this.list.findLastIndex(({ place }) => place.steps < step);
  }

  private remove(index: number): void {
    for (const { images } of this.list.splice(index, 1))
      for (const [number, image] of images.entries()) this.memories[number]?.release(image);
  }

  /**
   * A checkpoint is worth the replay that it saves, for each byte, and the more so the fewer presses of Step
   * back lead to it at any step size. So they thin out with age, except just before rare improvements.
   */
  private leastMissed(now: Place): number {
    let least = { index: 1, worth: Number.POSITIVE_INFINITY };
    for (const [index, { place, bytes }] of this.list.entries()) {
      const earlier = this.list[index - 1]?.place;
      if (!earlier) continue;
      const later = this.list[index + 1]?.place;
      let presses = Math.abs(now.seconds - place.seconds) / leastSpacing;
      for (const count of ["steps", "iterations", "improvements"] as const) {
        if (later?.[count] === place[count]) continue;
        presses = Math.min(
          presses,
          Math.max(0, place[count] - now[count], now[count] - (later ?? now)[count]),
        );
      }
      const saved = Math.max(leastSpacing, place.seconds - earlier.seconds);
      const worth = saved / (1 + presses) / Math.max(bytes, mostBytes / mostCheckpoints);
      if (worth < least.worth) least = { index, worth };
    }
    return least.index;
  }
}
