// Draws what /state says, every two seconds. Text from the run only ever becomes text nodes.

const POLL_MS = 2000;
const ANSWER_MS = 8000;
const NEW_EVENT_MS = 600_000;
const ROWS_AT_ONCE = 100;
const MOST_NAMES = 60;
const KM_PER_DEGREE = 111.19;
const GAP = -128;
const STATES = ["silent", "no data", "late", "warning", "ok"]; // the worst first

const byId = (id) => document.getElementById(id);
let run = { stations: [], events: [] };
let heardAt = null;
let coast = { lines: [], stations: 0 };
let chosenId = null; // null follows the newest event
let section = null;
let view = null; // null fits the stations and the chosen event
let shownRows = ROWS_AT_ONCE;

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}
const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

async function ask(path) {
  const response = await fetch(path, { signal: AbortSignal.timeout(ANSWER_MS) });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}

const dateAndTime = (ms) => new Date(ms).toISOString().slice(0, 19).replace("T", " ");
const isToday = (ms) => dateAndTime(ms).startsWith(dateAndTime(run.now_ms).slice(0, 10));
const shortTime = (ms) => dateAndTime(ms).slice(isToday(ms) ? 11 : 5);
const size = (event) => (event.magnitude === null ? "" : `${event.magnitude_type} ${event.magnitude.toFixed(1)}`);
const depth = (event) => `${event.depth_constrained ? "" : "about "}${event.depth_km.toFixed(event.depth_constrained ? 1 : 0)} km`;
const classOf = (state) => state.replace(" ", "-");
const wrap = (degrees) => ((((degrees + 180) % 360) + 360) % 360) - 180;

function duration(seconds) {
  if (seconds === null) return "";
  if (seconds < 120) return `${seconds.toFixed(1)} s`;
  if (seconds < 7200) return `${Math.round(seconds / 60)} min`;
  return seconds < 172_800 ? `${Math.round(seconds / 3600)} h` : `${Math.round(seconds / 86_400)} days`;
}

function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= least);
}

function* multiples(step, from, to) {
  for (let count = Math.ceil(from / step); count * step <= to; count++) yield +(count * step).toFixed(6);
}

function chosenEvent() {
  const events = run.events ?? [];
  return events.find((event) => event.event_id === chosenId) ?? events.find((event) => !event.retracted);
}

function choose(eventId) {
  chosenId = eventId;
  draw();
  updateSection().catch(() => {}); // the next poll says if the run is lost
  if (eventId) byId("section-panel").scrollIntoView({ block: "nearest" });
}

// A row that is replaced under the pointer loses its click, so only those that differ are.
function setRows(body, rows) {
  rows.forEach((row, at) => {
    const old = body.children[at];
    if (!old) body.append(row);
    else if (!old.isEqualNode(row)) old.replaceWith(row);
  });
  while (body.children.length > rows.length) body.lastChild.remove();
}

function drawEvents() {
  const chosen = chosenEvent();
  const rows = (run.events ?? []).map((event) => {
    const marks = { chosen: event === chosen, retracted: event.retracted, large: event.magnitude >= 4 };
    const classes = Object.keys(marks).filter((name) => marks[name]);
    return html(
      "tr",
      { "data-event": event.event_id, tabindex: 0, class: classes.join(" ") },
      html("td", {}, shortTime(event.time_ms)),
      html("td", {}, size(event)),
      html("td", { class: "wide" }, event.latitude.toFixed(3)),
      html("td", { class: "wide" }, event.longitude.toFixed(3)),
      html("td", {}, depth(event)),
      html("td", { class: "wide" }, event.picks),
      html("td", {}, event.retracted ? "retracted" : event.quality),
    );
  });
  setRows(byId("events"), rows);
  byId("events-note").textContent =
    run.events === null ? "Events need --inventory." : rows.length ? "Automatic, and not reviewed" : "None yet";
  byId("follow").hidden = chosenId === null;
}

