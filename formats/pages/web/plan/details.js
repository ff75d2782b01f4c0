// The side panel for a selected vehicle or stop, and for a search.

/** About 100 m, in pixels at zoom 0. */
const STREET_REACH = 0.0008;
const MOST_MATCHES_LISTED = 12;

/** For an order that has no address, the nearest street with a name. */
function whereabouts({ address, point }, roads) {
  if (address || !point) return address;
  const street = roads?.nearest(point, STREET_REACH, (road) => road.name);
  return street && `near ${street.name}`;
}

const coordinateText = (point) => point && `${point[0].toFixed(5)},\u00a0${point[1].toFixed(5)}`;

function errandSection(plan, roads, errand) {
  const waiting = errand.start - errand.arrival;
  const visit = errand.vehicle && [
    ["Arrives", errand.type !== "start" && plan.clock(errand.arrival)],
    ["Waits", waiting >= MINUTE && durationText(waiting)],
    ["Leaves", errand.type !== "end" && plan.clock(errand.departure)],
    ["On time", errand.window && errand.chance !== undefined && `${percent(errand.chance)} likely`],
    ["Promise", errand.promise],
    ["Flag", errand.risk],
  ];
  return section(
    errand.title,
    facts([
      ["Unassigned", errand.reason],
      ["Stop", errand.number && `${errand.number} of ${errand.vehicle.stops}`],
      ["Address", whereabouts(errand, roads)],
      ["Phone", errand.phone],
      ["Window", errand.window],
      ...(visit || []),
      ["Deliver", errand.delivery],
      ["Pick up", errand.pickup],
      ["Load after", errand.load],
      ["Measures", (errand.delivery || errand.pickup) && plan.measures],
      ["Notes", errand.notes],
      ["Lat, lon", coordinateText(errand.point)],
    ]),
  );
}

function routeSection(plan, roads, { vehicle, errand }, select) {
  const item = (visit) => ({
    ...errandChoice(
      visit,
      select,
      plan.clock(visit.start),
      joined(whereabouts(visit, roads), visit.window),
    ),
    title: `${visit.number}. ${visit.title}`,
  });
  return section(
    vehicleKey(vehicle),
    facts([
      ["Out", plan.span(vehicle)],
      ["Stops", numberText(vehicle.stops)],
      ...effortOf(vehicle),
    ]),
    !errand && choices(vehicle.visits.filter((visit) => visit.isTask).map(item)),
  );
}

function showDetails(plan, roads, selection, select) {
  const { vehicle, errand } = selection;
  const hadFocus = byId("panel").contains(document.activeElement);
  const isSelected = Boolean(vehicle || errand);
  const back = element("button.back", { onclick: () => select({}) }, "← Whole plan");
  fill(
    byId("details"),
    isSelected && back,
    errand && errandSection(plan, roads, errand),
    vehicle && routeSection(plan, roads, selection, select),
  );
  byId("overview").hidden = isSelected;
  fill(byId("print"), vehicle ? "Print this sheet" : "Print all sheets");
  // The button that was pressed is gone, and the keyboard must not be left nowhere.
  if (hadFocus) (isSelected ? back : byId("panel")).focus();
  byId("panel").scrollTop = 0;
}

function showMatches(plan, query, select) {
  if (!query) return fill(byId("matches"));
  const matches = plan.find(query);
  const item = (errand) =>
    errandChoice(errand, select, errand.vehicle?.title ?? "unassigned", errand.address);
  const list = choices(matches.slice(0, MOST_MATCHES_LISTED).map(item));
  return fill(byId("matches"), section(`${counted(matches.length, "order")} found`, list));
}
