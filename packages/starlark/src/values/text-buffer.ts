import { allocate, checkSize } from "../runtime/limits";

const PIECES_PER_CHUNK = 1024;

/** Builds a string within the size limit. Plain `+=` would keep every small piece alive until the end. */
export class TextBuffer {
  private done = "";
  private pieces: string[] = [];
  private size = 0;

  add(piece: string): void {
    checkSize((this.size += piece.length), "string");
    if (this.pieces.push(piece) < PIECES_PER_CHUNK) return;
    this.done += this.pieces.join("");
    this.pieces = [];
  }

  finish(): string {
    allocate(this.size, "string");
    return this.done + this.pieces.join("");
  }
}
