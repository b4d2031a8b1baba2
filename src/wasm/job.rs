//! Long work that JavaScript runs in slices.

use super::window::Weave;
use super::{Core, Refusal, flatten};
use crate::build::{Combing, Resumable};
use crate::query::Aligner;
use crate::structure::Core as Scores;
use crate::{J, K, KJ, L, Rotation, Structure};
use js_sys::Uint32Array;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Global in windows, workers and Node alike.
    #[wasm_bindgen(thread_local_v2, js_name = performance)]
    static CLOCK: web_sys::Performance;
}

enum Stage {
    Combing(Combing, Option<Structure>),
    Combed(Combing, Option<Structure>),
    Indexing(Box<dyn Scores>),
    Aligning(Aligner),
    Weaving(Weave),
    Built(Box<dyn Scores>),
    Numbers(Vec<u32>),
}

impl Stage {
    /// Does one piece of work. Returns the next stage and the fraction done.
    fn advance(self) -> (Stage, f64) {
        const ALMOST: f64 = 0.99;
        match self {
            Stage::Combing(mut combing, goal) => match combing.advance() {
                1.0 => (Stage::Combed(combing, goal), ALMOST),
                done => (Stage::Combing(combing, goal), done * ALMOST),
            },
            Stage::Combed(combing, None) => {
                let Rotation { offset, lcs } = Rotation::best(combing);
                (Stage::Numbers(vec![offset as u32, lcs as u32]), 1.0)
            }
            Stage::Combed(combing, Some(structure)) => {
                let (strings, strands) = combing.finish();
                let scores: Box<dyn Scores> = match structure {
                    Structure::K => Box::new(K::assemble(strings, &strands)),
                    Structure::J => Box::new(J::assemble(strings, &strands)),
                    Structure::KJ => Box::new(KJ::assemble(strings, &strands)),
                    Structure::L => Box::new(L::assemble(strings, &strands)),
                };
                (Stage::Indexing(scores), ALMOST)
            }
            Stage::Indexing(mut scores) => match scores.prepare() {
                true => (Stage::Built(scores), 1.0),
                false => (Stage::Indexing(scores), ALMOST),
            },
            Stage::Aligning(mut aligner) => match aligner.advance() {
                1.0 => (Stage::Numbers(flatten(&aligner.points)), 1.0),
                done => (Stage::Aligning(aligner), done),
            },
            Stage::Weaving(mut weave) => match weave.approach.advance() {
                1.0 => (Stage::Numbers(weave.finish()), 1.0),
                done => (Stage::Weaving(weave), done),
            },
            Stage::Built(_) | Stage::Numbers(_) => (self, 1.0),
        }
    }
}

#[wasm_bindgen]
pub struct Job(Stage);

impl Job {
    pub(super) fn assembling(structure: Structure, combing: Combing) -> Job {
        Job(Stage::Combing(combing, Some(structure)))
    }

    pub(super) fn aligning(aligner: Aligner) -> Job {
        Job(Stage::Aligning(aligner))
    }

    pub(super) fn weaving(weave: Weave) -> Job {
        Job(Stage::Weaving(weave))
    }

    fn take(&mut self) -> Stage {
        std::mem::replace(&mut self.0, Stage::Numbers(Vec::new()))
    }
}

#[wasm_bindgen]
impl Job {
    /// Yields a `Core`.
    pub fn build(structure: usize, a: &[u32], b: &[u32]) -> Result<Job, Refusal> {
        Ok(Job::assembling(Structure::ALL[structure], Combing::build(a, b)?))
    }

    /// Yields the best rotation's offset and score.
    pub fn rotation(a: &[u32], b: &[u32]) -> Result<Job, Refusal> {
        Ok(Job(Stage::Combing(Rotation::combing(a, b)?, None)))
    }

    /// Works for about this long. Returns the fraction done, which is 1 exactly at the end.
    pub fn advance(&mut self, milliseconds: f64) -> f64 {
        let now = || CLOCK.with(web_sys::Performance::now);
        let deadline = now() + milliseconds;
        loop {
            let done;
            (self.0, done) = self.take().advance();
            // Assembling cannot pause, so it gets a call of its own.
            if done == 1.0 || now() >= deadline || matches!(self.0, Stage::Combed(..)) {
                return done;
            }
        }
    }

    pub fn core(&mut self) -> Core {
        let Stage::Built(scores) = self.take() else { unreachable!("no structure was built") };
        scores.into()
    }

    pub fn numbers(&mut self) -> Uint32Array {
        let Stage::Numbers(numbers) = self.take() else { unreachable!("the job is unfinished") };
        numbers[..].into()
    }
}
