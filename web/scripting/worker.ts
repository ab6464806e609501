// An engine worker that can run scripts too. It is loaded only for them.
import { Rewinder } from "../rewinder";
import { send, serve } from "../serve";
import { instantiate } from "../wasm";
import { Sandbox } from "./sandbox";

const secondsBetweenSignsOfLife = 1;

let ticket = 0;
let lastSign = 0;

function signLife(): void {
  lastSign = performance.now();
  send({ workingOn: ticket });
}

function atWork(): void {
  if (performance.now() > lastSign + 1000 * secondsBetweenSignsOfLife && ticket > 0) signLife();
}

serve(async ({ engine, interpreter }) => {
  if (!interpreter) throw new Error("QuickJS is missing");
  const bindings = await instantiate(engine);
  const sandbox = await Sandbox.load(interpreter, bindings, atWork);
  Object.assign(bindings, { sandbox });
  return new Rewinder(bindings, {
    images: sandbox.images,
    rest: () => sandbox.rest(),
    beforeWork(latest) {
      ticket = latest;
      signLife();
    },
  });
});
