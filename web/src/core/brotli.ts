// The large files come compressed with Brotli, which not every browser can decode for a script.
import startBrotli, { BrotliStreamResultCode, DecompressStream } from "brotli-dec-wasm/web";
import { assetSize, isRaw, notDownloaded, stream, unzip } from "./assets";
import { pause } from "./dom";
import { once } from "./once";
import type { Bytes } from "./protocol";

/** The most bytes that are decoded between two frames. */
const portion = 1 << 20;

const decoder = once(async () => startBrotli({ module_or_path: await (await unzip("brotli.bin")).arrayBuffer() }));

/** `received` is told the length of each compressed chunk. */
function unbrotli(received: (bytes: number) => void): TransformStream<Bytes, Uint8Array> {
  const decompressor = new DecompressStream();
  let code = BrotliStreamResultCode.NeedsMoreInput;
  return new TransformStream({
    async transform(chunk, controller): Promise<void> {
      received(chunk.length);
      let offset = 0;
      do {
        const result = decompressor.decompress(chunk.subarray(offset), portion);
        controller.enqueue(result.buf);
        code = result.code;
        offset += result.input_offset;
        result.free();
        if (code === BrotliStreamResultCode.NeedsMoreOutput) await pause(0);
      } while (code === BrotliStreamResultCode.NeedsMoreOutput);
    },
    flush(): void {
      decompressor.free();
      if (code !== BrotliStreamResultCode.ResultSuccess) throw new Error("it was cut short");
    },
  });
}

/** Downloads a file and decodes it. `progress` is told the fraction that has come. */
export async function decode(name: string, progress?: (done: number) => void): Promise<ArrayBuffer> {
  const coming = stream(name);
  if (isRaw(name)) return new Response(await coming).arrayBuffer();
  coming.catch(() => {}); // it is reported below, once the decoder is here
  await decoder();
  let done = 0;
  const count = (bytes: number): void => {
    done += bytes;
    progress?.(done / assetSize(name));
  };
  try {
    return await new Response((await coming).pipeThrough(unbrotli(count))).arrayBuffer();
  } catch (error) {
    throw notDownloaded(name, error);
  }
}

/** Downloads one of the Go programs. */
export async function compile(name: string, progress?: (done: number) => void): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await decode(name, progress));
}
