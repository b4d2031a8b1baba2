//! Any edit near the ends without a build.
//!
//! Combing cannot be undone, but it can be left unfinished. So keep the strands of the strings'
//! *middles*, which lack about √length symbols at each end. Any strings that contain both middles
//! are then reached by combing only the four margins.
//!
//! Removals eat a margin. Once half of it is gone, each further edit also does an equal share of
//! combing a smaller middle, which is ready just as the margin runs out. So removing one symbol
//! combs O(m√n + n√m) cells in the worst case, and the memory is that of two middles. Removing
//! many at once skips those shares, and an edit that reaches into a middle costs a whole build.

use super::{Combed, Combing};
use crate::resumable::Resumable;
use crate::store::{hash, window_hashes};
use std::ops::Range;

/// A margin may grow to this share of its string, so that a paste can be undone without a build.
const WIDEST_MARGIN: usize = 64;

/// Combing a strip has a fixed cost for each of its rows. With a string shorter than this, the
/// margins are so thin that combing them all costs more than combing the whole graph.
const SHORTEST_WITH_MIDDLE: usize = 1500;

/// The combed middles of two strings. The default is empty, so it fits any strings.
#[derive(Clone, Debug, Default)]
pub struct Middle {
    kept: Combed,
    /// A smaller middle, partly combed, that will replace the kept one.
    next: Option<Combing>,
}

/// A piece of A and a piece of B.
type Rectangle = [Range<usize>; 2];

/// Where a new middle goes in a string.
fn ideal(string: &[u32]) -> Range<usize> {
    let margin = string.len().isqrt().min(string.len() / 2);
    margin..string.len() - margin
}

/// The most central place of `part` in `whole`.
fn locate(part: &[u32], whole: &[u32]) -> Option<Range<usize>> {
    let (wanted, centre) = (hash(part), whole.len().checked_sub(part.len())? / 2);
    let hashes: Vec<_> = window_hashes(whole, part.len()).collect();
    // Hashes can collide, and on strings such as Thue and Morse's they often do.
    let is_there = |&start: &usize| hashes[start] == wanted && whole[start..].starts_with(part);
    let nearest = [(0..centre).rfind(is_there), (centre..hashes.len()).find(is_there)];
    let start = nearest.into_iter().flatten().min_by_key(|start| start.abs_diff(centre))?;
    Some(start..start + part.len())
}

enum Phase {
    /// Combing the next middle: this many more pieces in this edit.
    Upkeep(usize),
    /// Combing a wider middle, which will stand at this place in the strings.
    Middle(Combing, Rectangle),
    Margins(Combing),
}

/// The work of getting from a middle to the strands of two whole strings.
pub(crate) struct Reach {
    strings: [Vec<u32>; 2],
    middle: Middle,
    phase: Phase,
    /// The cells of the graph outside the middle, which is what the limit on a build counts.
    pub(crate) new_cells: u64,
}

fn cells(a: &[u32], b: &[u32]) -> u64 {
    a.len() as u64 * b.len() as u64
}

impl Reach {
    /// Plans the way from a kept middle to these strings. The caller checks the limits.
    pub(crate) fn new(middle: &Middle, a: &[u32], b: &[u32]) -> Reach {
        if a.len().min(b.len()) >= SHORTEST_WITH_MIDDLE {
            return Reach::from_middle(middle, a, b);
        }
        let phase = Phase::Margins(Combing::whole(a.to_vec(), b.to_vec()));
        Reach {
            strings: Default::default(),
            middle: Middle::default(),
            phase,
            new_cells: cells(a, b),
        }
    }

