//! PrevMatch and NextMatch, for the lines of a string that are in view.

use std::ops::RangeInclusive;

/// For each index, the last match at or before it and the first after it, or 0 for none.
pub(crate) fn look_ups(string: &[u32], symbol: u32, lines: RangeInclusive<usize>) -> Vec<[u32; 2]> {
    let is_match = |&index: &usize| string[index - 1] == symbol;
    let after = |line: usize| (line + 1..string.len() + 1).find(is_match).unwrap_or(0);
    let mut around = [(1..lines.start() + 1).rfind(is_match).unwrap_or(0), after(*lines.start())];
    let of_line = |line: usize| {
        if line > 0 && line == around[1] {
            around = [line, after(line)];
        }
        around.map(|index| index as u32)
    };
    lines.map(of_line).collect()
}
