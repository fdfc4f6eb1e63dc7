const { timeline, hotspots } = JSON.parse(document.getElementById('chart-data').textContent);
const PALETTE = [
  '#4e79a7',
  '#f28e2b',
  '#59a14f',
  '#e15759',
  '#76b7b2',
  '#edc948',
  '#b07aa1',
  '#ff9da7',
  '#9c755f',
  '#a0cbe8',
  '#8cd17d',
  '#d37295',
];
const LABEL_CHARACTERS = 26;

const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(name).trim();
const shortened = (path) => (path.length > LABEL_CHARACTERS ? `…${path.slice(1 - LABEL_CHARACTERS)}` : path);

function drawBars(id, data, options) {
  const canvas = document.getElementById(id);
  if (!canvas) return;
  Chart.getChart(canvas)?.destroy();
  new Chart(canvas, { type: 'bar', data, options: { animation: false, maintainAspectRatio: false, ...options } });
}

function drawTimeline() {
  const datasets = timeline.series.map(({ name, shares }, i) => ({
    label: name,
    data: shares,
    backgroundColor: i === timeline.series.length - 1 ? colour('--line') : PALETTE[i % PALETTE.length],
  }));
  drawBars(
    'timeline',
    { labels: timeline.periods, datasets },
    {
      scales: {
        x: { stacked: true, grid: { display: false } },
        y: { stacked: true, max: 100, ticks: { callback: (value) => `${value}%` } },
      },
      plugins: {
        legend: { position: 'bottom', labels: { boxWidth: 12 } },
        tooltip: {
          callbacks: {
            label: ({ dataset, raw, dataIndex }) =>
              `${dataset.label}: ${raw}% of ${timeline.totals[dataIndex]} commits`,
          },
        },
      },
    },
  );
}

function drawHotspots() {
  const datasets = [
    { label: 'Reverted or fixed', data: hotspots.map(({ setbacks }) => setbacks), backgroundColor: colour('--high') },
    {
      label: 'Other changes',
      data: hotspots.map(({ changes, setbacks }) => changes - setbacks),
      backgroundColor: colour('--accent'),
    },
  ];
  drawBars(
    'hotspot-bars',
    { labels: hotspots.map(({ path }) => path), datasets },
    {
      indexAxis: 'y',
      scales: {
        x: { stacked: true, ticks: { precision: 0 } },
        y: {
          stacked: true,
          grid: { display: false },
          ticks: { autoSkip: false, callback: (i) => shortened(hotspots[i].path) },
        },
      },
      plugins: { legend: { position: 'bottom', labels: { boxWidth: 12 } } },
    },
  );
}

function draw() {
  Chart.defaults.color = colour('--muted');
  Chart.defaults.borderColor = colour('--line');
  drawTimeline();
  drawHotspots();
}

draw();
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', draw);
