// Draws the ratios to the peers as bars.

const WIDTH = 860;
const LABEL_WIDTH = 330;
const BARS_WIDTH = 400;
const ROW_HEIGHT = 22;
const BAR_HEIGHT = 18;
const TOP = 44;
/** A longer bar is cut here, or the others would be too short to compare. */
const MAX_RATIO = 16;

/**
 * @param {import('./report.js').Headline[]} rows
 * @param {string} machine
 */
export function drawChart(rows, machine) {
  const scale = BARS_WIDTH / MAX_RATIO;
  const bottom = TOP + rows.length * ROW_HEIGHT;
  const bars = rows.map(({ work, peer, ratio }, index) => {
    const length = Math.round(Math.min(ratio, MAX_RATIO) * scale);
    return `  <g transform="translate(${LABEL_WIDTH} ${TOP + index * ROW_HEIGHT})">
    <text x="-10" y="14" text-anchor="end">${work}</text>
    <rect width="${length}" height="${BAR_HEIGHT}" rx="2" fill="${ratio > MAX_RATIO ? '#1d4f7c' : '#3b82c4'}"/>
    <text x="${length + 6}" y="14">${ratio.toFixed(1)}× <tspan font-size="11" fill="#666">${peer.replace(/ \d.*/, '')}</tspan></text>
  </g>`;
  });
  const peerLine = Math.round(LABEL_WIDTH + scale);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 44}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#222">
  <title>The speed of modlex as a multiple of that of its fastest peer</title>
  <rect width="100%" height="100%" fill="#fff"/>
  <text x="16" y="24" font-size="15" font-weight="bold">modlex, as a multiple of the fastest peer's speed</text>
${bars.join('\n')}
  <path d="M${peerLine} ${TOP - 6}V${bottom}" stroke="#222" stroke-dasharray="3"/>
  <text x="${peerLine}" y="${bottom + 14}" text-anchor="middle">the peer</text>
  <text x="16" y="${bottom + 34}" font-size="11" fill="#666">${machine}. The dark bars are cut short.</text>
</svg>
`;
}
