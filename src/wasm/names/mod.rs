//! The engine's enums as the strings that JavaScript uses. Each is in the order of its `ALL`.

pub mod tables;

use crate::picture::Telling;
use crate::{Matrix, Step, Structure};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
#[derive(Clone, Copy)]
pub enum StepName {
    PrependA = "prepend-a",
    AppendA = "append-a",
    PrependB = "prepend-b",
    AppendB = "append-b",
}

#[wasm_bindgen]
#[derive(Clone, Copy)]
pub enum MatrixName {
    K = "K",
    J = "J",
    KSwapped = "K-swapped",
    JSwapped = "J-swapped",
}

#[wasm_bindgen]
#[derive(Clone, Copy)]
pub enum StructureName {
    K = "K",
    J = "J",
    KJ = "KJ",
    L = "L",
}

#[wasm_bindgen]
#[derive(Clone, Copy, PartialEq)]
pub enum SideName {
    A = "a",
    B = "b",
}

/// A block being found; a pivot moving, leaving or joining; or a cell of C's density.
#[wasm_bindgen]
#[derive(Clone, Copy)]
pub enum Landmark {
    Block = "block",
    Move = "move",
    Density = "density",
}

impl From<StepName> for Step {
    fn from(name: StepName) -> Step {
        Step::ALL[name as usize]
    }
}

impl From<MatrixName> for Matrix {
    fn from(name: MatrixName) -> Matrix {
        Matrix::ALL[name as usize]
    }
}

impl From<StructureName> for Structure {
    fn from(name: StructureName) -> Structure {
        Structure::ALL[name as usize]
    }
}

#[wasm_bindgen]
#[derive(Clone, Copy, PartialEq)]
pub enum TellingName {
    Strands = "strands",
    Paper = "paper",
}

impl From<TellingName> for Telling {
    fn from(name: TellingName) -> Telling {
        if name == TellingName::Paper { Telling::Paper } else { Telling::Strands }
    }
}
