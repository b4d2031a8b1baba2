//! What JavaScript must know of the engine before it has started.

use super::{MatrixName, StepName, StructureName};
use crate::structure::LONGEST_STEPPED_EXTENSION;
use crate::{MAX_CELLS, MAX_SYMBOLS, Matrix, Step, Structure};

type Names = Vec<&'static str>;

#[derive(serde::Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub struct Tables {
    steps: Names,
    matrices: Names,
    /// Each structure, with its steps and its matrices.
    structures: Vec<(&'static str, Names, Names)>,
    max_symbols: u32,
    max_cells: f64,
    longest_stepped_extension: u32,
}

fn steps(steps: &[Step]) -> Names {
    use StepName::*;
    steps
        .iter()
        .map(|&step| [PrependA, AppendA, PrependB, AppendB][step as usize].to_str())
        .collect()
}

fn matrices(matrices: &[Matrix]) -> Names {
    use MatrixName::*;
    matrices.iter().map(|&matrix| [K, J, KSwapped, JSwapped][matrix as usize].to_str()).collect()
}

pub fn all() -> Tables {
    use StructureName::*;
    let row = |name: StructureName| {
        let structure = Structure::from(name);
        (name.to_str(), steps(structure.steps()), matrices(structure.matrices()))
    };
    Tables {
        steps: steps(&Step::ALL),
        matrices: matrices(&Matrix::ALL),
        structures: [K, J, KJ, L].map(row).into(),
        max_symbols: MAX_SYMBOLS as u32,
        max_cells: MAX_CELLS as f64,
        longest_stepped_extension: LONGEST_STEPPED_EXTENSION as u32,
    }
}