function drawStations() {
  const words = byId("filter").value.trim().toLowerCase();
  const matching = run.stations.filter((one) => one.name.toLowerCase().includes(words) || one.state === words);
  const rows = matching.slice(0, shownRows).map((one) =>
    html(
      "tr",
      {},
      html("td", {}, one.name, html("small", {}, one.notice)),
      html("td", { class: classOf(one.state) }, one.state),
      html("td", {}, duration(one.latency_s)),
      html("td", {}, one.phase ? `${one.phase} ${shortTime(one.pick_ms)}` : ""),
    ),
  );
  setRows(byId("stations"), rows);
  byId("more").hidden = rows.length === matching.length;
  byId("more").textContent = `Show more of the other ${matching.length - rows.length}`;
  const counts = STATES.map((state) => [run.stations.filter((one) => one.state === state).length, state]);
  byId("summary").textContent = counts.filter(([count]) => count).map((pair) => pair.join(" ")).join(", ");
}

// The centre, and the pixels for a degree of latitude. Longitudes count from one place, so 180° is no edge.
function fittingView(width, height) {
  const event = chosenEvent();
  const places = run.stations.map((one) => one.place).filter(Boolean);
  if (event) places.push([event.latitude, event.longitude]);
  if (!places.length) return null;
  const range = (values) => [Math.min(...values), Math.max(...values)];
  const [south, north] = range(places.map((place) => place[0]));
  const [west, east] = range(places.map((place) => wrap(place[1] - places[0][1])));
  const latitude = (south + north) / 2;
  const narrowing = Math.max(Math.cos((latitude * Math.PI) / 180), 0.05);
  const scale = 0.8 * Math.min(width / ((east - west) * narrowing), height / (north - south), 200 * height);
  return { latitude, longitude: places[0][1] + (west + east) / 2, narrowing, scale };
}

function currentView() {
  const { width, height } = byId("map").getBoundingClientRect();
  return view ?? fittingView(width, height);
}

function drawMap() {
  const map = byId("map");
  const { width, height } = map.getBoundingClientRect();
  const shown = currentView();
  if (!shown) return map.replaceChildren(svg("text", { x: 12, y: 24 }, "No station has a position in --inventory."));
  const { latitude, longitude, narrowing, scale } = shown;
  const xOf = (degrees) => +(width / 2 + wrap(degrees - longitude) * narrowing * scale).toFixed(1);
  const yOf = (degrees) => +(height / 2 - (degrees - latitude) * scale).toFixed(1);
  const parts = [];

  const step = roundStep(90 / scale);
  const [halfWide, halfHigh] = [Math.min(width / 2 / narrowing / scale, 179), height / 2 / scale];
  for (const at of multiples(step, Math.max(latitude - halfHigh, -90), Math.min(latitude + halfHigh, 90))) {
    parts.push(svg("path", { class: "grid", d: `M0 ${yOf(at)}H${width}` }));
    if (yOf(at) < height - 30) parts.push(svg("text", { x: 3, y: yOf(at) - 3 }, `${at}°`));
  }
  for (const at of multiples(roundStep(110 / scale / narrowing), longitude - halfWide, longitude + halfWide)) {
    parts.push(svg("path", { class: "grid", d: `M${xOf(at)} 0V${height}` }));
    parts.push(svg("text", { x: xOf(at) + 3, y: height - 4 }, `${+wrap(at).toFixed(6)}°`));
  }

  let shore = "";
  for (const line of coast.lines) {
    for (let at = 0; at < line.length; at += 2) {
      const joins = at && Math.abs(wrap(line[at] - longitude) - wrap(line[at - 2] - longitude)) < 180;
      shore += `${joins ? "L" : "M"}${xOf(line[at])} ${yOf(line[at + 1])}`;
    }
  }
  parts.push(svg("path", { class: "coast", d: shore }));

  const visible = run.stations
    .filter((one) => one.place)
    .map((one) => ({ ...one, x: xOf(one.place[1]), y: yOf(one.place[0]) }))
    .filter(({ x, y }) => x >= 0 && x <= width && y >= 0 && y <= height);
  for (const state of [...STATES].reverse()) {
    const half = visible.length < 200 ? 6 : state === "ok" ? 2.2 : 4.5;
    const up = STATES.indexOf(state) < 2 ? -half : half;
    const marks = visible.filter((one) => one.state === state);
    const d = marks.map(({ x, y }) => `M${x} ${y - up}l${half} ${1.7 * up}h${-2 * half}z`).join("");
    parts.push(svg("path", { class: `station ${classOf(state)}`, d }));
  }
  const named = [];
  for (const one of visible.length <= MOST_NAMES ? visible : []) {
    if (named.some((other) => Math.abs(other.x - one.x) < 45 && Math.abs(other.y - one.y) < 12)) continue;
    named.push(one);
    parts.push(svg("text", { x: one.x + 8, y: one.y + 4 }, one.name.split(".")[1] ?? one.name));
  }

  const chosen = chosenEvent();
  const others = (run.events ?? []).filter((event) => !event.retracted && event !== chosen).reverse();
  for (const event of chosen ? [...others, chosen] : others) {
    const age = run.now_ms - event.time_ms < NEW_EVENT_MS ? "new" : "old";
    const circle = {
      "data-event": event.event_id,
      class: event === chosen ? `${age} chosen` : age,
      cx: xOf(event.longitude),
      cy: yOf(event.latitude),
      r: 4.5 + 0.45 * Math.max(event.magnitude ?? 0, 0) ** 2,
    };
    parts.push(svg("circle", circle, svg("title", {}, `${shortTime(event.time_ms)} ${size(event)}`)));
  }

  const barKm = roundStep((50 / scale) * KM_PER_DEGREE);
  parts.push(svg("path", { class: "scale", d: `M${width - 10} 20v4h${(-barKm / KM_PER_DEGREE) * scale}v-4` }));
  parts.push(svg("text", { x: width - 14, y: 18, "text-anchor": "end" }, `${+barKm.toFixed(3)} km`));
  map.replaceChildren(...parts);
}

