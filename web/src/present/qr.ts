// A QR code that puts the scene on the audience's phones.
import { renderSVG } from "uqr";
import { publicLink } from "../core/address";
import type { App } from "../core/app";
import { $, el, svgAddress } from "../core/dom";

export function drawQR(app: App): void {
  const link = publicLink(app);
  const local = !location.protocol.startsWith("http") || /^(localhost|127\.|\[::1\])/.test(location.hostname);
  let caption = local
    ? "This address is on this computer only. Publish the site so that phones can open it."
    : link.split("#")[0];
  try {
    const src = svgAddress(renderSVG(link, { border: 4, ecc: "L" }));
    $("#qr div").replaceChildren(el("img", { src, alt: "A QR code for this scene" }));
  } catch {
    $("#qr div").replaceChildren();
    caption = "This scene's link is too long for a QR code. Use Share instead.";
  }
  $("#qr figcaption").textContent = caption ?? "";
}
