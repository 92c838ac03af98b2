// The video and GIF encoders. They are a script of their own, loaded only for an export.
import { applyPalette, GIFEncoder, quantize } from "gifenc";
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  WebMOutputFormat,
} from "mediabunny";

/** Takes what a canvas shows, a frame at a time. */
export interface Recorder {
  add(at: number, seconds: number): Promise<void>;
  finish(): Promise<[file: Blob, extension: string]>;
  abandon(): unknown;
}

export type Encoders = Record<"video" | "gif", (canvas: HTMLCanvasElement) => Promise<Recorder>>;

const bitrate = 6_000_000;
const gifColours = 128;

const encoders: Encoders = {
  async video(canvas) {
    // PowerPoint and Keynote want H.264, so that comes first.
    const codec = await getFirstEncodableVideoCodec(["avc", "vp9", "vp8"], {
      width: canvas.width,
      height: canvas.height,
    });
    if (!codec)
      throw new Error(
        "This browser cannot encode video here, perhaps because the page is not on https. Export a GIF instead.",
      );
    const format = codec === "avc" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat();
    const output = new Output({ format, target: new BufferTarget() });
    const source = new CanvasSource(canvas, { codec, bitrate });
    output.addVideoTrack(source);
    await output.start();
    return {
      add: (at, seconds) => source.add(at, seconds),
      async finish() {
        await output.finalize();
        return [new Blob([output.target.buffer ?? ""], { type: format.mimeType }), format.fileExtension.slice(1)];
      },
      abandon: () => output.cancel(),
    };
  },
  async gif(canvas) {
    const gif = GIFEncoder();
    const { width, height } = canvas;
    return {
      async add(_, seconds) {
        const { data } = (canvas.getContext("2d") as CanvasRenderingContext2D).getImageData(0, 0, width, height);
        const palette = quantize(data, gifColours);
        gif.writeFrame(applyPalette(data, palette), width, height, { palette, delay: 1000 * seconds });
      },
      async finish() {
        gif.finish();
        return [new Blob([gif.bytes()], { type: "image/gif" }), "gif"];
      },
      abandon() {},
    };
  },
};

Object.assign(window, { encoders });
