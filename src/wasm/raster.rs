//! Pictures of more pivots than there are pixels.

use wasm_bindgen::prelude::*;
use web_sys::ImageData;

/// An opaque square of side `size` at each x, y of `points`. The page tints the result.
#[wasm_bindgen]
pub fn rasterise(
    points: &[f32],
    width: usize,
    height: usize,
    size: usize,
) -> Result<ImageData, JsValue> {
    let mut pixels = vec![[0; 4]; width * height];
    let span = |centre: f32, limit: usize| {
        let start = (centre - size as f32 / 2.0) as usize;
        start.min(limit)..limit.min(start + size)
    };
    for &[x, y] in points.as_chunks().0 {
        for row in span(y, height) {
            pixels[row * width..][span(x, width)].fill([0, 0, 0, 0xff]);
        }
    }
    // A copy, because a view of wasm memory is emptied when that memory grows.
    let bytes = js_sys::Uint8ClampedArray::from(pixels.as_flattened());
    ImageData::new_with_js_u8_clamped_array(&bytes, width as u32)
}
