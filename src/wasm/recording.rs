//! A step's trace. It stays in wasm, which makes only the events that are asked for.

use super::cloud::Pivots;
use super::names::{Landmark, MatrixName, TellingName};
use super::to_js;
use crate::picture::{Replay, Samples};
use crate::{Event, Matrix, Pivot, Trace};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Recording {
    pub(super) replay: Replay,
    pub(super) matrix: Matrix,
}

#[wasm_bindgen]
impl Recording {
    /// The matrix that C refers to.
    #[wasm_bindgen(getter, unchecked_return_type = "MatrixName")]
    pub fn matrix(&self) -> JsValue {
        to_js(&self.matrix)
    }

    /// The number of events.
    #[wasm_bindgen(getter)]
    pub fn length(&self) -> u32 {
        self.replay.end.events
    }

    /// The number of pivots in P.
    #[wasm_bindgen(getter)]
    pub fn touched(&self) -> usize {
        self.replay.len()
    }

    /// Whether it opens with the pass through BA.
    #[wasm_bindgen(getter, js_name = changesEnds)]
    pub fn changes_ends(&self) -> bool {
        !self.replay.opening.is_empty()
    }

    /// The pivots that the step transfers or adds.
    #[wasm_bindgen(getter, unchecked_return_type = "Numbered<Pivot>[]")]
    pub fn arrivals(&self) -> JsValue {
        to_js(&self.replay.arrivals)
    }

    /// The events in a range, or by default all of them.
    #[wasm_bindgen(unchecked_return_type = "ScanEvent[]")]
    pub fn events(&self, from: Option<u32>, to: Option<u32>) -> JsValue {
        to_js(&self.replay.events(from.unwrap_or(0)..to.unwrap_or(u32::MAX)))
    }

    /// Where the scan stands once `position` events have happened.
    #[wasm_bindgen(unchecked_return_type = "Moment")]
    pub fn moment(&self, position: u32) -> JsValue {
        to_js(&self.replay.moment(position))
    }

    /// The position at which C's density is added to the old one.
    pub fn sum(&self) -> u32 {
        self.replay.sum()
    }

    /// The stop that the latest event is in, once `position` events have happened.
    #[wasm_bindgen(unchecked_return_type = "Stop | undefined")]
    pub fn stop(&self, position: u32, telling: TellingName) -> JsValue {
        to_js(&self.replay.stop(position, telling.into()))
    }

    /// The position at the end of the stop with this number, from 1.
    #[wasm_bindgen(js_name = endOfStop)]
    pub fn end_of_stop(&self, number: u32, telling: TellingName) -> u32 {
        self.replay.end_of_stop(number, telling.into())
    }

    /// Tests a row of C in a prepend, or a column in an append. With no match to reach, there is no
    /// test.
    #[wasm_bindgen(js_name = testLine, unchecked_return_type = "LineTest | undefined")]
    pub fn test_line(&self, line: u32) -> JsValue {
        to_js(&self.replay.test_line(line))
    }

    /// C's step indices, by row and then column.
    #[wasm_bindgen(js_name = stepIndices, unchecked_return_type = "Trace['stepIndices']")]
    pub fn step_indices(&self) -> JsValue {
        to_js(&Trace::step_indices_of(&self.replay.events(0..u32::MAX)))
    }

    /// Entries of P, which counts from 0 in the forward scan's order.
    #[wasm_bindgen(unchecked_return_type = "Pivot[]")]
    pub fn entries(&self, from: usize, to: usize) -> JsValue {
        let entries = (from..to.min(self.touched())).map(|index| self.replay.entry(index));
        to_js(&entries.collect::<Vec<Pivot>>())
    }

    /// What the new list has in the places of those entries. It leaves out a pivot that the step adds.
    #[wasm_bindgen(unchecked_return_type = "(Pivot | undefined)[]")]
    pub fn outcomes(&self, from: usize, to: usize) -> JsValue {
        let outcomes = (from..to.min(self.touched())).map(|index| self.replay.outcome(index));
        to_js(&outcomes.collect::<Vec<Option<Pivot>>>())
    }

    /// The index of the first entry of P that is on this line or after it.
    #[wasm_bindgen(js_name = entryOn)]
    pub fn entry_on(&self, line: u32) -> usize {
        self.replay.entry_on(line)
    }

    /// The number of the nearest event of a kind: from `event` on, or else before it.
    pub fn find(&self, kind: Landmark, event: i32, onward: bool) -> Option<u32> {
        use Event::{Add, Block, Density, Drop, Move, Transfer};
        let test: fn(&Event) -> bool = match kind {
            Landmark::Block => |event| matches!(event, Block { .. }),
            Landmark::Density => |event| matches!(event, Density { .. }),
            _ => |event| matches!(event, Move { .. } | Transfer { .. } | Drop { .. } | Add { .. }),
        };
        self.replay.find(event.max(0) as u32, onward, test)
    }

    /// The blocks, step indices, density changes and moves that touch the lines `low` to `high`.
    #[wasm_bindgen(unchecked_return_type = "Numbered[]")]
    pub fn marks(&self, low: u32, high: u32) -> JsValue {
        to_js(&self.replay.marks(low, high))
    }

    /// The gains in `count` lines of C, from `first` on and `stride` apart.
    #[wasm_bindgen(unchecked_return_type = "Gains[]")]
    pub fn gains(&self, first: usize, stride: usize, count: usize) -> JsValue {
        to_js(&self.replay.gains(self.matrix, Samples { first, stride, count }))
    }

    /// The pivots of a matrix that the step scans, once `position` events have happened.
    pub fn cloud(&self, matrix: MatrixName, position: u32) -> Pivots {
        Pivots(self.replay.cloud(matrix.into(), position))
    }
}
