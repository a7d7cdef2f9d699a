// Shows a failure on the map and in the panel. Every answer was worked out by the verifier.
{
  const BUSIEST_SHOWN = 8;
  const FULL = 1000;
  const { normal, peak, repaired_share: repairedShare, promised_states: promisedStates, answers } = data.what_ifs;
  const chooser = find("#failure");
  const [fibers, links, tags, routers] = [".fiber", ".link", ".tag", ".router"].map((kind) => findAll(`#map ${kind}`));
  const nameOf = (shape) => shape.dataset.fail.slice(shape.dataset.fail.indexOf(" ") + 1);
  const stateButton = (state) => find(`#states [value=${state}]`);
  const band = (permille) => (permille > FULL ? "over" : permille > 800 ? "high" : permille > 500 ? "mid" : "low");
  const percent = (permille) => (permille > FULL ? `${Math.ceil(permille / 10)}%!` : `${Math.round(permille / 10)}%`);

  /** The utilisation of every link. An answer holds only the links that differ from a share of normal. */
  function utilisation(answer, state) {
    if (!answer || state === "normal") return state === "peak" ? peak : normal;
    const values = normal.map((value) => Math.round(value * (state === "repairing" ? repairedShare : 1)));
    for (let i = 0; i < answer[state].length; i += 2) values[answer[state][i]] = answer[state][i + 1];
    return values;
  }

  function fullestLinks(down, valueOf) {
    const live = links.map((_, i) => i).filter((i) => !down.includes(i));
    return live.sort((a, b) => valueOf(b) - valueOf(a)).slice(0, BUSIEST_SHOWN);
  }

  function drawMap() {
    const state = find("#states :checked").value;
    const answer = state === "normal" ? undefined : answers[chooser.value];
    const repairing = state === "repairing" ? answer : undefined;
    const values = utilisation(answer, state);
    const fullest = fullestLinks(answer?.down ?? [], (i) => values[i]);
    links.forEach((link, i) => {
      const [down, repair] = [answer?.down.includes(i), repairing?.repair_links.includes(i)];
      const look = down ? "down" : band(values[i]) + (repair ? " repair" : "");
      const busiest = answer && fullest.includes(i);
      const quiet = answer && !down && !repair && !busiest && values[i] <= FULL;
      link.setAttribute("class", `link ${look}${quiet ? " quiet" : ""}`);
      tags[i].setAttribute("class", `tag ${look}${busiest ? " busiest" : ""}`);
      tags[i].firstChild.textContent = down ? "down" : (repair ? "↻ " : "") + percent(values[i]);
    });
    for (const fiber of fibers) fiber.classList.toggle("down", Boolean(answer?.fibers.includes(nameOf(fiber))));
    for (const router of routers) {
      let [look, sign] = ["", ""];
      if (repairing && Object.hasOwn(repairing.repairs, nameOf(router))) [look, sign] = ["repair", "↻"];
      if (repairing?.losing_routers.includes(nameOf(router))) [look, sign] = ["losing", "!"];
      if (answer && router.dataset.fail === chooser.value) [look, sign] = ["down", "✕"];
      router.setAttribute("class", `router ${look}`);
      router.lastChild.textContent = sign;
    }
    if (answer) dropOverlapping(fullest.map((i) => tags[i]));
  }

  /** On a dense map, a figure that would hide a name or a fuller link's figure is left to the panel. */
  function dropOverlapping(candidates) {
    const taken = findAll("#map .name").map((name) => name.getBoundingClientRect());
    for (const tag of candidates) {
      const box = tag.getBoundingClientRect();
      const hides = (other) => box.left < other.right && other.left < box.right && box.top < other.bottom && other.top < box.bottom;
      if (taken.some(hides)) tag.classList.remove("busiest");
      else taken.push(box);
    }
  }

  function section(title, items) {
    if (!items.length) return [];
    return [element("h3", "", title), element("ul", "", ...items.map((item) => element("li", "", item)))];
  }

  function summary(answer) {
    const rows = [["normal", "Normal"], ["repairing", "Repairing"], ["converged", "Converged"]].map(([state, title]) => {
      const worst = Math.max(0, ...utilisation(answer, state));
      const meter = element("span", `meter ${band(worst)}`);
      meter.style.setProperty("--fill", `${worst / 10}%`);
      const label = promisedStates.includes(state) ? title : `${title} (not promised)`;
      return element("tr", "", element("td", "", label), element("td", "number", percent(worst), meter));
    });
    return [element("h3", "", "Worst utilisation"), element("table", "", ...rows)];
  }

  function busiest(answer) {
    const states = ["normal", "repairing", "converged"].map((state) => utilisation(answer, state));
    const worst = (i) => Math.max(states[1][i], states[2][i]);
    const cell = (value) => element("td", value > FULL ? "number bad" : "number", percent(value));
    const rows = fullestLinks(answer.down, worst).map((i) =>
      element("tr", "", element("td", "", nameOf(links[i])), ...states.map((values) => cell(values[i]))));
    const headings = ["Normal", "Repair", "Converged"].map((text) => element("th", "number", text));
    const head = element("thead", "", element("tr", "", element("th", "", "Link"), ...headings));
    return [element("h3", "", "Fullest links"), element("table", "", head, element("tbody", "", ...rows))];
  }

  function describe(name) {
    const answer = answers[name];
    const title = element("h2", "", name);
    if (!answer) {
      const command = `lightloom explain INVENTORY --fail ${name.replace(" ", ":")}`;
      return [title, element("p", "note", `This network is large, so the page holds only its worst failures. Run: ${command}`)];
    }
    const verdict = (answer.survived ? "✓ Survived" : "✕ Not survived") + (answer.promised ? "" : " (beyond the promise)");
    const repairs = Object.entries(answer.repairs).map(([router, how]) =>
      element("span", "", element("b", "", router), `: ${how}`));
    return [
      title,
      element("p", answer.survived ? "good" : "bad", element("b", "", verdict)),
      ...section("Traffic lost", answer.losses),
      ...section("Cut off", answer.cut_off ? [`${answer.cut_off}: no fiber is left, which excuses ${answer.excused_pairs} pairs`] : []),
      ...section("Fibers cut", name.startsWith("srlg ") ? answer.fibers : []),
      ...summary(answer),
      ...section(`Links down: ${answer.down.length}`, answer.down.map((i) => nameOf(links[i]))),
      ...section("Switched to the 1+1 route", answer.switched),
      ...section("Repaired at", repairs),
      ...section("Services on their backup", answer.services_switched),
      ...section("Services interrupted", answer.services_interrupted),
      ...busiest(answer),
    ];
  }

  /** Shows a failure, or with an empty name the intact network. */
  function fail(name) {
    chooser.value = name;
    const answered = Object.hasOwn(answers, name);
    stateButton("peak").disabled = answered;
    stateButton("repairing").disabled = stateButton("converged").disabled = !answered;
    if (find("#states :checked").disabled) {
      stateButton(!answered ? "peak" : promisedStates.includes("repairing") ? "repairing" : "converged").checked = true;
    }
    find("#overview").hidden = name !== "";
    find("#answer").hidden = name === "";
    find("#answer").replaceChildren(...(name ? describe(name) : []));
    drawMap();
  }

  const toggle = (shape) => fail(shape.dataset.fail === chooser.value ? "" : shape.dataset.fail);

  // The map is one stop for the Tab key; the arrow keys move within it.
  const shapes = [...fibers, ...routers, ...links];
  shapes.forEach((shape, i) => {
    shape.setAttribute("role", "button");
    shape.tabIndex = i === 0 ? 0 : -1;
    shape.addEventListener("click", () => toggle(shape));
    shape.addEventListener("keydown", (event) => {
      const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
      if (step) {
        const shown = shapes.filter((other) => other.getClientRects().length > 0);
        const next = shown.at((shown.indexOf(shape) + step) % shown.length);
        shapes.forEach((other) => { other.tabIndex = other === next ? 0 : -1; });
        next.focus();
      } else if (event.key === "Enter" || event.key === " ") {
        toggle(shape);
      } else {
        return;
      }
      event.preventDefault();
    });
  });

  // Pointing at a link shows its utilisation and the fibers under it.
  links.forEach((link, i) => {
    const route = link.dataset.route.split(" ");
    for (const [event, pointed] of Object.entries({ pointerenter: true, focus: true, pointerleave: false, blur: false })) {
      link.addEventListener(event, () => {
        tags[i].classList.toggle("pointed", pointed);
        for (const fiber of fibers) fiber.classList.toggle("under", pointed && route.includes(nameOf(fiber)));
      });
    }
  });

  for (const button of findAll("[data-show]")) {
    button.addEventListener("click", () => {
      fail(button.dataset.show);
      chooser.focus();
      scrollTo(0, 0);
    });
  }
  chooser.addEventListener("change", () => fail(chooser.value));
  find("#states").addEventListener("change", drawMap);
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") fail("");
  });
  fail(chooser.value);
}
