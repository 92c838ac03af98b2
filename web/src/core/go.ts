/** The class that Go's wasm_exec.js defines. */
interface GoRuntime {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** The methods that a program publishes, and its memory. */
export type Running<T> = T & { memory: WebAssembly.Memory };

/** Starts a Go program in a global scope that has loaded wasm_exec.js. */
export async function startGo<T>(scope: object, module: WebAssembly.Module, onExit: () => void): Promise<Running<T>> {
  const go = new (scope as { Go: new () => GoRuntime }).Go();
  const instance = await WebAssembly.instantiate(module, go.importObject);
  const memory = instance.exports.mem as WebAssembly.Memory;
  return new Promise((resolve, reject) => {
    Object.assign(scope, { programReady: (methods: T) => resolve({ ...methods, memory }) });
    go.run(instance).then(() => {
      reject(new Error("The program stopped."));
      onExit();
    }, reject);
  });
}
