// Text enters the page only as text nodes, so no name can become markup.

/** @param {string} id @returns {HTMLElement} */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/**
 * @param {string} tag @param {string} className @param {...(string | Node)} children
 * @returns {HTMLElement}
 */
export function element(tag, className, ...children) {
  const created = document.createElement(tag);
  created.className = className;
  created.append(...children);
  return created;
}

/**
 * For a button that appears or changes under the pointer: the second half of a double click was not
 * meant for it.
 * @param {HTMLElement} button @param {() => void} action @returns {void}
 */
export function onSingleClick(button, action) {
  button.addEventListener("click", ({ detail }) => detail > 1 || action());
}

/** @param {string} text @param {() => void} action @returns {HTMLElement} */
export function buttonFor(text, action) {
  const created = element("button", "", text);
  onSingleClick(created, action);
  return created;
}

/**
 * @param {string} tag @param {Record<string, string | number>} attributes
 * @param {...(string | Node)} children @returns {SVGElement}
 */
export function svgElement(tag, attributes, ...children) {
  const created = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, `${value}`);
  created.append(...children);
  return created;
}

/**
 * Scrolls one box, and never the page, until the item is in sight.
 * @param {Element | null} box @param {Element | null | undefined} item @returns {void}
 */
export function reveal(box, item) {
  if (!box || !item) return;
  const outer = box.getBoundingClientRect();
  const inner = item.getBoundingClientRect();
  const margin = Math.min(24, outer.height / 4);
  if (inner.top < outer.top + margin || inner.bottom > outer.bottom - margin) {
    box.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
  }
  if (inner.width < outer.width && (inner.left < outer.left || inner.right > outer.right)) {
    box.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
  }
}
