// The site's files, by the names that the site builder gave them.
import startBrotli, { BrotliStreamResultCode, DecompressStream } from "brotli-dec-wasm/web";
import { $, el, pause } from "./dom";
import type { Asset } from "./wire";

const manifest: Record<string, Asset> = JSON.parse($("#manifest").textContent);

export const isOneFile = !!document.querySelector("[data-asset]");

const urls = new Map<string, string>();

/** In the one-file page an asset is base 64 within the page, and gets an address when first asked for. */
export function assetURL(name: string): string {
  const inline = document.querySelector<HTMLElement>(`[data-asset="${name}"]`);
  if (inline && !urls.has(name)) {
    const text = atob(inline.textContent);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    urls.set(name, URL.createObjectURL(new Blob([bytes], { type: inline.dataset.type })));
  }
  return urls.get(name) ?? manifest[name]?.url ?? name;
}

/** Downloads an asset and decodes it. `received` is told each time more bytes have come. */
async function download(
  name: string,
  decoder: ReadableWritablePair<Uint8Array, Uint8Array<ArrayBuffer>>,
  received?: (bytes: number) => void,
): Promise<ArrayBuffer> {
  const counter = new TransformStream<Uint8Array<ArrayBuffer>, Uint8Array<ArrayBuffer>>({
    transform(chunk, controller): void {
      received?.(chunk.length);
      controller.enqueue(chunk);
    },
  });
  try {
    const response = await fetch(assetURL(name));
    if (!response.ok || !response.body) throw new Error(`the host answered ${response.status}`);
    return await new Response(response.body.pipeThrough(counter).pipeThrough(decoder)).arrayBuffer();
  } catch (error) {
    throw new Error(`Part of the page could not be downloaded (${name}: ${(error as Error).message}).`);
  }
}

const unzip = (name: string): Promise<ArrayBuffer> => download(name, new DecompressionStream("gzip"));

export async function unpackJSON<T>(name: string): Promise<T> {
  return JSON.parse(new TextDecoder().decode(await unzip(name)));
}

const brotli = once(async () => startBrotli({ module_or_path: await unzip("brotli.bin") }));

/** Decodes Brotli, which not every browser can do for a script. */
function unbrotli(): TransformStream<Uint8Array<ArrayBuffer>, Uint8Array> {
  const ready = brotli().then(() => new DecompressStream());
  ready.catch(() => {}); // the first chunk reports it
  let code = BrotliStreamResultCode.NeedsMoreInput;
  return new TransformStream({
    async transform(chunk, controller): Promise<void> {
      const stream = await ready;
      let offset = 0;
      do {
        const result = stream.decompress(chunk.subarray(offset), 1 << 20);
        controller.enqueue(result.buf);
        code = result.code;
        offset += result.input_offset;
        result.free();
        if (code === BrotliStreamResultCode.NeedsMoreOutput) await pause(0); // lets a frame be drawn
      } while (code === BrotliStreamResultCode.NeedsMoreOutput);
    },
    async flush(): Promise<void> {
      (await ready).free();
      if (code !== BrotliStreamResultCode.ResultSuccess) throw new Error("it was cut short");
    },
  });
}

export function loadScript(into: Document, name: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const script = el("script", { src: assetURL(name) });
    script.onload = resolve;
    script.onerror = () => reject(new Error(`Part of the page could not be downloaded (${name}).`));
    into.head.append(script);
  });
}

/** Downloads that share one progress bar. */
export class Downloads {
  private total = 0;
  private done = 0;
  private failed = false;

  constructor(private readonly progress: (fraction: number) => void) {}

  async compile(name: string): Promise<WebAssembly.Module> {
    this.total += manifest[name]?.size ?? 0;
    const program = await download(name, unbrotli(), (bytes) => {
      this.done += bytes;
      if (!this.failed) this.progress(this.done / this.total);
    }).catch((error) => {
      this.failed = true;
      throw error;
    });
    return WebAssembly.compile(program);
  }
}

/** Remembers the result of loading something, unless it failed. */
export function once<T>(load: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => {
    result ??= load().catch((error) => {
      result = undefined;
      throw error;
    });
    return result;
  };
}
