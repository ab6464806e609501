import type { Bindings, Engine } from "callboard:wasm";
import { Checkpoints } from "./checkpoints";
import { type Image, MemoryImages } from "./memory-images";

/** A replay of up to this many seconds still feels instant. */
const shortReplay = 0.04;

/** A second module that holds part of a run: the interpreter of scripts. */
interface Guest {
  readonly images: MemoryImages;
  /** A rewindable run begins, which may not need it. */
  rest(): void;
  beforeWork(ticket: number): void;
}

/**
 * An engine that goes back quickly. A run is a coroutine, which cannot be copied; but between two calls all
 * of the engine is in the module's memory, and that can. So the engine must keep nothing on this side.
 */
export class Rewinder {
  private readonly engine: Engine;
  private readonly images: MemoryImages;
  private readonly checkpoints: Checkpoints;
  private readonly unused: Image;

  constructor(
    private readonly bindings: Pick<Bindings, "Engine" | "memoryInUse" | "beginsRewindable">,
    private readonly guest?: Guest,
  ) {
    this.engine = new bindings.Engine();
    this.images = new MemoryImages(bindings.memoryInUse);
    this.checkpoints = new Checkpoints(guest ? [this.images, guest.images] : [this.images]);
    this.unused = this.images.take();
  }

  receive(request: Uint8Array): void {
    if (this.bindings.beginsRewindable(request)) {
      this.checkpoints.clear();
      this.guest?.rest();
      // The heap never shrinks by itself, so one large run would make all later checkpoints dear.
      this.images.putBack(this.unused);
    }
    this.engine.receive(request);
  }

  pending(): boolean {
    return this.engine.pending();
  }

  work(seconds: number): Uint8Array<ArrayBuffer> {
    this.guest?.beforeWork(this.engine.ticket());
    const place = this.engine.place();
    if (!place) return this.engine.work(seconds, false);
    const checkpoint = place.sought === undefined ? undefined : this.checkpoints.before(place.sought);
    if (checkpoint && (place.overshot || checkpoint.place.steps > place.steps)) {
      const errand = this.engine.errand();
      this.checkpoints.putBack(checkpoint);
      this.engine.receive(errand);
    } else {
      this.checkpoints.offer(place);
    }
    return this.engine.work(seconds, this.checkpoints.spacing(place) <= shortReplay);
  }
}
