/** Each with the value that it has where nothing sets it. */
const INHERITED = {
  color: '',
  fill: 'rgb(0, 0, 0)',
  'fill-opacity': '1',
  stroke: 'none',
  'stroke-width': '1px',
  'stroke-opacity': '1',
  'stroke-dasharray': 'none',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'paint-order': 'normal',
  'shape-rendering': 'auto',
  'font-family': '',
  'font-size': '',
  'font-style': 'normal',
  'font-weight': '400',
  'text-anchor': 'start',
  'dominant-baseline': 'auto',
  direction: 'ltr',
  visibility: 'visible',
};
const OWN = {
  opacity: '1',
  'stop-color': 'rgb(0, 0, 0)',
  'text-decoration': 'none',
  'unicode-bidi': 'normal',
  'vector-effect': 'none',
};

const FOR_THE_PAGE = /^(class|style|role|tabindex|aria-.*|data-.*)$/;

/** Drawing programs know neither newer colour notations nor, always, `rgba()`. */
function plainColour(colour: string): [rgb: string, opacity: number] {
  const context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  return [`rgb(${red}, ${green}, ${blue})`, alpha / 255];
}

function inlineStyle(copy: Element, style: CSSStyleDeclaration, parent?: CSSStyleDeclaration) {
  for (const [name, initial] of Object.entries({ ...INHERITED, ...OWN })) {
    const value = style.getPropertyValue(name);
    const implied = parent && name in INHERITED ? parent.getPropertyValue(name) : initial;
    if (value === implied || value === '') copy.removeAttribute(name);
    else copy.setAttribute(name, value);
  }
  for (const paint of ['fill', 'stroke']) {
    const colour = copy.getAttribute(paint) ?? '';
    if (!/^(?!rgb\(|url\()\w+\(/.test(colour)) continue;
    const [rgb, opacity] = plainColour(colour);
    copy.setAttribute(paint, opacity === 0 ? 'none' : rgb);
    const combined = opacity * Number(style.getPropertyValue(`${paint}-opacity`));
    if (opacity < 1) copy.setAttribute(`${paint}-opacity`, combined.toFixed(2));
  }
}

/** A transform that a style sheet gave, whatever its origin, as an attribute. */
function inlineTransform(copy: Element, element: SVGGraphicsElement) {
  const [own, outer] = [element.getScreenCTM(), (element.parentNode as SVGGraphicsElement).getScreenCTM()];
  if (!own || !outer) return;
  const { a, b, c, d, e, f } = outer.inverse().multiply(own);
  copy.setAttribute('transform', `matrix(${[a, b, c, d, e, f].map((n) => Number(n.toFixed(3))).join(' ')})`);
}

/** A copy that looks the same without the page's style sheets. What is hidden is left out, as is a legend. */
export function styledCopy(element: Element, parent?: CSSStyleDeclaration): Element {
  const style = getComputedStyle(element);
  const copy = element.cloneNode() as Element;
  for (const name of copy.getAttributeNames()) if (FOR_THE_PAGE.test(name)) copy.removeAttribute(name);
  inlineStyle(copy, style, parent);
  const isMoved = style.transform !== 'none' && !element.hasAttribute('transform');
  if (isMoved && element instanceof SVGGraphicsElement && parent) inlineTransform(copy, element);

  for (const child of element.childNodes) {
    if (child instanceof SVGGraphicsElement && !(child instanceof SVGDefsElement)) {
      const { display, visibility } = getComputedStyle(child);
      if (display === 'none' || visibility === 'hidden' || 'figureKey' in child.dataset) continue;
    }
    if (child instanceof SVGTitleElement || !(child instanceof Element)) copy.append(child.cloneNode(true));
    else copy.append(styledCopy(child, style));
  }
  return copy;
}
