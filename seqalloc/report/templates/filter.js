"use strict";

const form = document.querySelector(".filter");
const search = form.querySelector("input");
const ledger = document.querySelector(".ledger");
const plain = (text) => text.toLowerCase().replace(/[\s-]+/g, " ").trim();

function show(status, words) {
  search.value = words;
  for (const button of form.querySelectorAll("button")) {
    button.setAttribute("aria-pressed", button.value === status);
  }
  for (const entry of ledger.querySelectorAll(".entry")) {
    const found = plain(entry.querySelector("header").textContent).includes(plain(words));
    entry.hidden = !found || (status !== "" && entry.dataset.status !== status);
  }
  for (const group of ledger.querySelectorAll(".run, .part")) {
    group.hidden = !group.querySelector(".entry:not([hidden])");
  }
  ledger.querySelector(".nothing").hidden = !!ledger.querySelector(".part:not([hidden])");
}

// The list changes length under the reader, who should stay at its head.
function refine(status) {
  const scrolledIn = ledger.getBoundingClientRect().top < form.getBoundingClientRect().bottom;
  show(status, search.value);
  if (scrolledIn) ledger.scrollIntoView();
}

// A link must reach its entry even if the filter hides it.
function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  if (target?.closest("[hidden]")) {
    show("", "");
    target.scrollIntoView();
  }
}

form.hidden = false;
form.addEventListener("submit", (event) => event.preventDefault());
search.addEventListener("input", () => refine(form.querySelector("[aria-pressed=true]").value));
addEventListener("hashchange", () => reveal(location.hash));
addEventListener("click", ({ target }) => {
  const button = target.closest(".filter button");
  const link = target.closest("a");
  if (button) refine(button.value);
  if (link?.dataset.filter) show(link.dataset.filter, "");
  if (link) reveal(link.getAttribute("href"));
});
