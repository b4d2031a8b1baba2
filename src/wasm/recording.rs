//! A trace that stays in wasm. A genome's step has tens of thousands of events, so the page takes
//! the few it narrates as objects and the rest as tables of numbers.

use crate::{Event, Pivot, Trace};
use js_sys::Int32Array;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Recording(Trace);

impl From<Trace> for Recording {
    fn from(trace: Trace) -> Recording {
        Recording(trace)
    }
}

#[wasm_bindgen]
impl Recording {
    pub fn length(&self) -> usize {
        self.0.events().len()
    }

    pub fn matrix(&self) -> usize {
        self.0.matrix() as usize
    }

    pub fn touched(&self) -> usize {
        self.0.touched()
    }

    pub fn events(&self, from: usize, to: usize) -> Result<JsValue, JsValue> {
        Ok(serde_wasm_bindgen::to_value(&self.0.events()[from..to])?)
    }

    /// Five tables whose rows start with an event's index. www/engine/recording.ts names their
    /// columns.
    pub fn tables(&self) -> Vec<Int32Array> {
        let mut tables: [Vec<i32>; 5] = Default::default();
        let cell = |pivot: Pivot| [pivot.matrix as u32, pivot.row, pivot.column];
        let nowhere = [u32::MAX; 3];
        for (index, event) in (0..).zip(self.0.events()) {
            let mut add = |table: usize, numbers: &[u32]| {
                tables[table].push(index);
                numbers.iter().for_each(|&number| tables[table].push(number as i32));
            };
            match *event {
                Event::Block { first, last, .. } => add(0, &[first, last]),
                Event::Forward { pivot } => add(1, &cell(pivot)),
                Event::Step { from, to } => add(2, &[from.0, from.1, to.0, to.1]),
                Event::Density { row, column, sign } => add(3, &[row, column, sign as u32]),
                Event::Move { from, to } | Event::Transfer { from, to } => {
                    add(4, [cell(from), cell(to)].as_flattened());
                }
                Event::Drop { pivot } => add(4, [cell(pivot), nowhere].as_flattened()),
                Event::Add { pivot } => add(4, [nowhere, cell(pivot)].as_flattened()),
                _ => {}
            }
        }
        tables.iter().map(|table| table[..].into()).collect()
    }
}