    fn from_middle(middle: &Middle, a: &[u32], b: &[u32]) -> Reach {
        let strings = [a.to_vec(), b.to_vec()];
        let mut reach =
            Reach { strings, middle: middle.clone(), phase: Phase::Upkeep(0), new_cells: 0 };
        let next = reach.middle.next.take().filter(|next| reach.find(next.graph()).is_some());
        let place = reach.find(&middle.kept);
        let [columns, rows] = place.clone().unwrap_or_default();
        reach.new_cells = cells(a, b) - cells(&a[columns], &b[rows]);

        // How many more removals the kept middle can take, if a margin is half gone.
        let left = |(place, string): (&Range<usize>, &Vec<u32>)| {
            let margin = place.start.min(string.len() - place.end);
            (2 * margin < ideal(string).start).then_some(margin)
        };
        let left = place.iter().flat_map(|place| place.iter().zip(&reach.strings)).filter_map(left);
        let left = if place.is_some() { left.min() } else { Some(0) };
        reach.middle.next = match left {
            Some(_) => next.or_else(|| Some(reach.ideal_combing())),
            None => next,
        };
        if let (Some(left), Some(next)) = (left, &reach.middle.next) {
            reach.phase = Phase::Upkeep(next.pieces_left().div_ceil(left + 1).max(1));
        }
        reach
    }

    /// The strands of the strings, and the middle to reach the next ones from.
    pub(crate) fn finish(mut self) -> (Combed, Middle) {
        self.complete();
        let Phase::Margins(combing) = self.phase else { unreachable!("that is the last phase") };
        (combing.finish(), self.middle)
    }

    fn find(&self, graph: &Combed) -> Option<Rectangle> {
        Some([locate(&graph.a, &self.strings[0])?, locate(&graph.b, &self.strings[1])?])
    }

    fn ideal_combing(&self) -> Combing {
        let [a, b] = self.strings.each_ref().map(|string| string[ideal(string)].to_vec());
        Combing::whole(a, b)
    }

    /// The combing from the kept middle, which is at `inner`, out to `outer`.
    fn comb_between(&self, inner: &Rectangle, outer: &Rectangle) -> Combing {
        let before = |side: usize| &self.strings[side][outer[side].start..inner[side].start];
        let after = |side: usize| &self.strings[side][inner[side].end..outer[side].end];
        Combing::around(self.middle.kept.clone(), [before(0), after(0), before(1), after(1)])
    }

    fn margins_around(&self, place: &Rectangle) -> Phase {
        Phase::Margins(self.comb_between(place, &self.strings.each_ref().map(|s| 0..s.len())))
    }

    /// What follows the upkeep. Additions widen a margin, and one that is too wide is combed into
    /// the middle.
    fn after_upkeep(&self) -> Phase {
        let place = self.find(&self.middle.kept).expect("upkeep replaces a middle that is lost");
        let wider: Rectangle = std::array::from_fn(|side| {
            let (length, margin) = (self.strings[side].len(), ideal(&self.strings[side]).start);
            let trimmed =
                |own: usize| if own > 2 * margin + length / WIDEST_MARGIN { margin } else { own };
            trimmed(place[side].start)..length - trimmed(length - place[side].end)
        });
        match wider == place {
            true => self.margins_around(&place),
            false => Phase::Middle(self.comb_between(&place, &wider), wider),
        }
    }
}

impl Resumable for Reach {
    fn advance(&mut self) -> f64 {
        const BEFORE_MARGINS: f64 = 0.95;
        match (&mut self.phase, &mut self.middle.next) {
            (Phase::Upkeep(pieces @ 1..), Some(next)) => {
                let done = next.advance();
                *pieces -= 1;
                if done == 1.0 {
                    self.middle = Middle { kept: next.take_graph(), next: None };
                }
                done * BEFORE_MARGINS
            }
            (Phase::Upkeep(_), _) => {
                self.phase = self.after_upkeep();
                0.0
            }
            (Phase::Middle(combing, place), _) => {
                let done = combing.advance();
                if done == 1.0 {
                    let place = place.clone();
                    self.middle.kept = combing.take_graph();
                    self.phase = self.margins_around(&place);
                }
                done * BEFORE_MARGINS
            }
            (Phase::Margins(combing), _) => match combing.advance() {
                done if done == 1.0 || self.middle.kept.a.is_empty() => done,
                done => BEFORE_MARGINS + done * (1.0 - BEFORE_MARGINS),
            },
        }
    }
}

#[cfg(test)]
mod tests;
