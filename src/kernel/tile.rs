//! Combs one tile of the alignment graph in eight 16-bit lanes.
//!
//! Within a tile only the order of its strands and the equality of its symbols matter, so both
//! are renamed to fit 16 bits, however long the strings are.
//!
//! Each lane owns an eighth of the columns, and runs one band of rows behind its left neighbour:
//! an anti-diagonal of blocks. A band's strands stay in registers while its columns stream by.
//!
//! The lanes stand for this plain loop:
//!
//! ```text
//! for each row i, and in it each column j:
//!     if b[i] == a[j] or across[i] > down[j]:  swap across[i] and down[j]
//! ```

use crate::alphabet::rename;
use crate::store::RankBits;
use wide::u16x8;

pub(crate) const TILE_ROWS: usize = 4096;
pub(crate) const TILE_COLUMNS: usize = 4096;
const LANES: usize = 8;
const BAND: usize = 4;

// Padding matches nothing and never swaps: rows carry the least strand, columns the greatest.
const IDLE_ROW: (u16, u16) = (0, u16::MAX);
const IDLE_COLUMN: (u16, u16) = (u16::MAX, u16::MAX - 1);

/// `across` and `down` hold the strands entering at the left and top, all below `strands`, and
/// are left holding those that leave at the right and bottom.
pub(crate) fn comb_tile(
    a: &[u32],
    b: &[u32],
    across: &mut [u32],
    down: &mut [u32],
    strands: usize,
) {
    // 1. Rename the symbols, and give each strand its rank among those of this tile.
    let (a, b, _) = rename(a, b);
    let present = RankBits::new(strands, across.iter().chain(&*down).map(|&s| s as usize));
    let rank = present.counter();
    let mut by_rank = vec![0; a.len() + b.len()];
    let mut narrow = |strand: u32, symbol: u32| {
        let rank = rank(strand as usize);
        by_rank[rank] = strand;
        (rank as u16, symbol as u16)
    };

    // 2. Deal the columns out to the lanes, and pad the rows so that the last band reaches them all.
    let width = a.len().div_ceil(LANES);
    let mut columns = vec![(u16x8::splat(IDLE_COLUMN.0), u16x8::splat(IDLE_COLUMN.1)); width];
    for (lane, (strands, symbols)) in down.chunks(width).zip(a.chunks(width)).enumerate() {
        for (column, (&strand, &symbol)) in columns.iter_mut().zip(strands.iter().zip(symbols)) {
            (column.0.as_mut_array()[lane], column.1.as_mut_array()[lane]) = narrow(strand, symbol);
        }
    }
    let mut rows = vec![IDLE_ROW; (b.len().div_ceil(BAND) + LANES) * BAND];
    for (row, (&strand, &symbol)) in rows.iter_mut().zip(across.iter().zip(&b)) {
        *row = narrow(strand, symbol);
    }

    // 3. Comb every cell.
    sweep(rows.as_chunks_mut().0, &mut columns);

    // 4. Turn the ranks back into strands.
    for (strand, row) in across.iter_mut().zip(&rows[LANES * BAND..]) {
        *strand = by_rank[row.0 as usize];
    }
    for (lane, strands) in down.chunks_mut(width).enumerate() {
        for (strand, column) in strands.iter_mut().zip(&columns) {
            *strand = by_rank[column.0.as_array()[lane] as usize];
        }
    }
}

/// Moves each lane up one, and `first` into lane 0.
#[inline(always)]
fn shift_in(first: u16, lanes: u16x8) -> u16x8 {
    let [a, b, c, d, e, f, g, _] = lanes.to_array();
    u16x8::from_array([first, a, b, c, d, e, f, g])
}

/// Feeds the bands through the lanes. Each band's result is written `LANES` bands later.
#[inline(never)]
fn sweep(bands: &mut [[(u16, u16); BAND]], columns: &mut [(u16x8, u16x8)]) {
    let mut rows = [(u16x8::splat(IDLE_ROW.0), u16x8::splat(IDLE_ROW.1)); BAND];
    for band in bands {
        // Each lane hands its band on to the right. A new band enters, and a finished one leaves.
        for (row, slot) in rows.iter_mut().zip(band) {
            let leaving = row.0.as_array()[LANES - 1];
            *row = (shift_in(slot.0, row.0), shift_in(slot.1, row.1));
            slot.0 = leaving;
        }
        // Each lane then combs its band across its own columns.
        let [mut first, mut second, mut third, mut fourth] = rows;
        for column in columns.iter_mut() {
            let (mut down, symbols) = *column;
            let mut cell = |(across, row_symbols): &mut (u16x8, u16x8)| {
                // At a match the strands swap. Elsewhere the lesser goes right, the greater down.
                let matches = row_symbols.simd_eq(symbols);
                // Saturating stands in for `|` and `& !`, which compile to slower blends.
                let right = across.saturating_add(matches).min(down);
                down = across.max(down.saturating_sub(matches));
                *across = right;
            };
            cell(&mut first);
            cell(&mut second);
            cell(&mut third);
            cell(&mut fourth);
            column.0 = down;
        }
        rows = [first, second, third, fourth];
    }
}
