// Zooming and panning the map, by buttons, keys, Ctrl and the wheel, and dragging.
{
  const MAX_ZOOM = 16;
  const DRAG_PIXELS = 4;
  const map = find("#map");
  const { width, height } = map.viewBox.baseVal;
  const whole = { width, height };
  const view = { x: width / 2, y: height / 2, zoom: 1 };
  const clamp = (value, low, high) => Math.min(high, Math.max(low, value));

  function draw() {
    const [wide, high] = [whole.width / view.zoom, whole.height / view.zoom];
    view.x = clamp(view.x, wide / 2, whole.width - wide / 2);
    view.y = clamp(view.y, high / 2, whole.height - high / 2);
    map.setAttribute("viewBox", `${view.x - wide / 2} ${view.y - high / 2} ${wide} ${high}`);
    // Marks grow a little, so that those of a large network become legible.
    const mark = Number(map.style.getPropertyValue("--mark"));
    map.style.setProperty("--zoom", Math.min(Math.sqrt(view.zoom), 1 / mark) / view.zoom);
    map.classList.toggle("zoomed", view.zoom > 1);
    map.classList.toggle("close", view.zoom >= 3);
  }

  function zoomBy(factor, about = view) {
    const zoom = clamp(view.zoom * factor, 1, MAX_ZOOM);
    const kept = view.zoom / zoom;
    Object.assign(view, { x: about.x + (view.x - about.x) * kept, y: about.y + (view.y - about.y) * kept, zoom });
    draw();
  }

  const onMap = (x, y) => new DOMPoint(x, y).matrixTransform(map.getScreenCTM().inverse());

  find("#zoom-in").addEventListener("click", () => zoomBy(2));
  find("#zoom-out").addEventListener("click", () => zoomBy(1 / 2));
  find("#zoom-fit").addEventListener("click", () => zoomBy(0));
  map.addEventListener("keydown", (event) => {
    if (!event.ctrlKey && !event.metaKey && "+=-".includes(event.key)) zoomBy(event.key === "-" ? 1 / 2 : 2);
  });
  map.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoomBy(Math.exp(-event.deltaY / 200), onMap(event.clientX, event.clientY));
  }, { passive: false });

  let grab = null;
  map.addEventListener("pointerdown", (event) => {
    grab = { x: event.clientX, y: event.clientY, point: onMap(event.clientX, event.clientY) };
  });
  map.addEventListener("pointermove", (event) => {
    if (!grab || !event.buttons || view.zoom === 1) return;
    if (Math.hypot(event.clientX - grab.x, event.clientY - grab.y) > DRAG_PIXELS) map.setPointerCapture(event.pointerId);
    if (!map.hasPointerCapture(event.pointerId)) return;
    const now = onMap(event.clientX, event.clientY);
    view.x -= now.x - grab.point.x;
    view.y -= now.y - grab.point.y;
    draw();
  });

  // The view follows the keyboard's focus.
  for (const layer of map.children) {
    layer.addEventListener("keyup", ({ target }) => {
      const box = target.getBoundingClientRect();
      const { x, y } = onMap(box.x + box.width / 2, box.y + box.height / 2);
      Object.assign(view, { x, y });
      draw();
    });
  }

  for (const box of findAll("[data-layer]")) {
    box.addEventListener("change", () => map.classList.toggle(`no-${box.dataset.layer}`, !box.checked));
  }
}
