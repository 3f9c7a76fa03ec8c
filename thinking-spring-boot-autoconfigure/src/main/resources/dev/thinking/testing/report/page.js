// Adds search, filters, sorting and copying to a page that is complete without them. It writes only text, never markup.
(() => {
  'use strict';

  // Opening more matches than this would make typing slow.
  const MOST_OPENED = 300;

  const byId = (id) => document.getElementById(id);
  const all = (selector, root = document) => Array.from(root.querySelectorAll(selector));
  const search = byId('search');
  const tag = byId('tag');
  const sort = byId('sort');
  const statuses = all('#tallies li').map((item) => item.dataset.status);
  const chosen = new Set();

  // The tree is indexed on first use, so that a large page opens without that work.
  let tree;
  const index = () => tree ??= {
    failures: all('#failures .test').map(readTest),
    packages: all('.package').map((element) => readGroup(element, all('.class', element).map(readClass))),
  };

  function readTest(element, position) {
    // In the tree, a failure is a link to its details.
    const card = element.id ? element : byId(element.firstElementChild.getAttribute('href').slice(1));
    const what = card.querySelector('.what');
    return {
      element,
      position,
      name: what.querySelector('.name').textContent,
      text: `${what.textContent} ${card.querySelector('.id').textContent}`.toLowerCase(),
      tags: all('.tag', what).map((label) => label.textContent),
      status: card.classList[1],
      rank: statuses.indexOf(card.classList[1]),
      time: Number(card.dataset.time),
    };
  }

  function readClass(element, position) {
    const group = readGroup(element, all('.test', element).map(readTest));
    const title = element.querySelector('.what').textContent.toLowerCase();
    group.children.forEach((test) => test.text += ` ${title}`);
    return { ...group, position, time: Number(element.dataset.time) };
  }

  function readGroup(element, children) {
    return {
      element,
      children,
      name: element.querySelector('.name').textContent,
      rank: children.reduce((worst, child) => Math.min(worst, child.rank), statuses.length),
      time: children.reduce((sum, child) => sum + child.time, 0),
    };
  }

  function show(element, visible) {
    if (element.hidden === visible) element.hidden = !visible;
  }

  // Opens a group for a filter, and puts it back as the reader had it afterwards.
  function openForFilter(group, open) {
    if (open) {
      group.wasOpen ??= group.element.open;
      group.element.open = true;
    } else if (group.wasOpen !== undefined) {
      group.element.open = group.wasOpen;
      group.wasOpen = undefined;
    }
  }

  function filter() {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const wantedTag = tag.value;
    const active = words.length > 0 || wantedTag !== '' || chosen.size > 0;
    const { failures, packages } = index();
    const classes = packages.flatMap((group) => group.children);
    const matching = new Set();
    let total = 0;
    for (const group of classes) {
      group.matches = 0;
      for (const test of group.children) {
        const matches = (chosen.size === 0 || chosen.has(test.status))
          && (wantedTag === '' || test.tags.includes(wantedTag))
          && words.every((word) => test.text.includes(word));
        show(test.element, matches);
        total++;
        if (matches) {
          group.matches++;
          matching.add(test.element.id || test.element.firstElementChild.getAttribute('href').slice(1));
        }
      }
    }
    for (const group of classes) {
      show(group.element, !active || group.matches > 0);
      openForFilter(group, active && group.matches > 0 && matching.size <= MOST_OPENED);
    }
    for (const group of packages) {
      show(group.element, group.children.some((child) => !child.element.hidden));
      openForFilter(group, active);
    }
    failures.forEach((test) => show(test.element, matching.has(test.element.id)));
    if (failures.length > 0) show(byId('failures'), failures.some((test) => !test.element.hidden));
    all('#tallies button').forEach((button) => {
      button.setAttribute('aria-pressed', chosen.has(button.parentElement.dataset.status));
    });
    show(byId('filtered'), active);
    byId('matches').textContent = `${matching.size.toLocaleString('en')} of ${total.toLocaleString('en')} tests match`;
  }

  function reset() {
    search.value = '';
    tag.value = '';
    chosen.clear();
    filter();
  }

  function reorder() {
    const collator = new Intl.Collator(undefined, { numeric: true });
    const compare = {
      '': () => 0,
      name: (a, b) => collator.compare(a.name, b.name),
      time: (a, b) => b.time - a.time,
      status: (a, b) => a.rank - b.rank,
    }[sort.value];
    // The index keeps the first order, and the sort is stable.
    const arrange = (items) => {
      for (const item of [...items].sort(compare)) {
        item.element.parentElement.append(item.element);
        if (item.children) arrange(item.children);
      }
    };
    arrange(index().failures);
    arrange(index().packages);
  }

  function reveal(hash) {
    const target = byId(hash.slice(1));
    if (!target) return;
    if (target.closest('[hidden]')) reset();
    for (let details = target.closest('details'); details; details = details.parentElement.closest('details')) {
      details.open = true;
    }
    target.scrollIntoView();
    target.querySelector(':scope > summary, :scope > a')?.focus({ preventScroll: true });
  }

  function button(...content) {
    const element = document.createElement('button');
    element.type = 'button';
    element.append(...content);
    return element;
  }

  async function copy(code, trigger) {
    getSelection().selectAllChildren(code);
    try {
      await navigator.clipboard.writeText(code.textContent);
      trigger.textContent = 'Copied';
    } catch {
      // Browsers offer no clipboard to a page that is served over plain HTTP.
      trigger.textContent = 'Selected';
    }
    setTimeout(() => trigger.textContent = 'Copy', 2000);
  }

  for (const item of all('#tallies li')) {
    const toggle = item.appendChild(button(...item.childNodes));
    toggle.setAttribute('aria-pressed', false);
    toggle.title = 'Filter by this status';
    toggle.addEventListener('click', () => {
      if (!chosen.delete(item.dataset.status)) chosen.add(item.dataset.status);
      filter();
    });
  }
  for (const code of all('.rerun code')) {
    const trigger = code.parentElement.appendChild(button('Copy'));
    trigger.addEventListener('click', () => copy(code, trigger));
  }
  for (const time of all('time')) {
    time.title = time.textContent;
    time.textContent = new Date(time.dateTime).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  }
  // Known only at the end of the page, but wanted at its start.
  if (byId('left-out')) document.querySelector('header').append(byId('left-out'));

  search.addEventListener('input', filter);
  tag.addEventListener('change', filter);
  sort.addEventListener('change', reorder);
  byId('reset').addEventListener('click', () => {
    reset();
    search.focus();
  });
  addEventListener('hashchange', () => reveal(location.hash));
  addEventListener('click', (event) => {
    // A link to where the address already points changes no hash.
    if (event.target.closest('a')?.getAttribute('href') === location.hash) reveal(location.hash);
  });
  addEventListener('keydown', (event) => {
    if (event.key === '/' && event.target !== search && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      search.focus();
    } else if (event.key === 'Escape' && !byId('filtered').hidden) {
      reset();
    }
  });

  show(tag, tag.options.length > 1);
  show(byId('tools'), true);
  reveal(location.hash);
})();
