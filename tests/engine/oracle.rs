//! Brute force, from the definitions alone.

use all_scores::{Matrix, Step};

pub type Table = Vec<Vec<i32>>;

/// `LCS(fixed, other[0..j])` for every j.
fn prefix_scores(fixed: &[u32], other: &[u32]) -> Vec<i32> {
    let mut row = vec![0; other.len() + 1];
    for x in fixed {
        let above = row.clone();
        for (j, y) in other.iter().enumerate() {
            row[j + 1] = if x == y { above[j] + 1 } else { row[j].max(above[j + 1]) };
        }
    }
    row
}

pub fn lcs(a: &[u32], b: &[u32]) -> usize {
    prefix_scores(a, b)[b.len()] as usize
}

/// Row `i` of a matrix.
pub fn row(matrix: Matrix, a: &[u32], b: &[u32], i: usize) -> Vec<i32> {
    match matrix {
        Matrix::K => (-(i as i32)..0).chain(prefix_scores(a, &b[i..])).collect(),
        Matrix::J => prefix_scores(&b[i..], a),
        Matrix::KSwapped => row(Matrix::K, b, a, i),
        Matrix::JSwapped => row(Matrix::J, b, a, i),
    }
}

pub fn scores(matrix: Matrix, a: &[u32], b: &[u32]) -> Table {
    let down = if matches!(matrix, Matrix::K | Matrix::J) { b } else { a };
    (0..=down.len()).map(|i| row(matrix, a, b, i)).collect()
}

pub fn density(table: &Table) -> Vec<(u32, u32, i32)> {
    let mut cells = Vec::new();
    for i in 1..table.len() {
        for j in 1..table[0].len() {
            let value = table[i][j] + table[i - 1][j - 1] - table[i - 1][j] - table[i][j - 1];
            if value != 0 {
                cells.push((i as u32, j as u32, value));
            }
        }
    }
    cells
}

pub fn pivots(table: &Table) -> Vec<(u32, u32)> {
    density(table).into_iter().map(|(i, j, _)| (i, j)).collect()
}

pub struct Change {
    pub step_indices: Vec<(u32, u32)>,
    pub density: Vec<(u32, u32, i32)>,
}

/// The step indices and density of C = new − old.
pub fn change(matrix: Matrix, step: Step, old: &Table, new: &Table) -> Change {
    let prepends = matches!(step, Step::PrependA | Step::PrependB);
    // J's C starts at column −1 after a prepend, and ends with a row of zeros after an append.
    let shift = usize::from(matrix == Matrix::J && prepends);
    let before = |i: usize, j: usize| Some(*old.get(i)?.get(j.checked_sub(shift)?)?);
    let cell = |i: usize, j: usize| before(i, j).map_or(0, |before| new[i][j] - before);
    let c: Table =
        (0..new.len()).map(|i| (0..new[0].len()).map(|j| cell(i, j)).collect()).collect();

    let mut step_indices = Vec::new();
    for i in 0..old.len() {
        for j in shift..c[0].len() {
            let steps = match prepends {
                true => j > shift && c[i][j] != c[i][j - 1],
                false => i > 0 && c[i][j] != c[i - 1][j],
            };
            if steps {
                step_indices.push((i as u32, (j - shift) as u32));
            }
        }
    }
    let density = density(&c).into_iter().map(|(i, j, v)| (i, j - shift as u32, v)).collect();
    Change { step_indices, density }
}

pub fn grown(a: &[u32], b: &[u32], step: Step, added: &[u32]) -> (Vec<u32>, Vec<u32>) {
    match step {
        Step::PrependA => ([added, a].concat(), b.to_vec()),
        Step::AppendA => ([a, added].concat(), b.to_vec()),
        Step::PrependB => (a.to_vec(), [added, b].concat()),
        Step::AppendB => (a.to_vec(), [b, added].concat()),
    }
}

/// Checks that `points` is a chain of matches inside the score's substrings; returns its length.
pub fn rescore(
    matrix: Matrix,
    a: &[u32],
    b: &[u32],
    i: usize,
    j: usize,
    points: &[(u32, u32)],
) -> i32 {
    let (last_row, last_column) = match matrix {
        Matrix::K => (j, a.len()),
        Matrix::J => (b.len(), j),
        Matrix::KSwapped => return rescore(Matrix::K, b, a, i, j, points),
        Matrix::JSwapped => return rescore(Matrix::J, b, a, i, j, points),
    };
    let mut previous = (i, 0);
    for &(row, column) in points {
        let (row, column) = (row as usize, column as usize);
        assert!(
            previous.0 < row && row <= last_row && previous.1 < column && column <= last_column
        );
        assert_eq!(b[row - 1], a[column - 1]);
        previous = (row, column);
    }
    points.len() as i32
}

/// Every string over three symbols, up to this length.
pub fn all_strings(longest: u32) -> Vec<Vec<u32>> {
    let spell =
        |length: u32, code: u32| (0..length).map(|place| code / 3u32.pow(place) % 3).collect();
    (0..=longest).flat_map(|length| (0..3u32.pow(length)).map(move |c| spell(length, c))).collect()
}

/// The changes of a path whose matches are counted from the corner of an `m` by `n` graph.
pub fn changes(points: &[(usize, usize)], m: usize, n: usize) -> usize {
    let all = [&[(0, 0)], points, &[(n + 1, m + 1)]].concat();
    all.windows(2).filter(|pair| pair[1] != (pair[0].0 + 1, pair[0].1 + 1)).count()
}

/// The fewest changes of any longest path, by the whole table.
pub fn fewest_changes(a: &[u32], b: &[u32]) -> usize {
    // For each vertex: the best (matches, −changes) on arriving by a match, and by a gap.
    const NONE: (i32, i32) = (i32::MIN / 2, 0);
    let mut above = vec![[NONE; 2]; a.len() + 1];
    for i in 0..=b.len() {
        let mut row = vec![[NONE; 2]; a.len() + 1];
        for j in 0..=a.len() {
            let gap = |[matched, gapped]: [(i32, i32); 2]| gapped.max((matched.0, matched.1 - 1));
            row[j][1] = gap(above[j]).max(if j > 0 { gap(row[j - 1]) } else { NONE });
            if i + j == 0 {
                row[j][0] = (0, 0);
            } else if i > 0 && j > 0 && a[j - 1] == b[i - 1] {
                let (matches, changes) = above[j - 1][0].max(above[j - 1][1]);
                row[j][0] = (matches + 1, changes);
            }
        }
        above = row;
    }
    -above[a.len()][0].max(above[a.len()][1]).1 as usize
}

/// Every piece is tried, best first, and kept if it has a match and overlaps none that was kept.
pub fn best_pieces(a: &[u32], b: &[u32]) -> Vec<(usize, usize, usize)> {
    let mut all: Vec<_> = (0..b.len())
        .flat_map(|i| (i + 1..=b.len()).map(move |j| (i, j, lcs(a, &b[i..j]))))
        .collect();
    all.sort_by_key(|&(i, j, score)| (a.len() + j - i - 2 * score, std::cmp::Reverse(score), i));
    let mut kept: Vec<(usize, usize, usize)> = Vec::new();
    for (i, j, score) in all {
        if score > 0 && kept.iter().all(|&(start, end, _)| j <= start || end <= i) {
            kept.push((i, j, score));
        }
    }
    kept
}
