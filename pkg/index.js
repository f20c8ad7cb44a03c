export { default, initSync, algorithms, pack, readSides, Packer, Adversary } from "./squarely.js";
