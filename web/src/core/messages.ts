// Errors, notices and progress, shown over the stage.
import { $, setText } from "./dom";
import type { Progress } from "./engine";

/** Milliseconds that a notice stays: so many, and so many more for each letter. */
const noticeTime = 5000;
const letterTime = 60;
/** Milliseconds that work may take before it gets a progress bar. */
const progressDelay = 400;

/** The button beside an error. */
export interface Remedy {
  label: string;
  action(): unknown;
}

export function showError(text: string, remedy?: Remedy): void {
  $("#error").hidden = false;
  $("#error p").textContent = text;
  const mend = $("#mend");
  mend.hidden = !remedy;
  mend.textContent = remedy?.label ?? "";
  mend.onclick = (): unknown => remedy?.action();
}

export function hideError(): void {
  $("#error").hidden = true;
  $("#error p").textContent = "";
}

let noticeTimer = 0;

export function showNotice(text: string): void {
  $("#notice").textContent = text;
  clearTimeout(noticeTimer);
  if (text) noticeTimer = window.setTimeout(() => showNotice(""), noticeTime + letterTime * text.length);
}

export function showProgress(activity: string, done?: number, cancel?: () => void): void {
  $("#progress").hidden = false;
  setText($("#progress span"), activity);
  const bar = $<HTMLProgressElement>("#progress progress");
  if (done) bar.value = done;
  else bar.removeAttribute("value");
  $("#cancel").hidden = !cancel;
  $("#cancel").onclick = cancel ?? null;
}

export function hideProgress(): void {
  $("#progress").hidden = true;
}

/** Does some work, with a progress bar and a Cancel button if it takes a while. */
export async function withProgress<T>(work: (progress: Progress) => Promise<T>, cancel: () => void): Promise<T> {
  const timer = setTimeout(() => showProgress("Working", undefined, cancel), progressDelay);
  try {
    return await work((activity, done) => {
      clearTimeout(timer);
      showProgress(activity, done, cancel);
    });
  } finally {
    clearTimeout(timer);
    hideProgress();
  }
}
