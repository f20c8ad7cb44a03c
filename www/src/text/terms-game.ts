/** The glossary's chapter on the game and its score. */
import type { Entry } from "./entry";
import { SKETCHES } from "./sketches";

export const GAME = {
  packer: {
    name: "Packer",
    means:
      "The algorithm, or player, that must find a place for each square as it arrives, and may never move it again.",
    mention: /\bpackers?\b/i,
  },
  adversary: {
    name: "Adversary",
    means:
      "The packer's opponent, who chooses the size of each square so as to waste as much room as possible.",
    mention: /\badversar(y|ies)\b/i,
  },
  online: {
    name: "Online",
    means: "Placing each square at once and for good, without knowing which squares come next.",
    mention: /\bonline\b/i,
  },
  offline: {
    name: "Offline",
    means: "Seeing all the squares before placing any, which makes packing much easier.",
    mention: /\boffline\b/i,
  },
  side: {
    name: "Side",
    means: "The size of a square, given as the length of one edge: side 2 has four times the area of side 1.",
  },
  container: {
    name: "Container",
    means: "The square box, drawn with the strongest line, that has to hold all the squares.",
    mention: /\bcontainers?\b/i,
    sketch: SKETCHES.container,
  },
  fixed: {
    name: "Fixed container",
    means: "A box that keeps its size, so the question is how much goes in before a square finds no place.",
    mention: /\bfixed container\b/i,
  },
  growing: {
    name: "Growing container",
    means:
      "A box that grows from its bottom left corner just enough to hold every square, so the question is how full it stays.",
    mention: /\bgrowing container\b/i,
    sketch: SKETCHES.growth,
  },
  full: {
    name: "Full",
    means: "The share of the container that squares cover; its technical name is density.",
    mention: /(?<=%\s)full\b/,
    sketch: SKETCHES.full,
  },
  density: {
    name: "Density",
    means: "How full the container is: the area of the squares divided by the area of the container.",
    mention: /\bdensit(y|ies)\b/i,
    sketch: SKETCHES.full,
  },
  refused: {
    name: "Refused",
    means:
      "The packer's rules found no place for this square, so it stays out, even if you can see a gap that would hold it.",
    mention: /\brefus(ed|es?|als?)\b/i,
    sketch: SKETCHES.refused,
  },
  illegal: {
    name: "Illegal",
    means: "Put where it overlaps another square, or sticks out of the container, by however little.",
  },
  offered: {
    name: "Area offered",
    means:
      "The area of all squares sent up to and including the first refused one, as a share of the container.",
    mention: /\barea offered\b/i,
  },
  promise: {
    name: "Promise",
    means:
      "What a packer achieves whatever squares arrive: it keeps a growing container at least this full, or refuses nothing until a fixed one would be fuller than this.",
    mention: /\b(promise[sd]?|guarantee[sd]?)\b/i,
  },
  limit: {
    name: "Limit",
    means:
      "No online packer can promise more than this, because some sequence of squares defeats every one of them.",
  },
  cited: {
    name: "Known figure",
    means: "A figure that comes from examples or from other people's research, and that is not proved here.",
  },
  lowest: {
    name: "Lowest so far",
    means: "The least full that the container has been after any square; a promise has to hold even then.",
  },
  worstCase: {
    name: "Worst case",
    means: "A sequence of squares chosen to make a packer do as badly as it can.",
    mention: /\bworst[- ]cases?\b/i,
  },
  optimum: {
    name: "Optimum",
    means:
      "The smallest container that could hold the same squares, if you knew them all beforehand and arranged them perfectly.",
    mention: /\boptim(um|al)\b/i,
    sketch: SKETCHES.optimum,
  },
  ratio: {
    name: "Competitive ratio",
    means:
      "The container's side divided by the smallest side that could hold the same squares: 1 is perfect, and 2 is twice as wide as needed.",
    mention: /\b(competitive ratio|competitive|ratio)\b/i,
    sketch: SKETCHES.optimum,
  },
  par: { name: "Par", means: "The score to aim for in a level, as in golf." },
  eps: {
    name: "eps",
    means: "A hair's breadth, one millionth: 1/4+eps is a side just above 1/4.",
    mention: /\beps\b/,
  },
  paper: {
    name: "The research paper",
    means:
      "“Online Square-into-Square Packing” (2017), the research article by Sándor Fekete and Hella-Franziska Hoffmann on which this playground is built.",
    mention: /\b[Tt]he (research )?paper\b|\bFekete (and|&) Hoffmann\b/,
  },
} satisfies Record<string, Entry>;
