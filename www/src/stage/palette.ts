/** The colours of a picture. They match parts/theme.css. */
export interface Palette {
  paper: string;
  container: string;
  ink: string;
  muted: string;
  faint: string;
  accent: string;
  /** What the packer has in mind, such as its grid. */
  data: string;
  /** Neighbouring classes differ in lightness as well as hue, and none is near the accent. Their number is a power of two. */
  ramp: string[];
}

export const PALETTES: Record<"light" | "dark", Palette> = {
  light: {
    paper: "#f6f3ec",
    container: "#fffefb",
    ink: "#22262e",
    muted: "#5d616b",
    faint: "#c9c5ba",
    accent: "#b93d0c",
    data: "#3a6f9f",
    ramp: ["#6f9fcb", "#b4d9e6", "#5fb0a5", "#cfe3ac", "#e0b455", "#f5e3bb", "#a692c6", "#d9d3ec"],
  },
  dark: {
    paper: "#14171d",
    container: "#1c2028",
    ink: "#e9e6df",
    muted: "#a3a8b3",
    faint: "#454b57",
    accent: "#ff9461",
    data: "#86b4de",
    ramp: ["#5f92c2", "#9cc8d8", "#4fa398", "#b9d194", "#cda347", "#e3d0a5", "#9783ba", "#c3bcdd"],
  },
};

/** The same on the calm screen, whose sky takes the place of the paper. They match screen/screen.css. */
export const CALM_PALETTES: typeof PALETTES = {
  light: { ...PALETTES.light, paper: "#fdf6e7" },
  dark: { ...PALETTES.dark, paper: "#181a2e" },
};

/** Readable on every colour of both ramps. */
export const SQUARE_INK = "#161a21";

/** The red, green and blue of a colour, from 0 to 255. */
export const channels = (colour: string) => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

export function classColour({ ramp }: Palette, sizeClass: number): string {
  return ramp[((sizeClass % ramp.length) + ramp.length) % ramp.length]!;
}
