//! The benchmark's baselines. They are a wasm module of their own, so none of this is shipped.

use wasm_bindgen::prelude::*;

/// Tiskin's seaweed combing: one column at a time, over all n rows.
#[wasm_bindgen]
#[derive(Clone)]
pub struct Dense {
    b: Vec<u32>,
    /// The strand leaving each row. Left strands are 0..n, bottom up; top strands follow.
    rows: Vec<u32>,
    next_strand: u32,
}

#[wasm_bindgen]
impl Dense {
    /// A build made of steps.
    #[wasm_bindgen(constructor)]
    pub fn new(a: &[u32], b: Vec<u32>) -> Dense {
        let n = b.len() as u32;
        let mut dense = Dense { b, rows: (0..n).rev().collect(), next_strand: n };
        a.iter().for_each(|&symbol| dense.step(symbol));
        dense
    }

    /// Appends a symbol to A. Scalar and branch-free.
    pub fn step(&mut self, symbol: u32) {
        let mut down = self.next_strand;
        self.next_strand += 1;
        for (across, &row_symbol) in self.rows.iter_mut().zip(&self.b) {
            let turn = (row_symbol == symbol) | (*across > down);
            (*across, down) = (
                std::hint::select_unpredictable(turn, down, *across),
                std::hint::select_unpredictable(turn, *across, down),
            );
        }
    }

    /// K's pivots as row, column, row, column, by column.
    pub fn pivots(&self) -> Vec<u32> {
        let n = self.b.len() as u32;
        let from_left = self.rows.iter().zip(1..).filter(|&(&strand, _)| strand < n);
        from_left.flat_map(|(&strand, column)| [n - strand, column]).collect()
    }

    pub fn copy(&self) -> Dense {
        self.clone()
    }
}

/// One LCS score from scratch. Bytes are rapidfuzz's fastest input.
#[wasm_bindgen]
pub fn recompute(a: &[u8], b: &[u8]) -> usize {
    rapidfuzz::distance::lcs_seq::similarity(a.iter().copied(), b.iter().copied())
}
