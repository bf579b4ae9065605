"use strict";

// The formulas of a closed part stand in <noscript>, which a browser with scripts takes for mere
// text. Building their elements only on request is most of what makes the page quick to load.
function build(root) {
  for (const waiting of root.querySelectorAll("noscript")) waiting.outerHTML = waiting.textContent;
}

function unfold(details) {
  build(details);
  details.open = true;
}

document.querySelectorAll("details[open]").forEach(build);
addEventListener("toggle", ({ target }) => target.open && build(target), true);
addEventListener("beforeprint", () => document.querySelectorAll(".fold").forEach(unfold));
