// The header, and the side panel while nothing is selected.

const MOST_RISKS_LISTED = 8;

function showHeader(plan) {
  const date = plan.date.replace(/ +/g, " ");
  document.title = `Routes for ${date}`;
  fill(byId("title"), document.title, plan.isDateAssumed && " (assumed)");
  fill(byId("setting"), joined(plan.source, `traffic: ${plan.traffic}`, `times in ${plan.zone}`));
  const outOf = (part, whole) => `${numberText(part)} of ${numberText(whole)}`;
  fill(
    byId("totals"),
    facts([
      ["Orders", outOf(plan.served, plan.orders)],
      ["Vehicles", outOf(plan.vehicles.length, plan.fleet)],
      ...effortOf(plan),
    ]),
  );
}

/** Of a vehicle, or of the whole plan. */
const effortOf = ({ distance, duration, driving, waiting }) => [
  ["Distance", distanceText(distance)],
  ["On the road", durationText(duration)],
  ["Driving", durationText(driving)],
  ["Waiting", durationText(waiting)],
];

function errandChoice(errand, select, aside, note) {
  return {
    title: errand.title,
    aside,
    note,
    pick: () => select({ vehicle: errand.vehicle, errand }),
  };
}

function unassignedSection({ unassigned }, select) {
  if (unassigned.length === 0) return undefined;
  const items = unassigned.map((errand) =>
    errandChoice(errand, select, errand.window, errand.reason),
  );
  const list = section(`${numberText(unassigned.length)} unassigned`, choices(items));
  list.classList.add("unassigned");
  return list;
}

function comparisonSection({ comparison }) {
  if (!comparison) return undefined;
  const [headings, ...rows] = comparison.rows;
  const row = ([name, ...figures]) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, name),
      figures.map((text) => element("td", {}, text)),
    );
  const head = element(
    "tr",
    {},
    headings.map((text) => element("th", { scope: "col" }, text)),
  );
  const table = element(
    "table.comparison",
    {},
    element("thead", {}, head),
    element("tbody", {}, rows.map(row)),
  );
  return section(
    "Beside a plan that ignores the hour",
    table,
    element("p", {}, comparison.caption),
  );
}

function riskSection(plan, select) {
  const risky = plan.errands.filter(({ isRisky }) => isRisky);
  if (risky.length === 0) return undefined;
  const item = (visit) =>
    errandChoice(
      visit,
      select,
      joined(visit.risk, percent(visit.chance)),
      `${visit.vehicle.title} at ${plan.clock(visit.arrival)}, window ${visit.window}`,
    );
  return section(
    "Tightest stops",
    element(
      "p",
      {},
      `${counted(risky.length, "stop")} with a low chance of being on time.`,
    ),
    choices(
      risky
        .sort((a, b) => a.chance - b.chance)
        .slice(0, MOST_RISKS_LISTED)
        .map(item),
    ),
  );
}

function vehicleSection(plan, select) {
  const item = (vehicle) => ({
    title: vehicleKey(vehicle),
    aside: joined(counted(vehicle.stops, "stop"), plan.span(vehicle)),
    pick: () => select({ vehicle }),
  });
  return plan.vehicles.length > 0 && section("Vehicles", choices(plan.vehicles.map(item)));
}

const vehicleKey = ({ colour, title }) =>
  element("span.key", { style: { "--colour": colour } }, title);

function showOverview(plan, select) {
  const sections = [unassignedSection, riskSection, comparisonSection, vehicleSection];
  fill(
    byId("overview"),
    sections.map((make) => make(plan, select)),
  );
}
