/** Starts an Emscripten module from WASM that is already compiled. */
export function instantiate<Module>(
  compiled: WebAssembly.Module,
  create: (options: ModuleOptions) => Promise<Module>,
): Promise<Module> {
  return new Promise((resolve, reject) => {
    create({
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(compiled, imports).then(done).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
}
