// Makes a page follow the development server. It shows build errors, takes new styles at once, and otherwise reloads.
const news = new EventSource(`/dev/news?heard=${document.currentScript.dataset.heard}`);
const ownFile = location.pathname.slice(1).replace(/(^|\/)$/, "$1index.html");

const report = Object.assign(document.createElement("pre"), { id: "build-errors", role: "alert" });
report.style.cssText = `position: fixed; inset: auto 0 0; z-index: 99; max-height: 60vh; margin: 0; padding: 1em;
  overflow: auto; white-space: pre-wrap; background: #3b0a12; color: #fff; font: 14px/1.4 monospace`;

function showErrors(errors) {
  report.textContent = errors.join("\n\n");
  if (errors.length > 0) document.body.append(report);
  else report.remove();
}

function replaceStyles() {
  for (const link of document.querySelectorAll('link[rel="stylesheet"]'))
    link.href = `${link.href.split("?")[0]}?${Date.now()}`;
}

/** The address holds no time while a scene plays, but the page's link does. */
function reloadInPlace() {
  if (window.spanfact) history.replaceState(null, "", window.spanfact.link());
  location.reload();
}

/** A plain page needs only its own file. The live page needs every asset. */
const isNeeded = (file) => file === ownFile || (ownFile === "index.html" && file.startsWith("assets/"));

news.onmessage = ({ data }) => {
  const { changed = [], errors = [] } = JSON.parse(data);
  showErrors(errors);
  if (changed.some((file) => isNeeded(file) && !file.endsWith(".css"))) reloadInPlace();
  else if (changed.some((file) => file.endsWith(".css"))) replaceStyles();
};
