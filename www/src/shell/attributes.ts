/** Turns the element's attributes, and changes to them, into scenes. */
import { DEFAULT_SCENE, readSettings, withDependents, type Scene } from "../model/scene";

type Name = keyof Scene;

export class Attributes {
  private changed = new Set<Name>();

  constructor(private element: HTMLElement) {}

  noteChange(name: Name): void {
    this.changed.add(name);
  }

  /** A setting of `scene`, or what its attribute will make of it if that has changed and is yet to be read. */
  current(name: Name, scene: Scene): Scene[Name] {
    if (!this.changed.has(name)) return scene[name];
    try {
      const given = readSettings((each) => (each === name ? this.element.getAttribute(name) : undefined));
      return given[name] ?? DEFAULT_SCENE[name];
    } catch {
      // A bad value will leave the scene as it is.
      return scene[name];
    }
  }

  /** The settings that the attributes name. Throws on a bad value. */
  readAll(): Partial<Scene> {
    this.changed.clear();
    return readSettings((name) => this.element.getAttribute(name));
  }

  /** The names of the attributes that changed since the last reading, and `scene` after those changes. */
  readChanges(scene: Scene): { names: Name[]; scene: Scene } {
    const names = [...this.changed];
    if (!names.length) return { names, scene };
    const given = { ...DEFAULT_SCENE, ...this.readAll() };
    if (names.includes("mode") || names.includes("assignment")) return { names, scene: given };
    // A story that no attribute asked for gives way to whatever one does ask for.
    const isUnasked = scene.mode === "story" && given.mode !== "story";
    if (isUnasked && names.some((name) => name !== "theme")) return { names, scene: given };
    const settings = Object.fromEntries(names.flatMap(withDependents).map((name) => [name, given[name]]));
    return { names, scene: { ...scene, ...settings } };
  }
}
