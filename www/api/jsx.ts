// <all-scores> in React's TSX. These types name none of React's, so they do no harm without it.

import type { Attributes } from "../generated/attributes.js";
import type { AllScoresEvents } from "./events.js";

type Props = Attributes & {
  [Name in keyof AllScoresEvents as `on${Name}`]?: (event: AllScoresEvents[Name]) => void;
} & {
  [Name in "id" | "className" | "title" | "slot"]?: string;
} & {
  [Name in "key" | "ref" | "style" | "children" | "hidden"]?: unknown;
};

export interface AllScoresTags {
  "all-scores": Props;
}

declare module "react" {
  namespace JSX {
    // The tag is added by inheritance, so that a project's own declaration of it still stands.
    interface IntrinsicElements extends AllScoresTags {}
  }
}
