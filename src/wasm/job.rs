//! Long work that JavaScript runs in slices.

use super::names::{MatrixName, StepName, StructureName};
use super::scores::Scores;
use super::{Refusal, flatten};
use crate::comb::{self, Combed, Combing, Reach};
use crate::error::{check_cells, check_length};
use crate::picture::{Weave, Window};
use crate::query::Aligner;
use crate::resumable::Resumable;
use crate::store::Strings;
use crate::structure::Core;
use crate::{AllScores, J, K, KJ, L, Rotation, Step, Structure};
use js_sys::Uint32Array;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// The clock, which is global in windows, workers and Node alike.
    #[wasm_bindgen(thread_local_v2, js_name = performance)]
    static CLOCK: web_sys::Performance;
}

/// What is left to do, and then the result.
enum Phase {
    /// Combing for this structure, or with none for the best rotation.
    Combing(Combing, Option<Structure>),
    Reaching(Box<Reach>, Structure),
    Assembling(Combed, Option<Structure>),
    Indexing(Box<dyn Core>),
    Aligning(Box<Aligner>),
    Weaving(Box<Weave>),
    Built(Box<dyn Core>),
    Numbers(Vec<u32>),
}

/// What a build starts from, and leaves for the next one. By default no middle is kept.
#[wasm_bindgen]
#[derive(Default)]
pub struct Middle(Option<comb::Middle>);

#[wasm_bindgen]
impl Middle {
    #[wasm_bindgen(constructor)]
    pub fn new(is_kept: bool) -> Middle {
        Middle(is_kept.then(comb::Middle::default))
    }
}

#[wasm_bindgen]
pub struct Job {
    phase: Phase,
    middle: Middle,
}

impl From<Phase> for Job {
    fn from(phase: Phase) -> Job {
        Job { phase, middle: Middle::default() }
    }
}

fn assemble(Combed { a, b, strands }: Combed, structure: Structure) -> Box<dyn Core> {
    let strings = Strings::new(a, b);
    match structure {
        Structure::K => Box::new(K::assemble(strings, &strands)),
        Structure::J => Box::new(J::assemble(strings, &strands)),
        Structure::KJ => Box::new(KJ::assemble(strings, &strands)),
        Structure::L => Box::new(L::assemble(strings, &strands)),
    }
}

impl Job {
    fn take(&mut self) -> Phase {
        std::mem::replace(&mut self.phase, Phase::Numbers(Vec::new()))
    }

    /// Does one piece of work. Returns the next phase and the fraction done.
    fn next(&mut self) -> (Phase, f64) {
        const ALMOST: f64 = 0.99;
        match self.take() {
            Phase::Combing(mut combing, goal) => match combing.advance() {
                1.0 => (Phase::Assembling(combing.finish(), goal), ALMOST),
                done => (Phase::Combing(combing, goal), done * ALMOST),
            },
            Phase::Reaching(mut reach, goal) => match reach.advance() {
                1.0 => {
                    let (combed, middle) = reach.finish();
                    self.middle = Middle(Some(middle));
                    (Phase::Assembling(combed, Some(goal)), ALMOST)
                }
                done => (Phase::Reaching(reach, goal), done * ALMOST),
            },
            Phase::Assembling(combed, None) => {
                let Rotation { offset, lcs } = Rotation::best(combed);
                (Phase::Numbers(vec![offset as u32, lcs as u32]), 1.0)
            }
            Phase::Assembling(combed, Some(goal)) => {
                (Phase::Indexing(assemble(combed, goal)), ALMOST)
            }
            Phase::Indexing(mut scores) => match scores.prepare() {
                true => (Phase::Built(scores), 1.0),
                false => (Phase::Indexing(scores), ALMOST),
            },
            Phase::Aligning(mut aligner) => match aligner.advance() {
                1.0 => (Phase::Numbers(flatten(&aligner.finish())), 1.0),
                done => (Phase::Aligning(aligner), done),
            },
            Phase::Weaving(mut weave) => match weave.advance() {
                1.0 => (Phase::Numbers(weave.finish()), 1.0),
                done => (Phase::Weaving(weave), done),
            },
            result => (result, 1.0),
        }
    }
}

#[wasm_bindgen]
impl Job {
    /// Yields `scores` and a `middle`. From a kept middle, the limit on cells can be waived.
    pub fn build(
        structure: StructureName,
        from: &Middle,
        a: &[u32],
        b: &[u32],
        is_limited: bool,
    ) -> Result<Job, Refusal> {
        check_length(a.len().max(b.len()))?;
        let Some(middle) = &from.0 else {
            return Ok(Job::from(Phase::Combing(Combing::build(a, b)?, Some(structure.into()))));
        };
        let reach = Reach::new(middle, a, b);
        if is_limited {
            check_cells(reach.new_cells)?;
        }
        Ok(Job::from(Phase::Reaching(Box::new(reach), structure.into())))
    }

    /// Yields `scores` with many symbols added at one end.
    pub fn extension(of: &Scores, step: StepName, symbols: &[u32]) -> Result<Job, Refusal> {
        of.check(step, symbols.len())?;
        let combing = of.core.extension(step.into(), symbols)?;
        Ok(Job::from(Phase::Combing(combing, Some(of.core.kind()))))
    }

    /// Yields the match points of a score's path, as row, column, row, column…
    pub fn path(of: &Scores, matrix: MatrixName, i: usize, j: usize) -> Result<Job, Refusal> {
        let matrix = matrix.into();
        let score = of.core.score(matrix, i, j)?;
        let aligner = Aligner::for_score(of.core.strings(), matrix, (i, j), score)?;
        Ok(Job::from(Phase::Aligning(Box::new(aligner))))
    }

    /// Yields the strands in a window of the graph's cells, given as its top, bottom, left and
    /// right. `growth` has indices into `Step::ALL`; see `Weave`.
    pub fn weave(of: &Scores, window: &[usize], growth: &[usize], names_by_end: bool) -> Job {
        let window = Window { rows: window[0]..window[1], columns: window[2]..window[3] };
        let growth: Vec<Step> = growth.iter().map(|&step| Step::ALL[step]).collect();
        let weave = Weave::new(of.core.strings(), window, &growth, names_by_end);
        Job::from(Phase::Weaving(Box::new(weave)))
    }

    /// Yields the best rotation's offset and score.
    pub fn rotation(a: &[u32], b: &[u32]) -> Result<Job, Refusal> {
        Ok(Job::from(Phase::Combing(Rotation::combing(a, b)?, None)))
    }

    /// Works for about this long. Returns the fraction done, which is 1 exactly at the end.
    pub fn advance(&mut self, milliseconds: f64) -> f64 {
        let now = || CLOCK.with(web_sys::Performance::now);
        let deadline = now() + milliseconds;
        loop {
            let done;
            (self.phase, done) = self.next();
            // Assembling cannot pause, so it gets a call of its own.
            if done == 1.0 || now() >= deadline || matches!(self.phase, Phase::Assembling(..)) {
                return done;
            }
        }
    }

    pub fn scores(&mut self) -> Scores {
        let Phase::Built(scores) = self.take() else { unreachable!("no structure was built") };
        scores.into()
    }

    pub fn middle(&mut self) -> Middle {
        std::mem::take(&mut self.middle)
    }

    pub fn numbers(&mut self) -> Uint32Array {
        let Phase::Numbers(numbers) = self.take() else { unreachable!("the job is unfinished") };
        numbers[..].into()
    }
}
