// Reads a dialog as it is drawn. Nothing here changes a value: the tests click and type.

const isVisible = (element) => element.checkVisibility();
const all = (parent, selector) => [...parent.querySelectorAll(selector)];
const shown = (parent, selector) => all(parent, selector).filter(isVisible);
const text = (element) => element?.textContent.replace(/\s+/g, " ").trim() ?? "";
const scroller = (root) => all(root, ".form").find((form) => !form.closest(".side-drawer"));
const frames = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

// KNIME 5.8 draws a tick box or a switch as inputs in labels, and later versions as buttons.
const boxes = (parent) => all(parent, "label:has(input), [role=radio], [role=checkbox]");
const ticked = (parent) => boxes(parent).filter((box) => box.matches("[aria-checked=true], :has(:checked)"));

/** By kind of control: how to know it, what it offers, and what it holds. The first match counts. */
const KINDS = {
  TWIN_LIST: [".twinlist", (list) => [all(list, "[role=option]"), all(all(list, "[role=listbox]")[1], "[role=option]")]],
  COMBO_BOX: [".multiselect", (box) => [all(box, ".boxes"), all(box, ".tag")]],
  DROP_DOWN: [".dropdown", (list) => [all(list, "[role=option]"), all(list, "[aria-haspopup=listbox]")]],
  SWITCH: ["[role=radiogroup]", (group) => [boxes(group), ticked(group)]],
  TICK_BOXES: [".checkboxes", (group) => [boxes(group), ticked(group)]],
  TICK_BOX: [".checkbox-input", (box) => [[], ticked(box)]],
  FILE: [".flex-row:has(button) input"],
  NUMBER: ["input[type=number], input[role=spinbutton]"],
  TEXT: ["input[type=text], textarea"],
};

function describe(element) {
  const label = text(element.querySelector("label, [role=checkbox]"));
  for (const [kind, [selector, read]] of Object.entries(KINDS)) {
    const input = element.querySelector(selector);
    if (input) {
      const [offered, chosen] = read?.(input).map((elements) => elements.map(text)) ?? [[], [input.value]];
      return { label, kind, offered, chosen, element };
    }
  }
  return { label, kind: "UNKNOWN", offered: [], chosen: [], element };
}

export const isDrawn = (root) => root.querySelector(".form .vertical-layout") !== null;

export const controls = (root) =>
  shown(scroller(root), ".vertical-layout > *")
    .filter((element) => !element.querySelector(".vertical-layout, .inline-message") && element.offsetHeight > 0)
    .filter((element) => !element.matches(".section, .inline-message"))
    .map(describe);

const find = (parent, selector, wanted) =>
  all(parent, selector).find((element) => (wanted === null || text(element) === wanted) && isVisible(element));

export const shows = (root, selector, wanted) => find(root, selector, wanted) !== undefined;

/** Twin lists draw only the entries that are in sight, so they are scrolled through. */
async function search(parent, selector, wanted) {
  for (const list of find(parent, selector, wanted) ? [] : shown(parent, "[role=listbox], .explorer *")) {
    for (let top = 0; list.clientHeight > 0 && top < list.scrollHeight && !find(parent, selector, wanted); top += list.clientHeight) {
      list.scrollTop = top;
      await frames();
    }
  }
  return find(parent, selector, wanted);
}

/** Scrolls a match into sight, within a control or else anywhere, and says where to click it. */
export async function reach(root, control, selector, wanted) {
  const parent = control ?? root;
  if (!(await search(parent, selector, wanted))) {
    return { obstacle: `there are only ${JSON.stringify(shown(parent, selector).map(text))}` };
  }
  for (const mayScroll of [true, false]) {
    const element = find(parent, selector, wanted);
    const box = element.getBoundingClientRect();
    const [x, y] = [box.left + box.width / 2, box.top + box.height / 2].map(Math.round);
    const hit = root.elementFromPoint(x, y);
    if (element.contains(hit)) {
      return { x, y };
    } else if (!mayScroll) {
      return { obstacle: `it is covered by '${text(hit)}'` };
    }
    element.scrollIntoView({ block: "center" });
    await frames();
  }
}

export const texts = (root, selector) =>
  shown(root, selector).map((element) => element.innerText.replace(/\s*\n\s*/g, ": ").trim());

/** Whatever reaches past the panel's edge, or is cut off within a label or a switch. */
export function overflowing(root) {
  const form = scroller(root);
  const edge = form.getBoundingClientRect().left + form.clientWidth;
  const isCut = (element) => element.matches(".control-header label, h3, [role=radiogroup] span") && element.scrollWidth > element.clientWidth + 1;
  return shown(form, ":not(svg *, [role=listbox] *, [aria-haspopup=listbox] *)")
    .filter((element) => element.getBoundingClientRect().right > edge + 1 || isCut(element))
    .map(text);
}

/** The height in pixels that the dialog needs. */
export function height(root) {
  const before = root.host.style.height;
  root.host.style.height = "0";
  const needed = scroller(root).scrollHeight;
  root.host.style.height = before;
  return needed;
}
