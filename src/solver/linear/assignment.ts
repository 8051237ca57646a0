import { type Matrix, transpose } from './matrix.ts';

/** Shortest augmenting paths with potentials (the Hungarian method), for no more rows than columns. */
function assignEveryRow({ rows, columns, data }: Matrix): number[] {
  const rowPotential = new Float64Array(rows);
  const columnPotential = new Float64Array(columns);
  const owner = new Int32Array(columns).fill(-1);
  const columnOf: number[] = Array.from({ length: rows }, () => -1);
  const distance = new Float64Array(columns);
  const reachedFrom = new Int32Array(columns);
  const visited = new Uint8Array(columns);
  for (let start = 0; start < rows; start++) {
    distance.fill(Infinity);
    visited.fill(0);
    let row = start;
    let column = -1;
    let length = 0;
    while (row >= 0) {
      column = -1;
      for (let j = 0; j < columns; j++) {
        if (visited[j]) continue;
        const through = length - data[row * columns + j] - rowPotential[row] - columnPotential[j];
        if (through < distance[j]) {
          distance[j] = through;
          reachedFrom[j] = row;
        }
        if (column < 0 || distance[j] < distance[column]) column = j;
      }
      length = distance[column];
      visited[column] = 1;
      row = owner[column];
    }
    rowPotential[start] += length;
    for (let j = 0; j < columns; j++) {
      if (!visited[j] || j === column) continue;
      rowPotential[owner[j]] += length - distance[j];
      columnPotential[j] -= length - distance[j];
    }
    while (column >= 0) {
      const from = reachedFrom[column];
      owner[column] = from;
      [column, columnOf[from]] = [columnOf[from], column];
    }
  }
  return columnOf;
}

/** Each row's best column, if no two rows want the same one. That is the usual case, and cannot be bettered. */
function uncontested({ rows, columns, data }: Matrix): number[] | null {
  const choices: number[] = [];
  for (let row = 0; row < rows; row++) {
    let best = 0;
    for (let j = 0; j < columns; j++) {
      if (!Number.isFinite(data[row * columns + j]))
        throw new Error('Modes could not be compared: a score is not finite.');
      if (data[row * columns + j] > data[row * columns + best]) best = j;
    }
    choices.push(best);
  }
  return columns > 0 && new Set(choices).size === rows ? choices : null;
}

/** Pairs rows with columns for the greatest total of the (finite) scores. A row left over gets −1. */
export function bestAssignment(scores: Matrix): number[] {
  const plain = uncontested(scores);
  if (plain) return plain;
  if (scores.rows <= scores.columns) return assignEveryRow(scores);
  const columnOf: number[] = Array.from({ length: scores.rows }, () => -1);
  assignEveryRow(transpose(scores)).forEach((row, column) => (columnOf[row] = column));
  return columnOf;
}
