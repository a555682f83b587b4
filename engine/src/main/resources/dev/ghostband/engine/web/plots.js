// The plots: any column of the run's tables, and the rate.
import { PALETTE } from "./colours.js";
import { count, element, number, offer, spellRange } from "./panel.js";
import { readJson } from "./server.js";

const NOT_PLOTTED = ["step", "stage", "wall"];
const MOST_RATES = 1000;

export class Plots {
  #plots = ["kinetic", "potential"].map((preferred, k) => (
    { preferred, menu: element(`column-${k}`), readout: element(`value-${k}`), draw: chart(`plot-${k}`, 150, PALETTE[k]) }));
  #step = null;
  #queue = Promise.resolve();
  #isQueued = false;

  constructor() {
    this.#plots.forEach(({ menu }) => menu.onchange = () => this.refresh());
  }

  /** `step` is the player's place. Calls that come while one waits are joined with it. */
  refresh(step = this.#step) {
    this.#step = step;
    if (!this.#isQueued) {
      this.#isQueued = true;
      // A failure is for the status to report.
      this.#queue = this.#queue.then(() => this.#load()).catch(() => {});
    }
    return this.#queue;
  }

  async #load() {
    this.#isQueued = false;
    const step = this.#step;
    const { tables } = await readJson("tables");
    const queries = new Map(tables.flatMap(({ name, id, columns }) => columns.flatMap((column, at) => (
      NOT_PLOTTED.includes(column) ? [] : [[name === "stats" ? column : `${name}: ${column}`, `plot?table=${id}&column=${at}`]]))));
    await Promise.all(this.#plots.map(async ({ preferred, menu, readout, draw }) => {
      offer(menu, [...queries.keys()], preferred);
      const plot = queries.has(menu.value) && await readJson(queries.get(menu.value) + (step == null ? "" : `&step=${step}`));
      if (!plot) return;
      const value = plot.against === "step" ? number(plot.value ?? NaN, 7) : `against ${plot.against},`;
      readout.textContent = plot.step == null ? "no row yet" : `${value} at step ${count(plot.step)}`;
      draw(plot, plot.against === "step" ? step : null);
    }));
  }
}

export function ratePlot() {
  const draw = chart("rate", 110, PALETTE[2], { range: (_, low, high) => [0, 1.15 * high || 1] });
  let points = [];
  return ({ step, rate }) => {
    if (rate) points = [...points.filter(([earlier]) => earlier < step).slice(-MOST_RATES), [step, rate]];
    draw({ against: "step", x: points.map(([x]) => x), y: points.map(([, y]) => y) });
  };
}

function chart(id, height, stroke, scale = {}) {
  const holder = element(id);
  let marks = [];
  const axis = {
    stroke: "#93a1b5",
    font: "11px system-ui, sans-serif",
    grid: { stroke: "#1f2838", width: 1 },
    ticks: { show: false },
    values: (_, ticks) => ticks.map((tick) => spellRange([tick, tick + ticks.at(-1) - ticks[0]])[0]),
  };
  const spell = (_, value) => value == null ? "" : number(value, 7);
  const plot = new uPlot({
    width: holder.clientWidth,
    height,
    scales: { x: { time: false }, y: scale },
    axes: [{ ...axis, size: 24, space: 70 }, { ...axis, size: 66 }],
    cursor: { drag: { x: false }, y: false },
    series: [{ label: "x", value: spell }, { label: "y", stroke, width: 1.5, value: spell, points: { show: ({ data }) => data[0].length < 30 } }],
    hooks: { draw: [(drawn) => marks.forEach((mark) => drawMark(drawn, ...mark))] },
  }, [[], []], holder);
  new ResizeObserver(() => plot.setSize({ width: holder.clientWidth, height })).observe(holder);
  return ({ x, y, stages = [] }, place = null) => {
    marks = [...stages.map(([name, step]) => [step, "#93a1b5", name]), ...(place == null ? [] : [[place, "#ffffff", ""]])];
    plot.setData([x, y]);
    Object.assign(holder.dataset, { points: x.length, first: x[0] });
  };
}

function drawMark(plot, step, fillStyle, label) {
  const { ctx, bbox } = plot;
  const left = plot.valToPos(step, "x", true);
  ctx.save();
  Object.assign(ctx, { fillStyle, textAlign: "left", textBaseline: "top" }).fillRect(left, bbox.top, devicePixelRatio, bbox.height);
  ctx.fillText(label, left + 4 * devicePixelRatio, bbox.top);
  ctx.restore();
}
