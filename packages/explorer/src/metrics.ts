// The worker sizes nodes with no way to measure text, so the page draws them in a font of fixed width.
export const TITLE_SIZE = 14;
export const CAPTION_SIZE = 12;
export const TITLE_WIDTH = TITLE_SIZE * 0.61;
export const CAPTION_WIDTH = CAPTION_SIZE * 0.61;
export const LINE_HEIGHT = 16;
export const NODE_PADDING = 16;
