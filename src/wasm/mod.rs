//! The JavaScript boundary. Steps, matrices and structures cross it as indices into their `ALL`
//! lists; www/engine checks argument types, and the engine checks values.

mod job;
mod raster;
mod recording;
mod window;

use crate::build::Combing;
use crate::query::Aligner;
use crate::structure::Core as Scores;
use crate::{AllScores, Error, Matrix, ScoreIndex, Step};
use job::Job;
use js_sys::{Int32Array, Uint32Array};
use recording::Recording;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn report_panics() {
    console_error_panic_hook::set_once();
}

/// A refusal, which reaches JavaScript as an `Error`.
pub struct Refusal(Error);

impl From<Error> for Refusal {
    fn from(error: Error) -> Refusal {
        Refusal(error)
    }
}

impl From<Refusal> for JsValue {
    #[cold]
    fn from(Refusal(error): Refusal) -> JsValue {
        JsError::from(error).into()
    }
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
pub struct Core {
    scores: Box<dyn Scores>,
    lookups: Option<Box<[Lookup; 4]>>,
}

impl From<Box<dyn Scores>> for Core {
    fn from(scores: Box<dyn Scores>) -> Core {
        Core { scores, lookups: None }
    }
}

#[wasm_bindgen]
impl Core {
    pub fn m(&self) -> usize {
        self.scores.a().len()
    }

    pub fn n(&self) -> usize {
        self.scores.b().len()
    }

    pub fn lcs(&self) -> usize {
        self.scores.lcs()
    }

    pub fn copy(&self) -> Core {
        self.scores.boxed_clone().into()
    }

    /// Symbols `from..to` of A or B, clipped to the string.
    pub fn symbols(&self, of_a: bool, from: usize, to: usize) -> Uint32Array {
        let string = if of_a { self.scores.a() } else { self.scores.b() };
        string.get(from..to.min(string.len())).unwrap_or_default().into()
    }

    pub fn check(&self, step: usize, count: usize) -> Result<(), Refusal> {
        Ok(self.scores.check_step(Step::ALL[step], count)?)
    }

    pub fn step(&mut self, step: usize, symbol: u32) -> Result<(), Refusal> {
        self.lookups = None;
        Ok(self.scores.step(Step::ALL[step], symbol)?)
    }

    pub fn record(&mut self, step: usize, symbol: u32) -> Result<Recording, Refusal> {
        self.lookups = None;
        Ok(self.scores.traced_step(Step::ALL[step], symbol)?.into())
    }

    /// Lays the pivots out as after `step`, so that a replayed step has the trace it had live.
    pub fn face(&mut self, step: usize) {
        self.scores.face(Step::ALL[step]);
    }

    /// A new structure with many symbols added at one end.
    pub fn extension(&self, step: usize, symbols: &[u32]) -> Result<Job, Refusal> {
        let combing = Combing::extension(&*self.scores, Step::ALL[step], symbols)?;
        Ok(Job::assembling(self.scores.structure(), combing))
    }

    /// Row, column, row, column…
    pub fn pivots(&self, matrix: usize) -> Result<Uint32Array, Refusal> {
        Ok(flatten(&self.scores.pivots(Matrix::ALL[matrix])?)[..].into())
    }

    pub fn score(&mut self, matrix: usize, i: usize, j: usize) -> Result<i32, Refusal> {
        let lookup = &mut self.lookups.get_or_insert_default()[matrix];
        let matrix = Matrix::ALL[matrix];
        if let Lookup::AskedOnce = lookup {
            *lookup = Lookup::Indexed(self.scores.index(matrix)?);
        }
        if let Lookup::Indexed(index) = lookup {
            return Ok(index.score(i, j)?);
        }
        *lookup = Lookup::AskedOnce;
        Ok(self.scores.score(matrix, i, j)?)
    }

    /// The scores in rows `top..=bottom` and columns `left..=right`, row by row.
    pub fn scores(
        &self,
        matrix: usize,
        top: usize,
        bottom: usize,
        left: usize,
        right: usize,
    ) -> Result<Int32Array, Refusal> {
        let scores =
            window::scores(&*self.scores, Matrix::ALL[matrix], top..=bottom, left..=right)?;
        Ok(scores[..].into())
    }

    #[wasm_bindgen(js_name = windowScores)]
    pub fn window_scores(&self, width: usize) -> Result<Uint32Array, Refusal> {
        Ok(self.scores.window_scores(width)?[..].into())
    }

    /// Yields the match points as row, column, row, column…
    pub fn path(&self, matrix: usize, i: usize, j: usize) -> Result<Job, Refusal> {
        Ok(Job::aligning(Aligner::for_score(&*self.scores, Matrix::ALL[matrix], i, j)?))
    }

    /// Yields the strands in the graph's cells `top..bottom` by `left..right`; see `Weave`.
    pub fn weave(&self, top: usize, bottom: usize, left: usize, right: usize) -> Job {
        Job::weaving(window::Weave::new(&*self.scores, top..bottom, left..right))
    }
}

fn flatten(pairs: &[(u32, u32)]) -> Vec<u32> {
    let mut flat = vec![[0; 2]; pairs.len()];
    flat.iter_mut().zip(pairs).for_each(|(slot, &pair)| *slot = pair.into());
    flat.into_flattened()
}
