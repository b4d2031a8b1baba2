//! Scores, paths, windows, rotations and refusals.

use crate::{build, oracle, random, seeded};
use all_scores::{AllScores, Error, J, K, L, MAX_SYMBOLS, Matrix, Step, Structure, best_rotation};
use proptest::collection::vec;
use proptest::prelude::*;

fn check_queries(a: &[u32], b: &[u32]) {
    for structure in Structure::ALL {
        let scores = build(structure, a, b);
        for &matrix in structure.matrices() {
            let index = scores.index(matrix).unwrap();
            for (i, row) in oracle::scores(matrix, a, b).iter().enumerate() {
                for (j, &expected) in row.iter().enumerate() {
                    assert_eq!(scores.score(matrix, i, j), Ok(expected));
                    assert_eq!(index.score(i, j), Ok(expected));
                    match scores.alignment(matrix, i, j) {
                        Ok(path) => {
                            assert_eq!(oracle::rescore(matrix, a, b, i, j, &path), expected)
                        }
                        Err(error) => assert!(expected < 0 && error == Error::NoPath { i, j }),
                    }
                }
            }
        }
    }

    let k = K::new(a, b).unwrap();
    for width in 0..=b.len() {
        let score = |i: usize| oracle::lcs(a, &b[i..i + width]) as u32;
        assert_eq!(k.window_scores(width), Ok((0..=b.len() - width).map(score).collect()));
    }

    let rotated = |offset: usize| oracle::lcs(a, &[&b[offset..], &b[..offset]].concat());
    let best = best_rotation(a, b).unwrap();
    assert_eq!(best.lcs, rotated(best.offset));
    assert!((0..best.offset).all(|offset| rotated(offset) < best.lcs));
    assert!((best.offset..b.len()).all(|offset| rotated(offset) <= best.lcs));
}

#[test]
fn every_query_on_all_small_strings() {
    for a in oracle::all_strings(3) {
        oracle::all_strings(4).iter().for_each(|b| check_queries(&a, b));
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn every_query_on_longer_strings(a in vec(254u32..258, 0..35), b in vec(254u32..258, 0..35)) {
        check_queries(&a, &b);
    }
}

#[test]
fn paths_around_the_word_size() {
    for n in [63, 64, 65, 127, 128, 129, 191, 193, 256, 257, 1000, 6000] {
        for (m, alphabet) in [(1, 2), (70, 2), (900, 4), (900, 500), (6000, 4)] {
            let (a, b) = (random(1, m, alphabet), random(2, n, alphabet));
            let path = K::new(&a, &b).unwrap().alignment(Matrix::K, 0, n).unwrap();
            assert_eq!(oracle::rescore(Matrix::K, &a, &b, 0, n, &path), oracle::lcs(&a, &b) as i32);
        }
    }
}

#[test]
fn refusals_name_their_cause_and_change_nothing() {
    let mut j = J::new(&[1, 2], &[2, 1, 2]).unwrap();
    let mut full = L::new(&vec![0; MAX_SYMBOLS], &[]).unwrap();
    let refusals = [
        (
            j.step(Step::AppendA, 1).err(),
            "Structure J cannot append to A. Use structure K, KJ or L.",
        ),
        (j.extend(Step::PrependB, &[]).err(), "cannot prepend to B"),
        (j.pivots(Matrix::K).err(), "does not hold matrix K"),
        (j.window_scores(1).err(), "does not hold matrix K"),
        (j.score(Matrix::J, 0, 3).err(), "j = 3 is out of range. Use a value from 0 to 2."),
        (j.index(Matrix::J).unwrap().score(4, 0).err(), "i = 4"),
        (full.window_scores(1).err(), "width = 1"),
        (full.append_a(0).err(), "limit of 1,000,000 symbols"),
        (full.extend(Step::AppendB, &vec![0; 100_001]).err(), "limit of 100,000,000,000 cells"),
        (K::new(&[], &vec![0; MAX_SYMBOLS + 1]).err(), "1,000,001 symbols"),
        (K::new(&vec![0; 400_000], &vec![0; 400_000]).err(), "160,000,000,000 cells"),
    ];
    for (error, expected) in refusals {
        let message = error.expect(expected).to_string();
        assert!(message.contains(expected), "{message}");
    }
    assert_eq!((j.a(), j.b(), j.lcs()), (&[1, 2][..], &[2, 1, 2][..], 2));
    assert_eq!((full.a().len(), full.b().len()), (MAX_SYMBOLS, 0));
}
