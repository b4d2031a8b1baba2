mod answers;
mod bounds;
mod kernels;
mod oracle;
mod queries;
mod removals;
mod steps;

use all_scores::{AllScores, J, K, KJ, L, Structure};

fn build(structure: Structure, a: &[u32], b: &[u32]) -> Box<dyn AllScores> {
    match structure {
        Structure::K => Box::new(K::new(a, b).unwrap()),
        Structure::J => Box::new(J::new(a, b).unwrap()),
        Structure::KJ => Box::new(KJ::new(a, b).unwrap()),
        Structure::L => Box::new(L::new(a, b).unwrap()),
    }
}

/// The same `length` symbols below `alphabet` for the same seed.
fn random(seed: u64, length: usize, alphabet: u32) -> Vec<u32> {
    let mut state = seed;
    let mut next = || {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 33) as u32 % alphabet
    };
    (0..length).map(|_| next()).collect()
}

fn seeded(cases: u32) -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        cases,
        rng_seed: proptest::test_runner::RngSeed::Fixed(2018),
        failure_persistence: None,
        ..Default::default()
    }
}
