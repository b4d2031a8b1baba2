// <all-scores> in React's TSX. These types name none of React's, so they do no harm without it.

import type { CoreAttributes } from "../core/element/attribute-table.js";
import type { TOOL_NAMES } from "../tools/names.js";
import type { AllScoresEvents } from "./events.js";

type Described = CoreAttributes & (typeof TOOL_NAMES)["attributes"];

type Props = { [Name in keyof Described]?: Described[Name]["kind"]["written"] | null } & {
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
