//! The theorems' bounds, on counted work and counted bytes.

use crate::{build, random};
use all_scores::{AllScores, K, Step, Structure};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

const SIZES: [usize; 3] = [300, 3000, 30_000];

/// Steps through `steps` in turn, checking each against `sparsity` as it was before the step.
fn check_work(scores: &mut dyn AllScores, steps: &[Step], sparsity: fn(&dyn AllScores) -> usize) {
    for (&step, symbol) in steps.iter().cycle().zip(random(9, 20, 5)) {
        let pivots = sparsity(scores);
        let trace = scores.traced_step(step, symbol).unwrap();
        assert!(pivots <= 60, "the input is meant to stay sparse");
        assert_eq!(trace.touched(), pivots);
        assert!((pivots..=8 * (pivots + 1)).contains(&trace.units_of_work()));
        assert!(trace.events().len() <= 9 * (pivots + 1));
    }
}

#[test]
fn steps_on_a_cost_delta_while_n_grows_a_hundredfold() {
    for n in SIZES {
        let b = random(1, n, 4);
        let a: Vec<u32> = (0..n).filter(|i| i % (n / 30) != 7).map(|i| b[i]).collect();
        check_work(&mut *build(Structure::K, &a, &b), Structure::K.steps(), |s| s.delta());
        check_work(&mut *build(Structure::KJ, &a, &b), &[Step::AppendA], |s| s.delta());
    }
}

#[test]
fn steps_of_j_cost_l_while_either_string_grows_a_hundredfold() {
    for n in SIZES {
        let (short, long) = (random(1, 30, 4), random(2, n, 4));
        for (a, b) in [(&short, &long), (&long, &short)] {
            check_work(&mut *build(Structure::J, a, b), Structure::J.steps(), |s| s.lcs());
            check_work(&mut *build(Structure::KJ, a, b), &[Step::AppendB], |s| s.lcs());
        }
    }
}

thread_local!(static LIVE_BYTES: Cell<isize> = const { Cell::new(0) });

struct Counting;

unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        LIVE_BYTES.set(LIVE_BYTES.get() + layout.size() as isize);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        LIVE_BYTES.set(LIVE_BYTES.get() - layout.size() as isize);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn bytes_held<T>(make: impl FnOnce() -> T) -> usize {
    let before = LIVE_BYTES.get();
    let _kept = make();
    (LIVE_BYTES.get() - before) as usize
}

#[test]
fn memory_is_under_64_bytes_a_symbol_for_any_alphabet() {
    let n = 20_000;
    for structure in Structure::ALL {
        let bytes = [4, 5000, u32::MAX].map(|alphabet| {
            let a = random(1, n, alphabet);
            bytes_held(|| {
                let mut scores = build(structure, &a, &a);
                for (&step, &symbol) in structure.steps().iter().cycle().zip(&a[..200]) {
                    scores.step(step, symbol).unwrap();
                }
                let indexes: Vec<_> =
                    structure.matrices().iter().map(|&m| scores.index(m)).collect();
                (scores, indexes)
            })
        });
        println!("{structure:?}: {:?} bytes a symbol", bytes.map(|bytes| bytes / (2 * n)));
        assert!(bytes.iter().all(|&held| held < 64 * 2 * n && held < 3 * bytes[0]));
    }
}

#[test]
fn k_from_one_end_holds_little_beside_its_strings() {
    let b = random(1, 30_000, 4);
    for &step in Structure::K.steps() {
        let bytes = bytes_held(|| {
            let mut k = K::new(&b[50..], &b).unwrap();
            b[..20].iter().for_each(|&symbol| k.step(step, symbol).unwrap());
            k
        });
        // A, with an eighth of slack, and B.
        let strings = 4 * (b.len() * 9 / 8 + b.len());
        assert!(bytes < strings + 50 * 32, "{bytes} bytes");
    }
}
