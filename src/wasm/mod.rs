//! The JavaScript boundary. www/core/engine checks the types of arguments, and the engine their values.

mod cloud;
mod job;
mod names;
mod recording;
mod scores;

use crate::Error;
use js_sys::Uint32Array;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
import type { Gains, LineTest, Moment, Numbered, Stop } from "../core/engine/scan.js";
import type { Pivot, ScanEvent, Trace } from "../core/engine/terms.js";
"#;

/// Sends a panic's message to the console, which would otherwise say only "unreachable".
#[wasm_bindgen(start)]
fn report_panics() {
    console_error_panic_hook::set_once();
}

/// The engine's tables and limits. The build writes them to www/generated/tables.ts, as the page needs
/// them before the engine has started.
#[wasm_bindgen]
pub fn tables() -> JsValue {
    to_js(&names::tables::all())
}

/// Whether there is memory for any one piece of work on so many symbols. A failed allocation traps,
/// and a trap leaks all that the call held, so JavaScript asks first.
#[wasm_bindgen(js_name = hasRoomFor)]
pub fn has_room_for(symbols: usize) -> bool {
    /// The peak of a build or a recorded step, with room left for the pictures' passes.
    const BYTES_A_SYMBOL: usize = 80;
    const BYTES_BESIDES: usize = 1 << 20;
    let mut block = Vec::<u8>::new();
    let has_room = block.try_reserve_exact(BYTES_BESIDES + BYTES_A_SYMBOL * symbols).is_ok();
    // Otherwise the compiler drops the allocation, and assumes that it succeeded.
    std::hint::black_box(&block);
    has_room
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

fn to_js(value: &impl serde::Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(value).ok().expect_throw("numbers and names always convert")
}

fn flatten(pairs: &[(u32, u32)]) -> Vec<u32> {
    pairs.iter().map(|&pair| pair.into()).collect::<Vec<[u32; 2]>>().into_flattened()
}

fn table<const WIDTH: usize>(rows: &[[u32; WIDTH]]) -> Uint32Array {
    rows.as_flattened().into()
}