function drawSection() {
  const figure = byId("section");
  const event = chosenEvent();
  const rows = event && section?.event_id === event.event_id ? section.rows : [];
  const note = event ? [dateAndTime(event.time_ms), size(event), depth(event) + " deep", event.event_id] : [];
  if (event?.retracted) note.push("retracted");
  if (rows.length && !section.span_s) note.push("its waveforms are no longer held");
  byId("section-note").textContent = note.filter(Boolean).join(" · ");
  if (!rows.length) return figure.replaceChildren();

  const { width, height } = figure.getBoundingClientRect();
  const [fromS, toS] = section.span_s ?? [-1, Math.max(...rows.flatMap((row) => row.picks.map((pick) => pick[1]))) + 2];
  const [left, bottom] = [118, height - 30];
  const xOf = (seconds) => left + ((seconds - fromS) / (toS - fromS)) * (width - left - 8);
  const half = bottom / rows.length / 2;
  const parts = [];
  for (const at of multiples(roundStep((45 * (toS - fromS)) / (width - left)), fromS, toS)) {
    parts.push(svg("path", { class: "grid", d: `M${xOf(at)} 0V${bottom}` }));
    parts.push(svg("text", { x: xOf(at), y: bottom + 12, "text-anchor": "middle" }, at));
  }
  parts.push(svg("text", { x: width - 8, y: height - 3, "text-anchor": "end" }, "Seconds after the origin; vertical, above 1 Hz"));
  rows.forEach((row, at) => {
    const middle = (2 * at + 1) * half;
    const envelope = row.envelope ?? [];
    let d = "";
    envelope.forEach((value, index) => {
      const x = xOf(fromS + (((index >> 1) + 0.5) / (envelope.length / 2)) * (toS - fromS));
      const joins = index && envelope[index - 1] !== GAP;
      if (value !== GAP) d += `${joins ? "L" : "M"}${x.toFixed(1)} ${(middle - (value / 127) * half).toFixed(1)}`;
    });
    parts.push(svg("path", { class: "trace", d }));
    parts.push(svg("text", { x: 0, y: middle + 4 }, row.station.replace(/\.$/, "")));
    const distance = `${row.distance_km.toFixed(row.distance_km < 10 ? 1 : 0)} km`;
    parts.push(svg("text", { x: left - 5, y: middle + 4, "text-anchor": "end" }, distance));
    for (const [phase, seconds] of row.picks.filter((pick) => pick[1] >= fromS && pick[1] <= toS)) {
      parts.push(svg("path", { class: `pick ${phase}`, d: `M${xOf(seconds)} ${middle - 0.85 * half}v${1.7 * half}` }));
    }
  });
  parts.push(svg("text", { class: "P", x: 0, y: bottom + 12 }, "| P"), svg("text", { class: "S", x: 28, y: bottom + 12 }, "| S"));
  figure.replaceChildren(...parts);
}

