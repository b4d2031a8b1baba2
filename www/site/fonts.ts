// Asks for the site's fonts before the lesson is first laid out, as each one that comes later has
// that long page laid out again. Preload links would do it too, but fail in a page opened from disk.

document.fonts.forEach((face) => {
  // The browser reports a font that is missing, and the page falls back on another.
  face.load().catch(() => {});
});
