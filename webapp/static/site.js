// The pages work without this file, apart from their figures.
"use strict";

// Fill each [data-plot] slot of a section from the Bokeh document at its data-figures address.
async function drawFigures(section, address) {
  const ticket = (section.ticket = Symbol());
  const status = section.querySelector("[data-status]");
  section.dataset.state = "loading";
  try {
    const response = await fetch(address);
    const reply = await response.json();
    if (!response.ok) throw new Error(reply.error);
    // One drawing at a time, and only for the latest choice.
    await section.drawing;
    if (ticket !== section.ticket) return;
    section.drawing = embed(section, reply);
    await section.drawing;
    offerDownloads(section, address, reply.slots);
    status.textContent = reply.note;
    section.dataset.state = "ready";
  } catch (error) {
    section.drawing = null;
    status.textContent = `The figures could not be drawn: ${error.message}`;
    section.dataset.state = "failed";
  }
}

async function embed(section, {doc, slots}) {
  for (const view of section.views ?? []) view.remove();
  const roots = {};
  for (const slot of section.querySelectorAll("[data-plot]")) {
    const id = slots[slot.dataset.plot];
    slot.closest("figure").hidden = !id;
    if (id) roots[id] = slot;
  }
  const item = {docid: "doc", roots, root_ids: doc.roots.map((root) => root.id)};
  const [views] = await Bokeh.embed.embed_items({doc}, [item]);
  section.views = [...views];
  // A finger on a figure should scroll the page, until its owner picks a tool.
  if (matchMedia("(pointer: coarse)").matches) {
    // The views include the plots' parts, such as axes, which have no toolbar.
    for (const {model} of section.views) if (model.toolbar) model.toolbar.active_drag = null;
  }
}

// Under each plot, links to it as a file, with the same options.
function offerDownloads(section, address, slots) {
  for (const old of section.querySelectorAll(".files")) old.remove();
  for (const slot of section.querySelectorAll("[data-plot]")) {
    const name = slot.dataset.plot;
    if (!slots[name]) continue;
    const files = Object.assign(document.createElement("div"), {className: "files"});
    for (const form of ["pdf", "svg"]) {
      const link = Object.assign(document.createElement("a"), {textContent: form.toUpperCase()});
      link.href = address.replace(".json", `/${name}.${form}`);
      link.setAttribute("aria-label", `This figure as ${form.toUpperCase()}`);
      files.append(link);
    }
    slot.after(files);
  }
}

// Figures take their options from the page's address, so that a link shows the same ones.
function draw(section) {
  const address = section.dataset.figures;
  drawFigures(section, address.includes("?") ? address : address + location.search);
}

for (const section of document.querySelectorAll("[data-figures]")) draw(section);

for (const form of document.querySelectorAll("form[data-controls]")) {
  form.addEventListener("change", ({target: {name, value}}) => {
    const set = (address) => {
      const url = new URL(address);
      url.searchParams.set(name, value);
      return url;
    };
    history.replaceState(null, "", set(location.href));
    for (const link of document.querySelectorAll("a[data-follows], [data-follows] a[href*='?']")) {
      link.href = set(link.href);
    }
    for (const input of document.querySelectorAll(`input[type="hidden"][name="${name}"]`)) {
      input.value = value;
    }
    for (const twin of document.querySelectorAll(`[data-controls] select[name="${name}"]`)) {
      twin.value = value;
    }
    const users = document.querySelectorAll(`[data-uses~="${name}"]`);
    for (const section of new Set([form.closest("[data-figures]"), ...users])) draw(section);
  });
}

// Leave out empty fields and join repeated ones, so that a link to a selection stays short.
for (const form of document.querySelectorAll("form[data-tidy]")) {
  form.addEventListener("formdata", ({formData}) => {
    for (const name of new Set(formData.keys())) {
      const value = formData.getAll(name).join(",");
      if (value === "") formData.delete(name);
      else formData.set(name, value);
    }
  });
}

// Browsers offer the clipboard only on HTTPS and on one's own machine.
for (const button of document.querySelectorAll("button[data-copy]")) {
  button.hidden = !navigator.clipboard;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(document.getElementById(button.dataset.copy).textContent);
    button.textContent = "Copied";
  });
}

for (const editor of document.querySelectorAll("textarea")) {
  editor.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) editor.form.requestSubmit();
  });
}

// On a narrow screen the results come before a long form, unless the form has a mistake.
if (matchMedia("(max-width: 900px)").matches) {
  for (const panel of document.querySelectorAll("details[data-fold]")) {
    panel.open = panel.querySelector(".error") !== null;
  }
}

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") {
    for (const menu of document.querySelectorAll("details.menu[open]")) {
      menu.open = false;
      menu.querySelector("summary").focus();
    }
  }
});
