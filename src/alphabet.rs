//! Small numbers for symbols, for kernels that index by them or pack them into narrow lanes.

use rustc_hash::FxHashMap;

/// Renames symbols to numbers below the returned bound, keeping which pairs across the two
/// strings match. The bound is at most `b.len() + 256`.
pub(crate) fn rename(a: &[u32], b: &[u32]) -> (Vec<u32>, Vec<u32>, usize) {
    if a.iter().chain(b).all(|&symbol| symbol < 256) {
        return (a.to_vec(), b.to_vec(), 256);
    }
    let mut names = FxHashMap::default();
    let mut name = |symbol: &u32| {
        let next = names.len() as u32 + 1;
        *names.entry(*symbol).or_insert(next)
    };
    let b = b.iter().map(&mut name).collect();
    let a = a.iter().map(|symbol| names.get(symbol).copied().unwrap_or(0)).collect();
    (a, b, names.len() + 1)
}
