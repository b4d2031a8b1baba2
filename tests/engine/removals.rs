//! Removals mixed with steps and pastes. Short strings are combed whole. Those of 1,500 symbols or
//! more are reached from their middles.

use crate::{oracle, random, seeded};
use all_scores::{AllScores, Error, J, K, KJ, L, Matrix, Step};
use proptest::prelude::*;

/// An end, whether to remove there, and how many symbols.
type Edit = (usize, bool, usize);

fn check<S: AllScores>(mut a: Vec<u32>, mut b: Vec<u32>, edits: &[Edit]) {
    let mut scores = S::new(&a, &b).unwrap();
    for (seed, &(end, removes, count)) in (0..).zip(edits) {
        if removes {
            let string = if end < 2 { &mut a } else { &mut b };
            let count = count.min(string.len());
            let start = if end % 2 == 0 { 0 } else { string.len() - count };
            string.drain(start..start + count);
            scores.remove(Step::ALL[end], count).unwrap();
        } else {
            let steps = scores.structure().steps();
            let (step, added) = (steps[end % steps.len()], random(seed, count, 3));
            (a, b) = oracle::grown(&a, &b, step, &added);
            scores.extend(step, &added).unwrap();
        }
        assert_eq!((scores.a(), scores.b()), (&a[..], &b[..]));
        for &matrix in scores.structure().matrices() {
            assert_eq!(
                scores.pivots(matrix).unwrap(),
                oracle::pivots(&oracle::scores(matrix, &a, &b))
            );
        }
        if scores.structure().matrices().contains(&Matrix::J) {
            let overlap = |width: usize| oracle::lcs(&b[b.len() - width..], &a[..width]) as u32;
            let expected: Vec<_> = (0..=a.len().min(b.len())).map(overlap).collect();
            assert_eq!(scores.overlap_scores().unwrap(), expected);
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn random_mixes_of_removals_and_additions(
        a in prop::collection::vec(0..3u32, 0..30),
        b in prop::collection::vec(0..3u32, 0..30),
        edits in prop::collection::vec(
            (0..4usize, prop::bool::weighted(0.65), prop_oneof![20 => Just(1), 4 => 0..6usize, 1 => Just(35)]),
            40,
        ),
    ) {
        check::<K>(a.clone(), b.clone(), &edits);
        check::<J>(a.clone(), b.clone(), &edits);
        check::<KJ>(a.clone(), b.clone(), &edits);
        check::<L>(a, b, &edits);
    }
}

/// Strings of 1,700 symbols have margins of 41. At each end in turn, single removals cross the
/// margin, a paste makes it too wide, and one removal reaches into the middle.
#[test]
fn edits_that_cross_the_margins_match_brute_force() {
    let mut strings = [random(1, 1700, 4), random(2, 1700, 4)];
    let mut l = L::new(&strings[0], &strings[1]).unwrap();
    for (end, step) in Step::ALL.into_iter().enumerate() {
        for (edit, change) in [-1; 50].into_iter().chain([180, -1, -1, -130, -1]).enumerate() {
            let (string, count) = (&mut strings[end / 2], isize::unsigned_abs(change));
            if change < 0 {
                let start = if end % 2 == 0 { 0 } else { string.len() - count };
                string.drain(start..start + count);
                l.remove(step, count).unwrap();
            } else {
                let added = random(3, count, 4);
                strings = oracle::grown(&strings[0], &strings[1], step, &added).into();
                l.extend(step, &added).unwrap();
            }
            // A whole table takes cubic time, so each edit checks another row of one matrix.
            let matrix = Matrix::ALL[edit % 4];
            let (index, i) = (l.index(matrix).unwrap(), 7 * edit);
            let expected = oracle::row(matrix, &strings[0], &strings[1], i);
            let row: Vec<_> = (0..expected.len()).map(|j| index.score(i, j).unwrap()).collect();
            assert_eq!(row, expected, "{step:?}, edit {edit}");
        }
    }
}

#[test]
fn removals_across_tiles_equal_builds() {
    let (a, b) = (random(1, 9000, 4), random(2, 4500, 4));
    let mut l = L::new(&a, &b).unwrap();
    for removed in 1..=110 {
        l.remove(Step::AppendA, 1).unwrap();
        if removed % 22 == 0 {
            let built = L::new(&a[..a.len() - removed], &b).unwrap();
            assert!(Matrix::ALL.iter().all(|&matrix| l.pivots(matrix) == built.pivots(matrix)));
        }
    }
}

#[test]
fn removing_too_many_is_refused() {
    let mut k = K::new(&[1, 2], &[2]).unwrap();
    let refusal = Error::OutOfRange { name: "count", value: 2, limit: 1 };
    assert_eq!((k.remove(Step::PrependB, 2), k.b()), (Err(refusal), &[2][..]));
}
