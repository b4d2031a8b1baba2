//! A structure, as JavaScript holds it.

use super::cloud::Pivots;
use super::names::{MatrixName, SideName, StepName};
use super::recording::Recording;
use super::{Refusal, flatten, table, to_js};
use crate::picture::{Cloud, Replay, Samples, look_ups, runs_of_matches, sampled_scores};
use crate::structure::Core;
use crate::{AllScores, Event, Matrix, Piece, ScoreIndex};
use js_sys::{Int32Array, Uint32Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// The `Trace` of the JavaScript API.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Traced {
    matrix: Matrix,
    events: Vec<Event>,
    step_indices: Vec<(u32, u32)>,
    density_change: Vec<(u32, u32, i32)>,
    touched: usize,
}

/// What is known of a matrix's scores in the current state.
#[derive(Default)]
enum Lookup {
    #[default]
    Unasked,
    /// One score is cheaper to count than to index.
    AskedOnce,
    Indexed(ScoreIndex),
}

/// Any of the four structures.
#[wasm_bindgen]
pub struct Scores {
    pub(super) core: Box<dyn Core>,
    lookups: Option<Box<[Lookup; 4]>>,
}

impl From<Box<dyn Core>> for Scores {
    fn from(core: Box<dyn Core>) -> Scores {
        Scores { core, lookups: None }
    }
}

impl Scores {
    fn string(&self, side: SideName) -> &[u32] {
        if side == SideName::A { self.core.a() } else { self.core.b() }
    }
}

#[wasm_bindgen]
impl Scores {
    pub fn length(&self, side: SideName) -> usize {
        self.string(side).len()
    }

    pub fn lcs(&self) -> usize {
        self.core.lcs()
    }

    pub fn copy(&self) -> Scores {
        self.core.boxed_clone().into()
    }

    /// Symbols `from..to` of A or B, clipped to the string.
    pub fn symbols(&self, side: SideName, from: i32, to: i32) -> Uint32Array {
        let string = self.string(side);
        let [from, to] = [from, to].map(|index| string.len().min(index.max(0) as usize));
        string.get(from..to).unwrap_or_default().into()
    }

    /// PrevMatch and NextMatch of a symbol, for each index from `first` to `last`. 0 stands for none.
    #[wasm_bindgen(js_name = lookUps)]
    pub fn look_ups(&self, side: SideName, symbol: u32, first: usize, last: usize) -> Uint32Array {
        let string = self.string(side);
        table(&look_ups(string, symbol, first.min(string.len())..=last.min(string.len())))
    }

    /// The cells on long runs of matches, in `top..bottom` by `left..right` and counted from that
    /// corner.
    #[wasm_bindgen(js_name = runsOfMatches)]
    pub fn runs_of_matches(&self, top: usize, bottom: usize, left: usize, right: usize) -> Pivots {
        Pivots(runs_of_matches(&self.core.a()[left..right], &self.core.b()[top..bottom]))
    }

    pub fn check(&self, step: StepName, count: usize) -> Result<(), Refusal> {
        Ok(self.core.check_step(step.into(), count)?)
    }

    pub fn step(&mut self, step: StepName, symbol: u32) -> Result<(), Refusal> {
        self.lookups = None;
        Ok(self.core.step(step.into(), symbol)?)
    }

    /// A step with all of its events.
    #[wasm_bindgen(unchecked_return_type = "Omit<Trace, 'rebuilt'>")]
    pub fn trace(&mut self, step: StepName, symbol: u32) -> Result<JsValue, Refusal> {
        self.lookups = None;
        let trace = self.core.traced_step(step.into(), symbol)?;
        Ok(to_js(&Traced {
            matrix: trace.matrix(),
            events: trace.events().to_vec(),
            step_indices: trace.step_indices(),
            density_change: trace.density_change(),
            touched: trace.touched(),
        }))
    }

    /// The trace of a step that is yet to be taken. The pivots are first put in order for
    /// `earlier`, as that decides whether the trace opens with the pass through BA.
    pub fn rehearse(
        &mut self,
        step: StepName,
        symbol: u32,
        earlier: StepName,
    ) -> Result<Recording, Refusal> {
        self.check(step, 1)?;
        self.core.face(earlier.into());
        let matrix = self.core.structure().traced_matrix(step.into());
        Ok(Recording { replay: Replay::new(&mut *self.core, step.into(), symbol), matrix })
    }

    /// A matrix's pivots, as row, column, row, column…
    pub fn pivots(&self, matrix: MatrixName) -> Result<Uint32Array, Refusal> {
        Ok(flatten(&self.core.pivots(matrix.into())?)[..].into())
    }

    pub fn cloud(&self, matrix: MatrixName) -> Pivots {
        let mut cloud = Cloud(Vec::with_capacity(self.core.strings().extent(matrix.into()).0));
        self.core.for_each_pivot(matrix.into(), &mut |row, column| {
            cloud.0.push([row, column]);
        });
        Pivots(cloud)
    }

    pub fn score(&mut self, matrix: MatrixName, i: usize, j: usize) -> Result<i32, Refusal> {
        let lookup = &mut self.lookups.get_or_insert_default()[matrix as usize];
        let matrix = Matrix::from(matrix);
        if let Lookup::AskedOnce = lookup {
            *lookup = Lookup::Indexed(self.core.index(matrix)?);
        }
        if let Lookup::Indexed(index) = lookup {
            return Ok(index.score(i, j)?);
        }
        *lookup = Lookup::AskedOnce;
        Ok(self.core.score(matrix, i, j)?)
    }

    /// A grid of scores, row by row. Each side is its first index, its stride and its count.
    pub fn scores(
        &self,
        matrix: MatrixName,
        rows: &[u32],
        columns: &[u32],
    ) -> Result<Int32Array, Refusal> {
        let [rows, columns] = [rows, columns].map(|side| Samples {
            first: side[0] as usize,
            stride: side[1] as usize,
            count: side[2] as usize,
        });
        Ok(sampled_scores(&*self.core, matrix.into(), rows, columns)?[..].into())
    }

    /// The best pieces of B, as start, end, score, start, end, score…
    #[wasm_bindgen(js_name = bestPieces)]
    pub fn best_pieces(&self, count: usize) -> Result<Uint32Array, Refusal> {
        let numbers = |piece: &Piece| [piece.start, piece.end, piece.lcs].map(|value| value as u32);
        Ok(table(&self.core.best_pieces(count)?.iter().map(numbers).collect::<Vec<_>>()))
    }

    #[wasm_bindgen(js_name = overlapScores)]
    pub fn overlap_scores(&self) -> Result<Uint32Array, Refusal> {
        Ok(self.core.overlap_scores()?[..].into())
    }

    #[wasm_bindgen(js_name = windowScores)]
    pub fn window_scores(&self, width: usize) -> Result<Uint32Array, Refusal> {
        Ok(self.core.window_scores(width)?[..].into())
    }
}
