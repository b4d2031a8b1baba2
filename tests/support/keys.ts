// The keys that move the caret in text, which differ on a Mac.

const isMac = process.platform === "darwin";

export const HOME = isMac ? "Meta+ArrowLeft" : "Home";
export const END = isMac ? "Meta+ArrowRight" : "End";
export const TEXT_START = isMac ? "Meta+ArrowUp" : "Control+Home";
export const TEXT_END = isMac ? "Meta+ArrowDown" : "Control+End";
