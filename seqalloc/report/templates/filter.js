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
  const count = (group) => group.querySelectorAll(".entry:not([hidden])").length;
  const total = count(ledger);
  const filtered = !!ledger.querySelector(".entry[hidden]");
  for (const part of ledger.querySelectorAll(".part")) {
    const [all, matches] = part.querySelectorAll("summary .note");
    [all.hidden, matches.hidden, matches.textContent] = [filtered, !filtered, `${count(part)} found`];
    part.open = false;
    if (total <= ledger.dataset.mostOpen && !part.hidden) unfold(part);
  }
  ledger.querySelector(".nothing").hidden = total > 0;
}

// The list changes length under the reader, who should stay at its head.
function refine(status) {
  const scrolledIn = ledger.getBoundingClientRect().top < form.getBoundingClientRect().bottom;
  show(status, search.value);
  if (scrolledIn) ledger.scrollIntoView();
}

// A link must reach its entry, even if that is closed or the filter hides it.
function reveal(hash) {
  const target = document.getElementById(hash.slice(1).replace(/%3A/gi, ":"));
  if (!target) return;
  if (target.closest("[hidden]")) show("", "");
  const fold = target.closest("details");
  if (fold) unfold(fold);
  target.scrollIntoView();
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
document.fonts.ready.then(() => reveal(location.hash));
