import type { Rewinder } from "./rewinder";
import type { Code, FromWorker, ToWorker } from "./workers";

/** How long the engine works before it reports and reads its messages. Pause answers within one slice. */
const sliceSeconds = 0.025;

let engine: Rewinder | undefined;
const inbox: Uint8Array[] = [];
// A message to ourselves lets waiting requests in between two slices, without a timer's 4 ms delay.
const { port1: wakeUp, port2: alarm } = new MessageChannel();
let awake = false;

export function send(message: FromWorker): void {
  self.postMessage(message, { transfer: message instanceof Uint8Array ? [message.buffer] : [] });
}

function schedule(): void {
  if (!awake) alarm.postMessage(null);
  awake = true;
}

wakeUp.onmessage = () => {
  awake = false;
  if (!engine) return;
  for (const request of inbox.splice(0)) engine.receive(request);
  if (engine.pending()) send(engine.work(sliceSeconds));
  if (engine.pending()) schedule();
};

/** Has this worker answer the page's requests, with the engine that `start` makes. */
export function serve(start: (code: Code) => Promise<Rewinder>): void {
  self.onmessage = async ({ data }: MessageEvent<ToWorker>) => {
    if (data instanceof Uint8Array) inbox.push(data);
    else engine = await start(data);
    schedule();
  };
  // Unlike a thrown error, a rejection would not reach the page's `onerror`.
  self.onunhandledrejection = (event) => send(String(event.reason));
}
