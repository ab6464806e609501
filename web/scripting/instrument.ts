import { type AnyNode, type Function as FunctionNode, type Program, parse } from "acorn";

/** A fault in a script's text. `line` is 0 if it has no place. */
export class ScriptFault extends Error {
  constructor(
    message: string,
    readonly line = 0,
  ) {
    super(message);
  }
}

/** The global through which the added code reaches the `Hooks` of prelude.ts. */
export const hooks = "$callboard";

const lineOf = (node: AnyNode) => node.loc?.start.line ?? 0;
const isFunction = (node: AnyNode) => node.type.includes("Function") || node.type === "StaticBlock";

function parsed(source: string): Program {
  try {
    return parse(source, { ecmaVersion: "latest", locations: true });
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    const line = source.split("\n")[(loc?.line ?? 0) - 1] ?? "";
    const hint = /^\s*(import|export)\b/.test(line)
      ? " A script has no import or export."
      : /\byield\b/.test(line)
        ? " Note that yield works only directly inside a function*."
        : "";
    const cause = message.replace(/ \(\d+:\d+\)$/, "").replace(/^'import' and 'export'.*/, "Unexpected word");
    throw new ScriptFault(`Syntax error: ${cause}.${hint}`, loc?.line);
  }
}

function topLevelFunctions({ body }: Program): [string, FunctionNode][] {
  return body.flatMap((statement): [string, FunctionNode][] => {
    if (statement.type === "FunctionDeclaration") return [[statement.id.name, statement]];
    if (statement.type !== "VariableDeclaration") return [];
    return statement.declarations.flatMap(({ id, init }): [string, FunctionNode][] =>
      id.type === "Identifier" &&
      (init?.type === "FunctionExpression" || init?.type === "ArrowFunctionExpression")
        ? [[id.name, init]]
        : [],
    );
  });
}

/** The function called `search`, or else the only generator. */
function mainFunction(program: Program): [string, FunctionNode] {
  const functions = topLevelFunctions(program);
  const generators = functions.filter(([, { generator }]) => generator);
  const main =
    functions.findLast(([name]) => name === "search") ??
    (generators.length === 1 ? generators[0] : undefined);
  if (!main) throw new ScriptFault("A script must define function* search(problem).");
  if (!main[1].generator || main[1].async)
    throw new ScriptFault(
      `This must be a plain generator: function* ${main[0]}(problem).`,
      main[1].loc?.start.line,
    );
  return main;
}

/**
 * The script as a program whose value is its generator, with every line where it was. QuickJS can neither say
 * where a generator stands nor leave a call and come back. So each `yield` and `throw` notes its line, and each
 * loop of the generator itself yields now and then, unseen, which lets Pause answer.
 */
export function instrument(source: string): string {
  const program = parsed(source);
  const [name, main] = mainFunction(program);
  const additions: [at: number, text: string][] = [];

  const around = (node: AnyNode, before: string, after: string, inMain: boolean) => {
    additions.push([node.start, before]);
    visit(node, inMain);
    additions.push([node.end, after]);
  };
  const visit = (node: AnyNode, inMain: boolean): void => {
    const noted = (node.type === "YieldExpression" && !node.delegate) || node.type === "ThrowStatement";
    if (noted && node.argument) {
      around(node.argument, ` ${hooks}.at(${lineOf(node)},(`, "))", inMain);
      return;
    }
    if (noted) additions.push([node.end, ` ${hooks}.at(${lineOf(node)})`]);
    const inside = isFunction(node) ? node === main : inMain;
    const loop = inside && /^(For|While|DoWhile)/.test(node.type);
    for (const [key, value] of Object.entries(node)) {
      if (loop && key === "body")
        around(value, `{if(--${hooks}.fuel<0)yield ${hooks}.breathe(${lineOf(node)});`, "}", true);
      else for (const child of [value].flat()) if (typeof child?.type === "string") visit(child, inside);
    }
    // Without its semicolon, a bare yield would now run on into a bracket on the next line.
    if (node.type === "ExpressionStatement" && source.slice(node.start, node.end) === "yield")
      additions.push([node.end, ";"]);
  };
  visit(program, false);

  let done = 0;
  let code = "";
  for (const [at, text] of additions.sort(([one], [other]) => one - other)) {
    code += source.slice(done, at) + text;
    done = at;
  }
  return `${code}${source.slice(done)}\n;${name}`;
}
