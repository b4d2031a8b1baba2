//! The tuned kernels against the plain scans, at sizes around their boundaries.

use crate::{build, oracle, random};
use all_scores::{AllScores, J, K, KJ, L, Observer, Step, Structure};

struct Idle;
impl Observer for Idle {}

fn assert_same(left: &dyn AllScores, right: &dyn AllScores, case: &str) {
    assert!(left.a() == right.a() && left.b() == right.b(), "{case}");
    assert_eq!(left.lcs(), right.lcs(), "{case}");
    for &matrix in left.structure().matrices() {
        assert!(left.pivots(matrix) == right.pivots(matrix), "{matrix:?} of {case}");
    }
}

/// Builds from observed steps along the shorter string.
fn by_scans(a: &[u32], b: &[u32]) -> L {
    let (start, step, symbols) = match a.len() < b.len() {
        true => (L::new(&[], b), Step::AppendA, a),
        false => (L::new(a, &[]), Step::AppendB, b),
    };
    let mut l = start.unwrap();
    symbols.iter().for_each(|&symbol| l.observed_step(step, symbol, &mut Idle).unwrap());
    l
}

#[test]
fn builds_equal_scans_around_lanes_tiles_and_sixteen_bits() {
    let mut sizes: Vec<_> = (0..=34).flat_map(|m| (0..=37).map(move |n| (m, n))).collect();
    for edge in [4096, 8192, 32_768, 65_536] {
        for long in edge - 1..=edge + 1 {
            sizes.extend([(long, 9), (9, long), (long - 17, 17)]);
        }
    }
    sizes.push((4097, 4099));
    for (m, n) in sizes {
        let (a, b) = (random(1, m, 4), random(2, n, 4));
        let expected = by_scans(&a, &b);
        for structure in Structure::ALL {
            assert_same(&*build(structure, &a, &b), &expected, &format!("{m} x {n}"));
        }
    }
}

#[test]
fn builds_tell_apart_symbols_that_share_sixteen_bits() {
    let wide = |seed, length| -> Vec<u32> {
        random(seed, length, 6)
            .iter()
            .map(|&s| [1, 65_537, 65_535, 65_534, u32::MAX, 0][s as usize])
            .collect()
    };
    let many: Vec<u32> = (0..70_000).collect();
    for (a, b) in [(wide(1, 90), wide(2, 80)), (random(3, 40, 70_000), many)] {
        assert_same(&L::new(&a, &b).unwrap(), &by_scans(&a, &b), "wide symbols");
    }
}

#[test]
fn step_kernels_equal_scans_as_the_pivots_come_and_go() {
    for structure in Structure::ALL {
        for (n, alphabet) in [(31, 2), (32, 3), (33, 4), (64, 1), (500, 4), (500, 50)] {
            let b = random(n as u64, n, alphabet);
            let (mut tuned, mut plain) = (build(structure, &[], &b), build(structure, &[], &b));
            for (choice, symbol) in random(5, 400, 4).into_iter().zip(random(6, 400, alphabet + 1))
            {
                let step = structure.steps()[choice as usize % structure.steps().len()];
                tuned.step(step, symbol).unwrap();
                plain.observed_step(step, symbol, &mut Idle).unwrap();
                assert_same(&*tuned, &*plain, &format!("{structure:?}, n = {n}"));
            }
        }
    }
}

fn check_extensions<S: AllScores>() {
    for (m, n, added) in
        [(0, 0, 40), (0, 50, 33), (50, 0, 33), (70, 60, 32), (20, 90, 45), (90, 20, 4100)]
    {
        let (mut a, mut b) = (random(1, m, 4), random(2, n, 4));
        let mut scores = S::new(&a, &b).unwrap();
        for (&step, seed) in scores.structure().steps().iter().zip(3..) {
            for text in [random(seed, added, 4), random(seed, 1, 4)] {
                scores.extend(step, &text).unwrap();
                (a, b) = oracle::grown(&a, &b, step, &text);
                assert_same(&scores, &S::new(&a, &b).unwrap(), &format!("{step:?} by {added}"));
            }
        }
    }
}

#[test]
fn extensions_equal_builds() {
    check_extensions::<K>();
    check_extensions::<J>();
    check_extensions::<KJ>();
    check_extensions::<L>();
}
