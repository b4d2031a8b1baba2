/** These say what is shown, and where playback stands. */
const SESSION_ATTRIBUTES = [
  "a",
  "b",
  "structure",
  "unit",
  "steps",
  "seed",
  "state",
  "event",
  "pick",
  "practice",
  "seaweeds",
  "hide-scores",
  "density",
] as const;

/** The attributes that say how a session is shown, and leave the session itself alone. */
const OPTION_ATTRIBUTES = [
  "views",
  "controls",
  "hide",
  "details",
  "square",
  "wrap",
  "readonly",
  "fill",
  "autoplay",
  "loop",
  "speed",
  "theme",
  "window",
  "site",
] as const;

export const ATTRIBUTES = [...SESSION_ATTRIBUTES, ...OPTION_ATTRIBUTES];
export type Attribute = (typeof ATTRIBUTES)[number];
