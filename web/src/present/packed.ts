// A deck as one word, for a link or a saved page: the version 1, then JSON, deflated, in base 32.
// Scenes are read without regard to case, which rules out base 64.
import { SceneError } from "../core/protocol";
import type { Pictures } from "./pictures";

export interface Packable {
  text: string;
  pictures: Pictures;
}

const version = "1";
const digits = new TextEncoder().encode("abcdefghijklmnopqrstuvwxyz234567");

/** Reads numbers of `from` bits each as one string of bits, and cuts that into numbers of `to` bits. */
function regroup(numbers: Uint8Array, from: number, to: number): Uint8Array<ArrayBuffer> {
  const out = new Uint8Array(Math[to < from ? "ceil" : "floor"]((numbers.length * from) / to));
  let held = 0;
  let bits = 0;
  let at = 0;
  for (const number of numbers) {
    held = ((held << from) | number) & 0xffff;
    for (bits += from; bits >= to; bits -= to) out[at++] = (held >> (bits - to)) & ((1 << to) - 1);
  }
  if (at < out.length) out[at] = (held << (to - bits)) & ((1 << to) - 1);
  return out;
}

export async function pack({ text, pictures }: Packable): Promise<string> {
  const stream = new Blob([JSON.stringify({ text, pictures })]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  return version + new TextDecoder().decode(regroup(bytes, 8, 5).map((k) => digits[k] ?? 0));
}

export async function unpack(word: string): Promise<Packable> {
  if (!word.startsWith(version))
    throw new SceneError({ error: "it is in a form that this page does not know; open it in a newer spanfact" });
  try {
    const numbers = new TextEncoder().encode(word.slice(1)).map((digit) => digits.indexOf(digit));
    const stream = new Blob([regroup(numbers, 5, 8)]).stream().pipeThrough(new DecompressionStream("deflate"));
    const { text, pictures } = await new Response(stream).json();
    const entries = Object.entries(pictures).map(([name, address]) => [name, String(address)]);
    return { text: String(text), pictures: Object.fromEntries(entries) };
  } catch {
    throw new SceneError({ error: "it was cut short or changed on its way; ask for it again" });
  }
}
