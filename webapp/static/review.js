// The review page: a queue of items, their cards fetched ahead, and a key for each action.
"use strict";

const AHEAD = 3; // cards that are fetched before they are asked for
const element = (id) => document.getElementById(id);

function startReview(root) {
  const queue = JSON.parse(element("queue").textContent);
  const isBlind = "blind" in root.dataset;
  const form = element("judge");
  const cards = new Map(); // a place in the queue -> the promise of its card
  const unsaved = new Map(); // an item -> why its label was not stored
  let saving = Promise.resolve(); // labels are sent one after another, so the last one stands
  let pending = 0;
  let place = 0;
  let shown = null; // the place whose card is on the screen
  let isScored = false;

  async function ask(route, fields, method = "GET") {
    const data = new URLSearchParams(fields);
    if (method === "POST") data.set("csrfmiddlewaretoken", form.csrfmiddlewaretoken.value);
    const response = await (method === "POST"
      ? fetch(route, {method, body: data})
      : fetch(`${route}?${data}`));
    const reply = await response.json();
    if (!response.ok) throw new Error(reply.error);
    return reply;
  }

  function cardAt(index) {
    if (!cards.has(index)) {
      const card = ask("card.json", {item: queue[index].item});
      card.catch(() => cards.delete(index));
      cards.set(index, card);
    }
    return cards.get(index);
  }

  async function show(index) {
    place = Math.max(0, Math.min(index, queue.length - 1));
    const wanted = place;
    shown = null;
    delete root.dataset.shown;
    view("card");
    refresh();
    if (!isBlind) history.replaceState(null, "", `#${queue[place].name}`);
    try {
      const {html} = await cardAt(wanted);
      if (wanted !== place) return;
      element("card").innerHTML = html; // the server has escaped it
      root.dataset.shown = shown = wanted;
    } catch (error) {
      if (wanted === place) element("card").textContent = `It could not be shown: ${error.message}`;
    }
    for (const kept of cards.keys()) if (Math.abs(kept - place) > 20) cards.delete(kept);
    queue.slice(place + 1, place + 1 + AHEAD).forEach((_, step) => cardAt(place + 1 + step));
  }

  function view(name) {
    for (const id of ["card", "sheet", "score"]) element(id).hidden = id !== name;
    document.querySelector("[data-key='s']").setAttribute("aria-pressed", name === "sheet");
  }

  function refresh() {
    const done = queue.filter((entry) => entry.label).length;
    document.querySelector("progress").value = done;
    element("progress").textContent =
      `${place + 1} of ${queue.length} · ${done} labelled${pending ? " · saving" : ""}`;
    root.dataset.pending = pending;
    for (const button of form.querySelectorAll("[data-label]")) {
      button.setAttribute("aria-pressed", button.dataset.label === queue[place].label);
    }
    element("trouble").hidden = !unsaved.size;
    element("trouble").textContent = [...unsaved.values()].join("\n");
  }

  // Send the current item's label, if one is given, with the class and the note that were typed.
  function save(label = "") {
    const [entry, number] = [queue[place], place + 1];
    const fields = {item: entry.item, label, class: form.class?.value ?? "", note: form.note?.value ?? ""};
    if (!label && !fields.class && !fields.note.trim()) return;
    const before = entry.label;
    entry.label = label || before;
    form.reset();
    pending += 1;
    saving = saving.then(async () => {
      try {
        await ask("label.json", fields, "POST");
        unsaved.delete(entry.item);
        cards.delete(number - 1); // its card names the latest judgement
      } catch (error) {
        entry.label = before;
        const note = fields.note ? ` The note was: ${fields.note}` : "";
        unsaved.set(entry.item, `Number ${number} was not saved. ${error.message}${note}`);
      }
      pending -= 1;
      refresh();
    });
  }

  function move(index) {
    save();
    element("finished").hidden = true;
    show(index);
  }

  function judge(label) {
    if (shown !== place || element("card").hidden || isScored) return; // never label the unseen
    save(label);
    if (place + 1 < queue.length) return show(place + 1);
    refresh();
    if (isBlind) score();
    else element("finished").hidden = false;
  }

  async function score() {
    save();
    await saving;
    const lines = queue.filter((entry) => entry.label).map(({label, item}) => `${label} ${item}`);
    try {
      element("score").innerHTML = (await ask("score.json", {answers: lines.join("\n")}, "POST")).html;
      isScored = true; // what follows would not be blind
    } catch (error) {
      element("score").textContent = `It could not be scored: ${error.message}`;
    }
    view("score");
  }

  function toggleSheet() {
    if (!element("sheet").hidden) return view("card");
    element("sheet").replaceChildren(...queue.map(thumbnail));
    view("sheet");
    element("sheet").children[place].focus();
  }

  function thumbnail(entry, index) {
    const button = Object.assign(document.createElement("button"), {className: entry.label ?? ""});
    const picture = Object.assign(new Image(220, 110), {loading: "lazy", alt: ""});
    picture.src = `thumbnail.svg?${new URLSearchParams({item: entry.item})}`;
    button.append(picture, [index + 1, entry.name, entry.label].filter(Boolean).join(" · "));
    button.addEventListener("click", () => move(index));
    return button;
  }

  // A table must hold the labels that are still on their way.
  async function download(link) {
    save();
    await saving;
    Object.assign(document.createElement("a"), {href: link.href, download: ""}).click();
  }

  const actions = {
    j: () => move(place + 1),
    k: () => move(place - 1),
    s: toggleSheet,
    f: () => isBlind && score(),
    d: () => download(document.querySelector("[data-key='d']")),
    c: () => form.class?.focus(),
    t: () => form.note?.focus(),
  };
  Object.assign(actions, {arrowright: actions.j, arrowleft: actions.k});
  for (const button of form.querySelectorAll("[data-label]")) {
    actions[button.dataset.key] = () => judge(button.dataset.label);
  }
  for (const control of document.querySelectorAll("button[data-key]")) {
    control.addEventListener("click", () => actions[control.dataset.key]());
  }
  for (const link of document.querySelectorAll("a[href^='/export/']")) {
    link.addEventListener("click", (event) => {
      event.preventDefault();
      download(link);
    });
  }
  form.addEventListener("submit", (event) => event.preventDefault());
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target.matches("input, select")) {
      if (!form.contains(event.target) || !["Enter", "Escape"].includes(event.key)) return;
      event.preventDefault();
      return event.target.blur();
    }
    const action = actions[event.key.toLowerCase()];
    // A key that is held down moves on, but labels only once.
    if (!action || (event.repeat && action !== actions.j && action !== actions.k)) return;
    event.preventDefault();
    action();
  });
  addEventListener("beforeunload", (event) => {
    if (pending || unsaved.size) event.preventDefault();
  });

  const named = queue.findIndex((entry) => `#${entry.name}` === location.hash);
  show(named >= 0 ? named : queue.findIndex((entry) => !entry.label));
}

if (element("review")) startReview(element("review"));
