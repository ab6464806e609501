import { Rewinder } from "./rewinder";
import { serve } from "./serve";
import { instantiate } from "./wasm";

serve(async ({ engine }) => new Rewinder(await instantiate(engine)));
