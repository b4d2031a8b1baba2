import { AllScoresWidget } from "./element.js";

customElements.define("all-scores", AllScoresWidget);
