// The plots against the step. Each is a function that takes the latest history.
import { PALETTE } from "./colours.js";
import { count, element, number } from "./panel.js";

export function energyPlot() {
  const draw = plot("energies", 210, { kinetic: PALETTE[1], potential: PALETTE[0], total: "#e6ebf2" }, {});
  return ({ step, kinetic, potential }) => draw([step, kinetic, potential, kinetic.map((energy, k) => energy + potential[k])]);
}

export function ratePlot() {
  const draw = plot("rate", 130, { rate: PALETTE[3] }, { range: (_, low, high) => [0, 1.15 * high || 1] });
  return ({ step, rate }) => draw([step, rate]);
}

function plot(id, height, lines, scale) {
  const holder = element(id);
  const axis = {
    stroke: "#93a1b5",
    font: "11px system-ui, sans-serif",
    grid: { stroke: "#1f2838", width: 1 },
    ticks: { show: false },
    values: (_, ticks) => ticks.map((tick) => number(tick, 5)),
  };
  const chart = new uPlot({
    width: holder.clientWidth,
    height,
    scales: { x: { time: false }, y: scale },
    axes: [{ ...axis, size: 24 }, { ...axis, size: 52 }],
    cursor: { drag: { x: false }, y: false },
    series: [
      { label: "step", value: (_, step) => step == null ? "" : count(step) },
      ...Object.entries(lines).map(([label, stroke]) => (
        { label, stroke, width: 1.5, spanGaps: true, points: { show: false }, value: (_, value) => value == null ? "" : number(value, 5) })),
    ],
  }, [], holder);
  new ResizeObserver(() => chart.setSize({ width: holder.clientWidth, height })).observe(holder);
  return (columns) => {
    chart.setData(columns);
    // Unless the pointer asks for another, the legend shows the latest values.
    if (chart.cursor.idx == null && columns[0].length) chart.setLegend({ idx: columns[0].length - 1 });
    holder.dataset.points = columns[0].length;
  };
}
