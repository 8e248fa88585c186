import { beamFigures } from "./beam";
import { columnFigures } from "./columns";
import type { Figure } from "./figure";
import { longestFigures } from "./longest";
import { pauseFigures } from "./pauses";
import { shaftFigures } from "./shafts";
import { sharingFigures } from "./sharing";
import { sizeFigures } from "./size";

export const GROUPS: Record<string, () => Figure[]> = {
  columns: columnFigures,
  beam: beamFigures,
  shafts: shaftFigures,
  pauses: pauseFigures,
  sharing: sharingFigures,
  size: sizeFigures,
  longest: longestFigures,
};
