//! Every step, observed or not, against brute force.

use crate::{build, oracle, seeded};
use all_scores::{AllScores, Event, K, Matrix, Pivot, Step, Structure, Trace, symbols};
use proptest::collection::vec;
use proptest::prelude::*;
use std::collections::BTreeSet;

fn all_pivots(scores: &dyn AllScores) -> BTreeSet<Pivot> {
    let of = |&matrix: &Matrix| {
        let pivots = scores.pivots(matrix).unwrap().into_iter();
        pivots.map(move |(row, column)| Pivot { matrix, row, column })
    };
    scores.structure().matrices().iter().flat_map(of).collect()
}

fn replay(mut pivots: BTreeSet<Pivot>, trace: &Trace) -> BTreeSet<Pivot> {
    for event in trace.events() {
        match *event {
            Event::Move { from, to } | Event::Transfer { from, to } => {
                assert_eq!(from.matrix == to.matrix, matches!(event, Event::Move { .. }));
                assert!(pivots.remove(&from) && pivots.insert(to));
            }
            Event::Drop { pivot } => assert!(pivots.remove(&pivot)),
            Event::Add { pivot } => assert!(pivots.insert(pivot)),
            Event::Forward { pivot } | Event::Backward { pivot, .. } => {
                assert!(pivots.contains(&pivot));
            }
            Event::Renumber => {
                let of_a = trace.step() == Step::PrependA;
                let renumber = |Pivot { matrix, row, column }| {
                    let rows_of_a = matches!(matrix, Matrix::KSwapped | Matrix::JSwapped);
                    let columns_of_a = matches!(matrix, Matrix::J | Matrix::KSwapped);
                    let row = row + u32::from(rows_of_a == of_a);
                    Pivot { matrix, row, column: column + u32::from(columns_of_a == of_a) }
                };
                pivots = pivots.into_iter().map(renumber).collect();
            }
            _ => {}
        }
    }
    pivots
}

/// Takes the steps on one structure with a trace and on another without.
fn check_steps(structure: Structure, a: &[u32], b: &[u32], steps: &[(Step, u32)]) {
    let case = format!("check_steps(Structure::{structure:?}, &{a:?}, &{b:?}, &{steps:?})");
    let (mut traced, mut plain) = (build(structure, a, b), build(structure, a, b));
    let (mut a, mut b) = (a.to_vec(), b.to_vec());
    for &(step, symbol) in steps {
        let before = all_pivots(&*traced);
        let trace = traced.traced_step(step, symbol).unwrap();
        plain.step(step, symbol).unwrap();
        let old = oracle::scores(trace.matrix(), &a, &b);
        (a, b) = oracle::grown(&a, &b, step, &[symbol]);

        for scores in [&traced, &plain] {
            assert_eq!((scores.a(), scores.b()), (&a[..], &b[..]), "{case}");
            assert_eq!(scores.lcs(), oracle::lcs(&a, &b), "{case}");
        }
        for &matrix in structure.matrices() {
            let expected = oracle::pivots(&oracle::scores(matrix, &a, &b));
            assert_eq!(traced.pivots(matrix).unwrap(), expected, "{case}");
            assert_eq!(plain.pivots(matrix).unwrap(), expected, "{case}");
        }
        let new = oracle::scores(trace.matrix(), &a, &b);
        let change = oracle::change(trace.matrix(), step, &old, &new);
        assert_eq!(trace.step_indices(), change.step_indices, "{case}");
        assert_eq!(trace.density_change(), change.density, "{case}");
        assert_eq!(replay(before, &trace), all_pivots(&*traced), "{case}");
    }
}

fn every_step(structure: Structure) -> Vec<(Step, u32)> {
    structure.steps().iter().flat_map(|&step| (0..3).map(move |symbol| (step, symbol))).collect()
}

#[test]
fn every_step_on_all_small_strings() {
    for a in oracle::all_strings(4) {
        for b in oracle::all_strings(4) {
            for structure in Structure::ALL {
                every_step(structure)
                    .iter()
                    .for_each(|&step| check_steps(structure, &a, &b, &[step]));
            }
        }
    }
}

#[test]
fn every_pair_of_steps_on_all_tiny_strings() {
    for a in oracle::all_strings(2) {
        for b in oracle::all_strings(3) {
            for structure in Structure::ALL {
                for first in every_step(structure) {
                    for second in every_step(structure) {
                        check_steps(structure, &a, &b, &[first, second]);
                    }
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    // Sixty symbols outnumber the match tables.
    #[test]
    fn random_mixes_of_steps(
        alphabet in prop::sample::select(vec![1u32, 2, 4, 8, 60]),
        a in vec(0u32..60, 0..70),
        b in vec(0u32..60, 0..70),
        steps in vec((0usize..4, 0u32..60), 1..20),
    ) {
        let spell = |symbol: u32| (symbol % alphabet).wrapping_mul(0x9e37_79b9);
        let [a, b] = [a, b].map(|string| string.into_iter().map(spell).collect::<Vec<_>>());
        for structure in Structure::ALL {
            let allowed = structure.steps();
            let choose = |&(step, symbol): &(usize, u32)| (allowed[step % allowed.len()], spell(symbol));
            check_steps(structure, &a, &b, &steps.iter().map(choose).collect::<Vec<_>>());
        }
    }
}

#[test]
fn the_events_of_figure_3_and_a_change_of_end() {
    let mut k = K::new(&symbols("bbcac"), &symbols("ccabaccaa")).unwrap();
    let mut lines = Vec::new();
    for step in [Step::PrependA, Step::AppendA] {
        let trace = k.traced_step(step, 'a'.into()).unwrap();
        lines.push(format!("{step:?}"));
        lines.extend(trace.events().iter().map(|event| format!("  {event:?}")));
    }
    insta::assert_snapshot!(lines.join("\n").replace("Pivot { matrix: K, ", "{ "));
}
