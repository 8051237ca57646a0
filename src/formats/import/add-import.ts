import type { DesignDocument } from '../../design/document.ts';
import { METRES_PER_UNIT } from '../../design/units.ts';
import { scaledPart } from '../common/scale-part.ts';

/** The metal and ports of an imported mesh or drawing, added to a design. An empty design takes its band too. */
export function withImport(design: DesignDocument, imported: DesignDocument): DesignDocument {
  const taken = new Set([...design.parts, ...design.ports, ...design.loads].map(({ id }) => id));
  const freshId = (wanted: string): string => {
    let id = wanted;
    for (let suffix = 2; taken.has(id); suffix++) id = `${wanted}_${suffix}`;
    taken.add(id);
    return id;
  };
  const factor = METRES_PER_UNIT[imported.lengthUnit] / METRES_PER_UNIT[design.lengthUnit];
  const partIds = new Map(imported.parts.map(({ id = 'part' }) => [id, freshId(id)]));
  const parts = imported.parts.map((part) => ({
    ...scaledPart(part, factor),
    id: partIds.get(part.id ?? 'part'),
  }));
  const ports = imported.ports.map((port) => {
    const at = 'part' in port.at ? { ...port.at, part: partIds.get(port.at.part) ?? port.at.part } : port.at;
    return { ...port, id: freshId(port.id ?? 'port'), at };
  });
  return {
    ...design,
    parts: [...design.parts, ...parts],
    ports: [...design.ports, ...ports],
    band: design.parts.length === 0 ? imported.band : design.band,
  };
}
