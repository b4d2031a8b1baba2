//! Shuffles that the step kernels share. Each compiles to one or two instructions.

use wide::u32x4;

/// Lanes `FROM..FROM + 4` of `low` followed by `high`.
#[inline(always)]
pub(super) fn window<const FROM: usize>(low: u32x4, high: u32x4) -> u32x4 {
    let (low, high) = (low.to_array(), high.to_array());
    let lane = |index: usize| if index < 4 { low[index] } else { high[index - 4] };
    u32x4::from_array([lane(FROM), lane(FROM + 1), lane(FROM + 2), lane(FROM + 3)])
}

/// The last lane in all four.
#[inline(always)]
pub(super) fn last_lane(lanes: u32x4) -> u32x4 {
    let [.., last] = lanes.to_array();
    u32x4::from_array([last, last, last, last])
}
