/** `npm run bench [single] [sweeps] [page] [memory]`: the solver beside SciPy, as ratios from one run. */
import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { build } from 'vite';
import { type Baseline, findPython, timeBaseline } from './baseline.ts';
import { BAND, MEMORY_CASES, SINGLE_FREQUENCY_HZ, SWEEPS, median, referencePlate } from './cases.ts';
import { timeSweepInChromium } from './in-chromium.ts';
import { timeCursorMoves, timeFirstCurves } from './in-studio.ts';
import type { Timing } from './timing.ts';

const TARGET_RATIO = 5;
const FRAME_SECONDS = 0.016;
const MEMORY_TARGET_BYTES = 2e9;
/** The points of the band at which the baseline is timed. */
const SAMPLED_POINTS = [20, 60, 100, 140, 180];

const cores = availableParallelism();
const inSeconds = (seconds: number): string => `${seconds.toPrecision(3)} s`;

function inNode(kind: string, name: string): Timing & { peakBytes: number } {
  return JSON.parse(
    execFileSync(process.execPath, ['dist/bench/node/in-node.js', kind, name], { encoding: 'utf8' }),
  );
}

/** A ratio means nothing unless both sides found the same modes. */
function disagreementDeg(baseline: Baseline, timing: Timing, points: readonly number[]): number {
  const apart = baseline.eigenvalues.flatMap((values, i) =>
    values.map((value) =>
      Math.min(...timing.eigenvalues[points[i]].map((own) => Math.abs(Math.atan(own) - Math.atan(value)))),
    ),
  );
  const worst = (Math.max(...apart) * 180) / Math.PI;
  if (!(worst < 0.1)) throw new Error(`The solver and the baseline differ by ${worst}°.`);
  return worst;
}

function compare(label: string, timing: Timing, baselineSeconds: number, degrees: number): void {
  const ratio = baselineSeconds / timing.seconds;
  console.log(
    `  ${label.padEnd(18)} ${inSeconds(timing.seconds)}, ${ratio.toFixed(1)} times faster${ratio < TARGET_RATIO ? ' (BELOW TARGET)' : ''}; ` +
      `first run ${inSeconds(timing.firstSeconds)}; angles agree to ${degrees.toExponential(0)}°`,
  );
}

function single(): void {
  const baseline = timeBaseline(findPython(), 'qz', referencePlate(), [SINGLE_FREQUENCY_HZ]);
  console.log(`\nplate-1112 at one frequency, from mesh to modes`);
  console.log(
    `  SciPy eig(X, R)    ${inSeconds(baseline.seconds[0])} (OpenBLAS kernel: ${baseline.kernel ?? 'NONE, so this is no fair baseline'})`,
  );
  for (const [label, name] of [
    ['Node', 'symmetric'],
    ['Node, no symmetry', 'whole'],
  ]) {
    const timing = inNode('single', name);
    compare(label, timing, baseline.seconds[0], disagreementDeg(baseline, timing, [0]));
  }
}

async function sweeps(): Promise<void> {
  const frequenciesHz = SAMPLED_POINTS.map(
    (point) => BAND.fromHz + ((BAND.toHz - BAND.fromHz) * point) / (BAND.points - 1),
  );
  for (const [name, mesh] of Object.entries(SWEEPS)) {
    const baseline = timeBaseline(findPython(), 'arpack', mesh(), frequenciesHz);
    const each = baseline.seconds.reduce((sum, seconds) => sum + seconds) / frequenciesHz.length;
    const whole = (each * BAND.points) / cores;
    const node = inNode('sweep', name);
    const browser = await timeSweepInChromium(mesh());
    console.log(`\n${name}: ${node.unknowns} unknowns, ${BAND.points} points, from mesh to curves`);
    console.log(
      `  SciPy LU + ARPACK  ${inSeconds(whole)} = ${inSeconds(each)} × ${BAND.points} / ${cores} cores (OpenBLAS kernel: ${baseline.kernel ?? 'NONE'})`,
    );
    compare('Node', node, whole, disagreementDeg(baseline, node, SAMPLED_POINTS));
    compare(
      `Chromium ${browser.version.split('.')[0]}`,
      browser,
      whole,
      disagreementDeg(baseline, browser, SAMPLED_POINTS),
    );
    console.log(`  A cursor move      ${(1e3 * median(browser.cursorSeconds)).toFixed(1)} ms in Chromium`);
    for (const [stage, seconds] of Object.entries(node.secondsByStage)) {
      console.log(`    ${((100 * seconds) / node.seconds).toFixed(0).padStart(3)} % ${stage}`);
    }
  }
}

async function page(): Promise<void> {
  const [own, other] = await timeFirstCurves(process.env.OTHER_SITE);
  const beside = other ? `, ${(own / other).toFixed(2)} of the other site's ${inSeconds(other)}` : '';
  console.log(`\nFirst curves after opening the studio: ${inSeconds(own)}${beside}`);
  const examples = ['plate-60x40', 'dipole'];
  const inFrames = (seconds: number): string =>
    `${(1e3 * seconds).toFixed(1)} ms (${(seconds / FRAME_SECONDS).toFixed(2)} of a frame)`;
  for (const [i, { drawn, inDrag, followed }] of (await timeCursorMoves(examples)).entries()) {
    console.log(`Main-thread work for a cursor move on ${examples[i]}`);
    console.log(`  until the cursor is drawn: ${inFrames(drawn)}`);
    console.log(`  in a drag, with all that follows: ${inFrames(inDrag)}`);
    console.log(`  on its own, with all that follows: ${inFrames(followed)}`);
  }
}

function memory(): void {
  console.log('\nPeak resident memory of the whole process, with no symmetry');
  for (const name of Object.keys(MEMORY_CASES)) {
    const { unknowns, peakBytes, seconds } = inNode('memory', name);
    const share = (peakBytes / MEMORY_TARGET_BYTES).toFixed(2);
    console.log(
      `  ${name.padEnd(18)} ${unknowns} unknowns: ${(peakBytes / 1e6).toFixed(0)} MB, ${share} of 2 GB, in ${inSeconds(seconds)}`,
    );
  }
}

const parts: Record<string, () => void | Promise<void>> = { single, sweeps, page, memory };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
try {
  if (!chosen.every((name) => Object.hasOwn(parts, name)))
    throw new Error(`The benchmark's parts are ${Object.keys(parts).join(', ')}.`);
  console.log(`${cpus()[0]?.model}, ${cores} cores, Node ${process.versions.node}`);
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr: 'bench/in-node.ts', target: 'node20', outDir: 'dist/bench/node' },
  });
  for (const name of chosen) await parts[name]();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
