// The page reads and links without this script, which adds the filter and opens what a link leads to.
"use strict";
(() => {
  const all = (selector, within = document) => Array.from(within.querySelectorAll(selector));
  const targetOf = (link) => document.getElementById(link.getAttribute("href").slice(1));
  const filter = document.getElementById("filter");
  const status = document.getElementById("matches");

  // A nonterminal is found by its name or a token in its diagram. What is about it shows and hides with it.
  function makeIndex() {
    const tokens = new Map(all("#token-list tbody tr").map((row) =>
      [row.id || row, {names: [row.cells[0].textContent.toLowerCase()], elements: [row]}]));
    const rules = new Map(all(".rule").map((card) => {
      const used = all(".literal, .token", card).map((box) => tokens.get(targetOf(box).id).names[0]);
      return [card.id, {names: [card.querySelector("h3").textContent.toLowerCase(), ...used], elements: [card]}];
    }));
    for (const element of all("[data-of]"))
      rules.get(element.dataset.of).elements.push(element);
    return {rules, tokens};
  }

  function showMatches(entries, query) {
    let count = 0;
    for (const entry of entries.values()) {
      const hidden = !entry.names.some((name) => name.includes(query));
      count += !hidden;
      if (entry.elements[0].hidden !== hidden)
        for (const element of entry.elements)
          element.hidden = hidden;
    }
    return count;
  }

  let index;
  function applyFilter() {
    index = index || makeIndex();
    const query = filter.value.trim().toLowerCase();
    const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
    const rules = showMatches(index.rules, query), tokens = showMatches(index.tokens, query);
    status.textContent = query ? `${counted(rules, "nonterminal")}, ${counted(tokens, "token")}` : "";
  }

  function clearFilter() {
    filter.value = "";
    applyFilter();
  }

  function reveal(target) {
    if (target?.closest("[hidden]"))
      clearFilter();
    const fold = target?.closest("details");
    if (fold)
      fold.open = true;
  }

  function revealLocation() {
    const target = document.getElementById(location.hash.slice(1));
    reveal(target);
    target?.scrollIntoView();
  }

  // A long set is in the file once, and is copied to wherever it is opened.
  function fillSet(fold) {
    const link = fold.querySelector(":scope > .same");
    link?.replaceWith(targetOf(link).textContent);
  }

  filter.hidden = false;
  filter.addEventListener("input", () => {
    const inView = all("section").findLast((section) => section.getBoundingClientRect().top < innerHeight / 4);
    applyFilter();
    inView?.scrollIntoView();
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape" && event.target === filter) {
      clearFilter();
    } else if (event.key === "/" && event.target !== filter && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      filter.focus();
    }
  });
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]");
    if (link)
      reveal(targetOf(link));
  });
  document.addEventListener("toggle", (event) => fillSet(event.target), true);
  addEventListener("hashchange", () => reveal(document.querySelector(":target")));
  if (location.hash)
    revealLocation();

  // Paper cannot be clicked, so folded lists open. A conflict prints as the reader left it.
  let openedForPrint = [];
  addEventListener("beforeprint", () => {
    openedForPrint = all(":not(.text) > details:not([open], .conflict)");
    for (const fold of openedForPrint) {
      fillSet(fold);
      fold.open = true;
    }
  });
  addEventListener("afterprint", () => openedForPrint.forEach((fold) => { fold.open = false; }));
})();
