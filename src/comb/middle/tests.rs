use super::*;
use crate::comb::combing::{CELLS_COMBED, ROWS_COMBED};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn bases(seed: u32, length: usize) -> Vec<u32> {
    (0..length as u32).map(|k| hash(&[k.wrapping_mul(k), seed, k]) >> 30).collect()
}

#[test]
fn every_removal_after_the_first_combs_under_an_eighth_of_the_graph() {
    let length = 16_000;
    let (a, b) = (bases(1, length), bases(2, length));
    let mut middle = Reach::new(&Middle::default(), &a, &b).finish().1;
    let mut middles = 0;
    // A's end passes its margin of 126, and then B's start nears its own.
    for removed in 1..170 {
        let (before, kept) = (CELLS_COMBED.get(), middle.kept.a.len());
        middle = Reach::new(&middle, &a[..length - removed], &b[removed / 2..]).finish().1;
        middles += usize::from(middle.kept.a.len() != kept);
        assert!(CELLS_COMBED.get() - before < length * length / 8, "removal {removed}");
    }
    assert!(middles >= 1);
}

#[test]
fn a_middle_is_found_though_a_more_central_window_has_its_hash() {
    let thue_morse: Vec<u32> = (0..60_000u32).map(|k| k.count_ones() % 2).collect();
    let (part, opposite) = (&thue_morse[..2048], &thue_morse[2048..4096]);
    assert_eq!(hash(part), hash(opposite));
    assert_eq!(locate(part, &[part, opposite, &[2; 2048]].concat()), Some(0..2048));

    // Each removal finds the kept middle, so none combs much of the graph.
    let b = bases(1, SHORTEST_WITH_MIDDLE);
    let mut middle = Reach::new(&Middle::default(), &thue_morse, &b).finish().1;
    for removed in 1..12 {
        let (a, before) = (&thue_morse[..60_000 - 16 * removed], CELLS_COMBED.get());
        middle = Reach::new(&middle, a, &b).finish().1;
        assert!(CELLS_COMBED.get() - before < a.len() * b.len() / 4, "removal {removed}");
    }
}

#[test]
fn a_removal_from_a_thin_graph_combs_no_more_than_a_build() {
    let (a, b) = (bases(1, 100), bases(2, 20_000));
    let mut middle = Reach::new(&Middle::default(), &a, &b).finish().1;
    for removed in 1..30 {
        let before = ROWS_COMBED.get();
        middle = Reach::new(&middle, &a[removed..], &b).finish().1;
        assert!(ROWS_COMBED.get() - before <= b.len(), "removal {removed}");
    }
}

proptest! {
    #![proptest_config(Config {
        rng_seed: RngSeed::Fixed(2018),
        failure_persistence: None,
        ..Config::default()
    })]

    /// Short strings cross their margins all the time. `Reach::new` would just build them.
    #[test]
    fn any_moves_of_the_four_ends_reach_the_strands_of_a_build(
        seed in 0..1000u32,
        moves in prop::collection::vec(
            (0..4usize, prop_oneof![20 => Just(-1isize), 6 => -6..6isize, 1 => Just(35isize)]),
            60,
        ),
    ) {
        let (a, b) = (bases(seed, 100), bases(seed + 1, 100));
        let (mut reaches, mut middle) = ([12usize; 4], Middle::default());
        for (end, change) in moves {
            reaches[end] = reaches[end].saturating_add_signed(change).min(50);
            let (a, b) = (&a[50 - reaches[0]..50 + reaches[1]], &b[50 - reaches[2]..50 + reaches[3]]);
            let reached;
            (reached, middle) = Reach::from_middle(&middle, a, b).finish();
            let built = Combing::whole(a.to_vec(), b.to_vec()).finish();
            prop_assert_eq!(format!("{reached:?}"), format!("{built:?}"));
        }
    }
}
