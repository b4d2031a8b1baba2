//! The path with the fewest changes, and the best pieces.

use crate::{oracle, random, seeded};
use all_scores::{AllScores, J, K, L, Matrix, symbols};
use proptest::collection::vec;
use proptest::prelude::*;

fn changes_of(scores: &dyn AllScores, matrix: Matrix, i: usize, j: usize) -> (usize, usize) {
    let (a, b) = match matrix {
        Matrix::K | Matrix::J => (scores.a(), scores.b()),
        _ => (scores.b(), scores.a()),
    };
    let (across, down) = match matrix {
        Matrix::K | Matrix::KSwapped => (a, &b[i..j]),
        _ => (&a[..j], &b[i..]),
    };
    let path = scores.alignment(matrix, i, j).unwrap();
    let score = oracle::rescore(matrix, scores.a(), scores.b(), i, j, &path);
    assert_eq!(Ok(score), scores.score(matrix, i, j));
    let points: Vec<_> =
        path.iter().map(|&(row, column)| (row as usize - i, column as usize)).collect();
    (oracle::changes(&points, across.len(), down.len()), oracle::fewest_changes(across, down))
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_score_has_the_fewest_changes(a in vec(0u32..3, 0..14), b in vec(0u32..3, 0..14)) {
        let scores = L::new(&a, &b).unwrap();
        for &matrix in scores.structure().matrices() {
            for (i, row) in oracle::scores(matrix, &a, &b).iter().enumerate() {
                for j in (0..row.len()).filter(|&j| row[j] >= 0) {
                    let (ours, fewest) = changes_of(&scores, matrix, i, j);
                    prop_assert_eq!(ours, fewest);
                }
            }
        }
    }

    #[test]
    fn long_paths_have_the_fewest_changes(
        a in vec(0u32..4, 0..700),
        other in vec(0u32..4, 0..700),
        kept in 0usize..12,
    ) {
        let b: Vec<u32> = other.iter().enumerate()
            .map(|(k, &own)| if k % 12 < kept { a.get(k + k / 50).copied().unwrap_or(own) } else { own })
            .collect();
        let (ours, fewest) = changes_of(&K::new(&a, &b).unwrap(), Matrix::K, 0, b.len());
        prop_assert_eq!(ours, fewest);
    }

    #[test]
    fn best_pieces_are_those_of_brute_force(a in vec(0u32..4, 0..12), b in vec(0u32..4, 0..40)) {
        let k = K::new(&a, &b).unwrap();
        let all = k.best_pieces(usize::MAX).unwrap();
        let found: Vec<_> = all.iter().map(|piece| (piece.start, piece.end, piece.lcs)).collect();
        prop_assert_eq!(found, oracle::best_pieces(&a, &b));
        prop_assert_eq!(&k.best_pieces(2).unwrap()[..], &all[..all.len().min(2)]);
    }
}

fn rows_matched(a: &[u32], b: &[u32]) -> Vec<u32> {
    let path = K::new(a, b).unwrap().alignment(Matrix::K, 0, b.len()).unwrap();
    path.into_iter().map(|(row, _)| row).collect()
}

#[test]
fn a_string_that_occurs_is_one_run() {
    let rows = rows_matched(&symbols("GATTACAGGC"), &symbols("CCGTATCTGACGATTACAGGCTTAGC"));
    assert_eq!(rows, (12..22).collect::<Vec<_>>());
}

#[test]
fn a_band_too_large_to_search_is_pinched_where_the_strings_agree() {
    let b = random(1, 60_000, 4);
    let rows = rows_matched(&b[41_000..43_000], &b);
    assert_eq!(rows, (41_001..43_001).collect::<Vec<_>>());

    let mut a = b[41_000..43_000].to_vec();
    (0..a.len()).step_by(97).for_each(|k| a[k] = (a[k] + 1) % 4);
    let (ours, fewest) = changes_of(&K::new(&a, &b).unwrap(), Matrix::K, 0, b.len());
    assert!(fewest <= ours && 10 * ours <= 13 * fewest, "{ours} against {fewest}");

    let repeats = |count: usize| [0, 1].repeat(count);
    let k = K::new(&repeats(3000), &repeats(6000)).unwrap();
    assert_eq!(changes_of(&k, Matrix::K, 0, 12_000), (1, 1));
}

#[test]
fn best_pieces_need_k() {
    let refusal = J::new(&[1], &[1]).unwrap().best_pieces(1).unwrap_err();
    assert!(refusal.to_string().contains("does not hold matrix K"));
}
