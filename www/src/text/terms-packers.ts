/** The glossary's chapter on the packers, by the algorithm's id. */
import type { Entry } from "./entry";

export const PACKERS = {
  "recursive-shelf": {
    name: "Recursive Shelf",
    means:
      "Fekete and Hoffmann's packer for a fixed container, which keeps large, medium and small squares apart and puts the small ones on shelves.",
    mention: /\bRecursive Shelf\b/,
  },
  "recursive-shelf-printed": {
    name: "Recursive Shelf, as printed",
    means:
      "Recursive Shelf with its rules as we read them in the paper, kept to show a sequence on which they miss 11/32.",
    mention: /\bRecursive Shelf,? \(?as printed\)?/,
  },
  "recursive-shelf-first-repair": {
    name: "Recursive Shelf, first repair",
    means:
      "Recursive Shelf with our first repair of the printed rules, which passed 100 million tests and still misses 11/32.",
    mention: /\bRecursive Shelf, first repair/,
  },
  "hybrid-shelf": {
    name: "Hybrid Shelf",
    means:
      "Brian Brubach's packer for a fixed container, which fills several shelves with small squares side by side at an even pace.",
    mention: /\bHybrid Shelf\b/,
  },
  "fixed-brick": {
    name: "Brick (the packer)",
    means:
      "Januszewski and Lassak's packer for a fixed container, which gives each square a rectangle of its own by halving larger ones.",
    mention: /\bBrick\b/,
  },
  "dynamic-brick": {
    name: "Dynamic Brick",
    means:
      "Fekete and Hoffmann's packer for a growing container, which gives each square a rectangle of its own, and doubles its space when none is free.",
    mention: /\bDynamic Brick\b/,
  },
  "dynamic-staircase": {
    name: "Dynamic Staircase",
    means:
      "Our own packer for a growing container, which plans on a small grid and looks up the safest place for each square in a table.",
    mention: /\bDynamic Staircase\b/,
  },
  "dynamic-greedy": {
    name: "Dynamic Greedy",
    means:
      "A packer that puts each square wherever the container grows least right now, with no thought for later.",
    mention: /\bDynamic Greedy\b/,
  },
  "bottom-left": {
    name: "Bottom Left",
    means: "A packer that puts each square as low as it can, and then as far left.",
    mention: /\bBottom Left\b/,
  },
  "next-fit-shelf": {
    name: "Next Fit Shelf",
    means:
      "A packer that fills one row from left to right, then starts another above it and never goes back.",
    mention: /\bNext Fit Shelf\b/,
  },
  "moon-moser": {
    name: "Moon–Moser",
    means: "A packer that sees all squares first, sorts them from large to small, and lays them in rows.",
    mention: /\bMoon[-–]Moser\b/,
  },
  ceiling: {
    name: "Ceiling Packing",
    means: "The rule for medium squares: along the top edge from the left, and then down the right edge.",
    mention: /\bCeiling Packing\b/,
  },
} satisfies Record<string, Entry>;
