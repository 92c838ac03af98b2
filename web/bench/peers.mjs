// The same scene in sigma.js and in Cytoscape.js: a packet moves on every arc. Each is set
// up for speed: no labels, no arrowheads, no events, straight edges, and one batched update per frame.
import cytoscape from "cytoscape";
import Graph from "graphology";
import Sigma from "sigma";

function withSigma(container, { points, arcs }, drawn) {
  const graph = new Graph({ multi: true, type: "directed" });
  for (const [v, [x, y]] of points.entries()) graph.addNode(v, { x, y, size: 4, color: "#161b26" });
  for (const [a, { tail, head, colour }] of arcs.entries()) {
    graph.addEdge(tail, head, { size: 0.5, color: colour });
    graph.addNode(`p${a}`, { x: points[tail][0], y: points[tail][1], size: 2, color: colour, arc: a });
  }
  const settings = {
    renderLabels: false,
    renderEdgeLabels: false,
    enableEdgeEvents: false,
    autoRescale: "once",
    antialiasEdges: false,
    antialiasNodes: false,
  };
  new Sigma(graph, container, { settings }).on("afterRender", drawn);
  return (place) =>
    graph.updateEachNodeAttributes(
      (_, node) => (node.arc === undefined ? node : Object.assign(node, place(node.arc))),
      { attributes: ["x", "y"] },
    );
}

function withCytoscape(container, { points, arcs }, drawn, webgl) {
  const cy = cytoscape({
    container,
    renderer: { name: "canvas", webgl },
    pixelRatio: 1,
    layout: { name: "preset" },
    elements: [
      ...points.map(([x, y], v) => ({ data: { id: `v${v}`, colour: "#161b26", size: 8 }, position: { x, y } })),
      ...arcs.map(({ tail, head, colour }, a) => ({
        data: { id: `a${a}`, source: `v${tail}`, target: `v${head}`, colour },
      })),
      ...arcs.map(({ tail, colour }, a) => ({
        classes: "packet",
        data: { id: `p${a}`, colour, size: 4 },
        position: { x: points[tail][0], y: points[tail][1] },
      })),
    ],
    style: [
      {
        selector: "node",
        style: { "background-color": "data(colour)", width: "data(size)", height: "data(size)", events: "no" },
      },
      { selector: "edge", style: { "curve-style": "haystack", "line-color": "data(colour)", width: 1, events: "no" } },
    ],
  });
  if (!webgl) cy.on("render", drawn);
  const packets = cy.nodes(".packet");
  return (place) => {
    cy.batch(() => packets.positions((_, a) => place(a)));
    if (webgl) drawn(); // this renderer reports no frames, so it is credited with every update
  };
}

window.play = (peer, scene) => {
  window.drawn = 0;
  const drawn = () => window.drawn++;
  const container = document.querySelector("div");
  const move =
    peer === "sigma"
      ? withSigma(container, scene, drawn)
      : withCytoscape(container, scene, drawn, peer.endsWith("webgl"));
  const frame = (now) => {
    const through = (now / 1400) % 1;
    move((a) => {
      const [from, to] = [scene.points[scene.arcs[a].tail], scene.points[scene.arcs[a].head]];
      return { x: from[0] + (to[0] - from[0]) * through, y: from[1] + (to[1] - from[1]) * through };
    });
    requestAnimationFrame(frame);
  };
  requestAnimationFrame(frame);
};