async function updateSection() {
  const event = chosenEvent();
  const isCurrent = section?.event_id === event?.event_id && section?.revision === event?.revision;
  if (!event || (isCurrent && section.is_finished)) return;
  const answer = await ask(`events/${encodeURIComponent(event.event_id)}`);
  if (event.event_id === chosenEvent()?.event_id) section = { ...answer, event_id: event.event_id };
  drawSection();
}

async function updateCoast() {
  const stations = run.stations.filter((one) => one.place).length;
  if (stations <= coast.stations) return;
  coast = { ...(await ask("coast")), stations };
  drawMap();
}

function draw() {
  drawEvents();
  drawStations();
  drawMap();
  drawSection();
}

function showTroubles(troubles, isLost) {
  const text = troubles.join(" ");
  if (byId("troubles").textContent !== text) byId("troubles").textContent = text;
  byId("troubles").hidden = !text;
  document.body.classList.toggle("lost", isLost);
  document.title = `${isLost ? "Lost: " : text ? "Trouble: " : ""}quakeserve live`;
}

async function poll() {
  try {
    const answer = await ask("state");
    const stations = answer.stations
      .map(([name, state, latency_s, phase, pick_ms, place, notice]) => ({ name, state, latency_s, phase, pick_ms, place, notice }))
      .sort((one, other) => STATES.indexOf(one.state) - STATES.indexOf(other.state) || (one.name < other.name ? -1 : 1));
    run = { ...answer, stations };
    heardAt = Date.now();
    showTroubles(run.troubles, false);
    byId("clock").textContent = run.now_ms ? `${dateAndTime(run.now_ms)} UTC` : "";
    byId("replay").hidden = !run.replay_speed;
    byId("replay").textContent = `Replay at ${run.replay_speed}×`;
    draw();
    await Promise.allSettled([updateSection(), updateCoast()]);
  } catch {
    const since = heardAt ? ` What you see is from ${dateAndTime(heardAt)} UTC.` : "";
    showTroubles([`Lost the run: it has ended, or cannot be reached.${since} Still trying.`], true);
  }
  setTimeout(poll, POLL_MS);
}

function zoom(factor) {
  const shown = currentView();
  if (shown) view = { ...shown, scale: Math.min(Math.max(shown.scale * factor, 1), 1e6) };
  drawMap();
}

// A press on an event chooses it, and one anywhere else drags the map.
let dragged = null;
byId("map").addEventListener("pointerdown", (press) => {
  if (press.target.dataset.event) return choose(press.target.dataset.event);
  dragged = { x: press.clientX, y: press.clientY, view: currentView() };
  byId("map").setPointerCapture(press.pointerId);
});
byId("map").addEventListener("pointermove", (move) => {
  if (!dragged?.view) return;
  const { latitude, longitude, narrowing, scale } = dragged.view;
  const [right, down] = [move.clientX - dragged.x, move.clientY - dragged.y];
  view = { ...dragged.view, latitude: latitude + down / scale, longitude: longitude - right / narrowing / scale };
  drawMap();
});
byId("map").addEventListener("lostpointercapture", () => (dragged = null));
byId("zoom-in").addEventListener("click", () => zoom(2));
byId("zoom-out").addEventListener("click", () => zoom(0.5));
byId("zoom-all").addEventListener("click", () => {
  view = null;
  drawMap();
});
for (const kind of ["click", "keydown"]) {
  byId("events").addEventListener(kind, (action) => {
    const row = action.target.closest("tr");
    if (row && (kind === "click" || action.key === "Enter")) choose(row.dataset.event);
  });
}
byId("follow").addEventListener("click", () => choose(null));
byId("filter").addEventListener("input", drawStations);
byId("more").addEventListener("click", () => {
  shownRows += ROWS_AT_ONCE;
  drawStations();
});
addEventListener("resize", draw);
poll();
