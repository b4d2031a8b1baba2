//! Pivots for a picture.

use super::table;
use crate::picture::{Cloud, Scale};
use js_sys::Uint32Array;
use wasm_bindgen::prelude::*;

/// Reads a scale from three numbers: its start, its pixels a cell and its length in pixels.
pub(super) fn scale(numbers: &[f32]) -> Scale {
    Scale { start: numbers[0], pixels_a_cell: numbers[1], extent: numbers[2].ceil() as usize }
}

#[wasm_bindgen]
pub struct Pivots(pub(super) Cloud);

#[wasm_bindgen]
impl Pivots {
    pub fn shift(&mut self, down: u32, right: u32) {
        for [row, column] in &mut self.0.0 {
            *row += down;
            *column += right;
        }
    }

    pub fn within(&self, top: u32, bottom: u32, left: u32, right: u32) -> Uint32Array {
        table(&self.0.within([top, bottom], [left, right]))
    }

    pub fn on(&self, axis: usize, lines: &[u32]) -> Uint32Array {
        table(&self.0.on(axis, lines))
    }

    pub fn pixels(&self, down: &[f32], across: &[f32]) -> Uint32Array {
        table(&self.0.pixels(scale(down), scale(across)))
    }
}
