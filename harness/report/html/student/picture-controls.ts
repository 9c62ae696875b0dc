const KEY_STEP = 0.2;
const FRAME_MILLISECONDS = 140;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const input = (figure: Element, selector: string): HTMLInputElement => figure.querySelector(selector)!;

/** Zooms and pans the tiles of a figure together, by changing their view boxes. */
function enableZoom(figure: HTMLElement): void {
  const views = [...figure.querySelectorAll("svg")];
  if (!views[0]) return;
  const { width, height } = views[0].viewBox.baseVal;
  const zoom = input(figure, ".zoom");
  const factor = (): number => 2 ** zoom.valueAsNumber;
  let [x, y] = [0.5, 0.5];

  /** Moves by a share of what is in view. */
  const pan = (right: number, down: number): void => {
    const share = 1 / factor();
    const inside = (centre: number): number => Math.min(1 - share / 2, Math.max(share / 2, centre));
    [x, y] = [inside(x + right * share), inside(y + down * share)];
    const box = [
      Math.round((x - share / 2) * width),
      Math.round((y - share / 2) * height),
      width * share,
      height * share,
    ];
    for (const view of views) view.setAttribute("viewBox", box.join(" "));
  };
  const applyZoom = (): void => {
    figure.classList.toggle("zoomed", factor() > 1);
    zoom.ariaValueText = figure.querySelector(".factor")!.textContent = `${factor()}×`;
    for (const view of views) view.tabIndex = factor() > 1 ? 0 : -1;
    pan(0, 0);
  };
  zoom.addEventListener("input", applyZoom);

  for (const view of views) {
    let last: PointerEvent | undefined;
    view.addEventListener("click", (event) => {
      if (factor() > 1) return;
      const frame = view.getBoundingClientRect();
      [x, y] = [(event.clientX - frame.left) / frame.width, (event.clientY - frame.top) / frame.height];
      zoom.value = "3";
      applyZoom();
    });
    view.addEventListener("pointerdown", (event) => {
      last = event;
      view.setPointerCapture(event.pointerId);
    });
    view.addEventListener("pointermove", (event) => {
      if (!last || !view.hasPointerCapture(event.pointerId)) return;
      pan((last.clientX - event.clientX) / view.clientWidth, (last.clientY - event.clientY) / view.clientHeight);
      last = event;
    });
    view.addEventListener("keydown", (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow) return;
      event.preventDefault();
      pan(arrow[0] * KEY_STEP, arrow[1] * KEY_STEP);
    });
  }
}

function enableSlider(figure: HTMLElement): void {
  const [overlay, wipe] = [input(figure, ".overlay"), input(figure, ".wipe")];
  overlay.addEventListener("change", () => figure.classList.toggle("overlaid", overlay.checked));
  wipe.addEventListener("input", () => figure.style.setProperty("--wipe", `${wipe.value}%`));
}

function enableAnimation(figure: HTMLElement): void {
  const reel = JSON.parse(figure.dataset.reel!) as [label: string, expected: string, actual: string][];
  const [frame, button] = [input(figure, "input"), figure.querySelector("button")!];
  let timer: number | undefined;

  const show = (): void => {
    const [label, expected, actual] = reel[frame.valueAsNumber]!;
    frame.ariaValueText = figure.querySelector(".frame-label")!.textContent = label;
    figure.querySelector(".expected use")?.setAttribute("href", expected);
    figure.querySelector(".actual use")?.setAttribute("href", actual);
  };
  const advance = (): void => {
    frame.valueAsNumber = (frame.valueAsNumber + 1) % reel.length;
    show();
  };
  const play = (playing: boolean): void => {
    clearInterval(timer);
    timer = playing ? window.setInterval(advance, FRAME_MILLISECONDS) : undefined;
    button.textContent = playing ? "Pause" : "Play";
  };
  button.addEventListener("click", () => play(timer === undefined));
  frame.addEventListener("input", () => {
    play(false);
    show();
  });
}

export function enablePictureControls(root: ParentNode): void {
  for (const figure of root.querySelectorAll<HTMLElement>("figure.pictures")) {
    enableZoom(figure);
    enableSlider(figure);
  }
  root.querySelectorAll<HTMLElement>("figure.animation").forEach(enableAnimation);
}
