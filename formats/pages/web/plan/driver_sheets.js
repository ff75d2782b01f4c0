// What is printed: a sheet for each driver, and one of the orders that nobody takes.

const SKETCH_SIZE = L.point(900, 330);
const SKETCH_MARGIN = 20;

function routeSketch(vehicle, roads) {
  const pixels = vehicle.line.map(worldPixel);
  const bounds = L.bounds(pixels);
  const room = SKETCH_SIZE.subtract([2 * SKETCH_MARGIN, 2 * SKETCH_MARGIN]).unscaleBy(
    bounds.getSize(),
  );
  const zoom = Math.min(CLOSEST_FIT, Math.log2(Math.min(room.x, room.y)));
  const corner = bounds
    .getCenter()
    .multiplyBy(2 ** zoom)
    .subtract(SKETCH_SIZE.divideBy(2));
  const canvas = element("canvas", {});
  const painter = new RoadPainter(canvas, SKETCH_SIZE, zoom, corner);
  if (roads) painter.paintGround(roads);
  const route = new Path2D();
  painter.trace(route, pixels);
  painter.stroke(route, vehicle.colour, 2.5);
  for (const { point, number } of vehicle.visits) {
    if (point) sketchStop(painter, point, number);
  }
  return element(
    "figure",
    {},
    canvas,
    roads && element("figcaption", {}, "© OpenStreetMap contributors"),
  );
}

/** A ring with the stop's number, or a black square for a depot. */
function sketchStop(painter, point, number) {
  const { x, y } = painter.place(worldPixel(point));
  const { pen } = painter;
  Object.assign(pen, { font: "bold 10px sans-serif", textAlign: "center", textBaseline: "middle" });
  if (number) {
    const ring = new Path2D();
    ring.arc(x, y, 8, 0, 2 * Math.PI);
    pen.fillStyle = "#fff";
    pen.fill(ring);
    painter.stroke(ring, "#000", 1);
  }
  pen.fillStyle = "#000";
  if (number) pen.fillText(number, x, y + 0.5);
  else pen.fillRect(x - 6, y - 6, 12, 12);
}

/** Columns are pairs of a heading and what to write for an errand. Empty ones are left out. */
function errandTable(errands, columns) {
  const used = columns.filter(([, cell]) => errands.some(cell));
  const row = (errand) =>
    element(
      "tr",
      {},
      used.map(([, cell]) => element("td", {}, cell(errand))),
    );
  const head = element(
    "tr",
    {},
    used.map(([heading]) => element("th", {}, heading)),
  );
  return element("table", {}, element("thead", {}, head), element("tbody", {}, errands.map(row)));
}

function errandColumns(roads) {
  const unbroken = (text) => text && element("span.unbroken", {}, text);
  const who = (errand) => [
    element("b", {}, errand.title),
    errand.notes && element("p", {}, errand.notes),
  ];
  const where = (errand) =>
    joined(
      errand.address ?? joined(whereabouts(errand, roads), coordinateText(errand.point)),
      errand.phone,
    );
  return [
    ["Stop", who],
    ["Where", where],
    ["Window", ({ window }) => window?.split(/(?<=;)/).map(unbroken)],
    ["Deliver", ({ delivery }) => unbroken(delivery)],
    ["Pick up", ({ pickup }) => unbroken(pickup)],
  ];
}

function printedSheet(plan, title, summary, ...contents) {
  const heading = element("h2", {}, title, element("span", {}, plan.date));
  return element("article", {}, heading, element("p.summary", {}, summary), contents);
}

function driverSheet(plan, roads, vehicle) {
  const { load } = vehicle.visits[0];
  const summary = joined(
    plan.span(vehicle),
    counted(vehicle.stops, "stop"),
    distanceText(vehicle.distance),
    load && `load ${load}${plan.measures ? ` (${plan.measures})` : ""}`,
  );
  const table = errandTable(vehicle.visits, [
    ["No.", ({ number }) => number && `${number}`],
    ["Arrive", ({ type, arrival }) => type !== "start" && plan.clock(arrival)],
    ["Leave", ({ type, departure }) => type !== "end" && plan.clock(departure)],
    ["Promise", ({ promise, risk }) => joined(promise, risk)],
    ...errandColumns(roads),
    ["Done", ({ isTask }) => isTask && element("span.box", {})],
  ]);
  return printedSheet(
    plan,
    vehicle.title,
    summary,
    vehicle.line.length > 0 && routeSketch(vehicle, roads),
    table,
  );
}

function unassignedSheet(plan, roads) {
  const table = errandTable(plan.unassigned, [
    ...errandColumns(roads),
    ["Why", ({ reason }) => reason],
  ]);
  return printedSheet(plan, "Unassigned", counted(plan.unassigned.length, "stop"), table);
}

/** Only the selected vehicle's, if there is one. */
function prepareSheets(plan, roads, { vehicle }) {
  fill(
    byId("sheets"),
    (vehicle ? [vehicle] : plan.vehicles).map((each) => driverSheet(plan, roads, each)),
    !vehicle && plan.unassigned.length > 0 && unassignedSheet(plan, roads),
  );
}
