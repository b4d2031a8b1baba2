//! The seaweeds in a window of the graph.
//!
//! A graph has many combings with the same ends. The one drawn here follows how the strings grew:
//! their *core* is combed from its top left corner, and each later symbol adds a *strip* at its own
//! side. So a step leaves the routes in the old part as they were.

use crate::Step;
use crate::comb::{Combed, Combing};
use crate::resumable::Resumable;
use crate::store::Strings;
use std::collections::VecDeque;
use std::ops::Range;

/// Some rows and columns of the graph's cells.
#[derive(Clone)]
pub(crate) struct Window {
    pub(crate) rows: Range<usize>,
    pub(crate) columns: Range<usize>,
}

pub(crate) struct Weave {
    a: Vec<u32>,
    b: Vec<u32>,
    window: Window,
    /// The part of the graph that is combed so far.
    woven: Window,
    /// The core up to the window's near corner, and all of it, which only strips need.
    core: Option<(Combing, Combing)>,
    strips: VecDeque<Step>,
    /// The strands of the woven part, from its bottom left corner to its top right: in the order of
    /// their starts, by way of the top left, and of their ends, by way of the bottom right.
    starts: VecDeque<u32>,
    ends: VecDeque<u32>,
    /// For each cell of the window: the strand at its left, that at its top, and 1 if they turn.
    cells: Vec<[u32; 3]>,
    names_by_end: bool,
}

/// The part of a range that is in `within`, counted from the start of that.
fn clipped(range: &Range<usize>, within: &Range<usize>) -> Range<usize> {
    let clip = |index: usize| index.clamp(within.start, within.end) - within.start;
    clip(range.start)..clip(range.end)
}

/// Where each strand stands in a list.
fn ranks(strands: &VecDeque<u32>) -> Vec<u32> {
    let mut ranks = vec![0; strands.len()];
    strands.iter().zip(0..).for_each(|(&strand, rank)| ranks[strand as usize] = rank);
    ranks
}

impl Weave {
    /// Plans the combing of a window. `growth` has the latest steps, oldest first, and any that the
    /// strings are too short for are ignored.
    pub(crate) fn new(
        strings: &Strings,
        window: Window,
        growth: &[Step],
        names_by_end: bool,
    ) -> Weave {
        let (a, b) = (strings.a.to_vec(), strings.b.to_vec());
        let mut woven = Window { rows: 0..b.len(), columns: 0..a.len() };
        let mut strips = VecDeque::new();
        for &step in growth.iter().rev() {
            let lines = if step.grows_a() { &mut woven.columns } else { &mut woven.rows };
            if (if step.prepends() { lines.next() } else { lines.next_back() }).is_some() {
                strips.push_front(step);
            }
        }
        let (core_a, core_b) = (&a[woven.columns.clone()], &b[woven.rows.clone()]);
        let rows = clipped(&window.rows, &woven.rows);
        let columns = clipped(&window.columns, &woven.columns);
        let mut approach =
            Combing::idle(core_a[..columns.end].to_vec(), core_b[..rows.end].to_vec());
        approach.schedule(0..rows.start, 0..columns.end);
        approach.schedule(rows, 0..columns.start);
        let comb = if strips.is_empty() { Combing::idle } else { Combing::whole };
        let core = Some((approach, comb(core_a.to_vec(), core_b.to_vec())));
        let cells = vec![[0; 3]; window.rows.len() * window.columns.len()];
        let (starts, ends) = Default::default();
        Weave { a, b, window, woven, core, strips, starts, ends, cells, names_by_end }
    }

    fn keep(&mut self, row: usize, column: usize, cell: [u32; 3]) {
        let Window { rows, columns } = &self.window;
        if rows.contains(&row) && columns.contains(&column) {
            self.cells[(row - rows.start) * columns.len() + column - columns.start] = cell;
        }
    }

    /// Combs the window's share of the core. Its strands are numbered by their starts.
    fn weave_core(&mut self, Combed { a, b, mut strands }: Combed, whole: Combed) {
        let Window { rows, columns } = self.woven.clone();
        let below = (rows.len() - b.len()) as u32;
        for row in clipped(&self.window.rows, &rows) {
            for column in clipped(&self.window.columns, &columns) {
                let (left, top) = (&mut strands.right[row], &mut strands.bottom[column]);
                let turns = b[row] == a[column] || left > top;
                let cell = [*left + below, *top + below, turns.into()];
                self.keep(rows.start + row, columns.start + column, cell);
                if turns {
                    std::mem::swap(left, top);
                }
            }
        }
        self.starts = (0..(rows.len() + columns.len()) as u32).collect();
        self.ends =
            whole.strands.bottom.into_iter().chain(whole.strands.right.into_iter().rev()).collect();
    }

    /// Walks along a new strip with its own strand. An append changes the order of the ends, and a
    /// prepend that of the starts. Two strands have crossed if the other order has them reversed.
    fn weave_strip(&mut self, step: Step) {
        let Window { rows, columns } = &mut self.woven;
        let (grown, scanned) = if step.grows_a() { (columns, rows) } else { (rows, columns) };
        let mut lines: Vec<usize> = scanned.clone().collect();
        let strip = if step.prepends() {
            lines.reverse();
            grown.start -= 1;
            grown.start
        } else {
            grown.end += 1;
            grown.end - 1
        };
        let from_front = step.prepends() == step.grows_a();
        let newcomer = self.starts.len();
        for order in [&mut self.starts, &mut self.ends] {
            order.insert(if from_front { 0 } else { newcomer }, newcomer as u32);
        }
        let fixed = ranks(if step.prepends() { &self.ends } else { &self.starts });
        for (passed, line) in lines.into_iter().enumerate() {
            let (row, column) = if step.grows_a() { (line, strip) } else { (strip, line) };
            let order = if step.prepends() { &mut self.starts } else { &mut self.ends };
            let low = if from_front { passed } else { newcomer - 1 - passed };
            let met = [order[low], order[low + 1]];
            let turns =
                self.b[row] == self.a[column] || fixed[met[0] as usize] > fixed[met[1] as usize];
            if !turns {
                order.swap(low, low + 1);
            }
            let [left, top] = if step.prepends() { [order[low], order[low + 1]] } else { met };
            self.keep(row, column, [left, top, turns.into()]);
        }
    }

    /// The cells, row by row. A strand is named by its start, or else by its end: twice the index
    /// there, plus 1 if that indexes A. Naming by the end needs at least one strip.
    pub(crate) fn finish(mut self) -> Vec<u32> {
        self.complete();
        let (m, n) = (self.a.len() as u32, self.b.len() as u32);
        let ranks = ranks(if self.names_by_end { &self.ends } else { &self.starts });
        let name = |strand: u32| match (ranks[strand as usize], self.names_by_end) {
            (rank, false) if rank < n => 2 * (n - rank),
            (rank, false) => 2 * (rank - n + 1) + 1,
            (rank, true) if rank < m => 2 * (rank + 1) + 1,
            (rank, true) => 2 * (m + n - rank),
        };
        self.cells.iter().flat_map(|&[left, top, turns]| [name(left), name(top), turns]).collect()
    }
}

impl Resumable for Weave {
    fn advance(&mut self) -> f64 {
        if let Some((approach, whole)) = &mut self.core {
            let done = (approach.advance() + whole.advance()) / 2.0;
            if done == 1.0 {
                let (approach, whole) = (approach.take_graph(), whole.take_graph());
                self.core = None;
                self.weave_core(approach, whole);
            }
            return 0.9 * done;
        }
        let Some(step) = self.strips.pop_front() else { return 1.0 };
        self.weave_strip(step);
        0.9
    }
}
