import type { FrameReader } from "../record/frame-reader.ts"
import type { Output } from "./output.ts"

/** Writes the lines of one format. */
export interface Layout {
  /** Appends a record and its line break. The frame's header has been read. */
  write(frame: FrameReader, out: Output): void
}
