// Elements are built only here, and a string is only ever text.

/** `h("p.note", { title, onclick }, ...children)`. Attributes and children that are null or false are left out. */
export function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value != null && value !== false) element.setAttribute(name, value === true ? "" : value);
  }
  return fill(element, children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return element;
}

export function button(kind, onclick, ...children) {
  return h(`button.${kind}`, { type: "button", onclick }, children);
}

export function sentence(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
