import { one } from "./page.js";

/** Runs a figure's mechanism, with a button to pause it and a slider to turn it by hand. */
export function mountMotion(
  figure: HTMLElement,
  period: number,
  signal: AbortSignal,
  show: (phase: number) => void,
): void {
  const [button, scrubber] = [one<HTMLButtonElement>(".play", figure), one<HTMLInputElement>(".scrubber", figure)];
  let playing = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  let visible = false;
  let frame = 0;

  function run(): void {
    cancelAnimationFrame(frame);
    button.setAttribute("aria-pressed", String(playing));
    if (!playing || !visible) return;
    const [start, began] = [scrubber.valueAsNumber, performance.now()];
    frame = requestAnimationFrame(function advance() {
      frame = requestAnimationFrame(advance);
      const phase = (start + (performance.now() - began) / 1000 / period) % 1;
      scrubber.value = String(phase);
      show(phase);
    });
  }

  button.disabled = scrubber.disabled = false;
  button.addEventListener("click", () => {
    playing = !playing;
    run();
  });
  scrubber.addEventListener("input", () => {
    playing = false;
    run();
    show(scrubber.valueAsNumber);
  });
  const observer = new IntersectionObserver((entries) => {
    visible = entries.at(-1)?.isIntersecting ?? false;
    run();
  });
  observer.observe(figure);
  signal.addEventListener("abort", () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
  });
}
